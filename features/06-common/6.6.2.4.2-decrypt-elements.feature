@clause:6.6.2.4.2 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: Decrypting an element
  Each faulty request is properly signed, and only the ID of the called group is wrong in it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:valid
  Scenario: the element decrypts → the call goes to the group that it names
    When alice calls "fire"
    Then bob receives an INVITE (step 2; step 4)

  @id:undecryptable
  Scenario Outline: <fault> → 403 warning 140
    When alice calls "fire" with:
      | encryption/mcptt-request-uri | <how> |
    Then alice receives 403 with warning "140 unable to decrypt XML content" (step <step>)
    And bob receives no INVITE (step <step>)

    Examples:
      | case               | fault                | how                 | step |
      | no-cipher-data     | no CipherData        | without CipherData  | 1    |
      | no-cipher-value    | no CipherValue       | without CipherValue | 1    |
      | changed-ciphertext | a changed ciphertext | changed             | 3    |
      | wrong-key          | another key          | wrong key           | 3    |
      | unknown-key-id     | an unknown key ID    | unknown key ID      | 3    |

  # For 6.6.2.4.1 such an element is not protected but empty, which has other answers than step 1.
  @id:no-encrypted-data
  Scenario: type="Encrypted" and no EncryptedData → a refusal
    When alice calls "fire" with:
      | encryption/mcptt-request-uri | without EncryptedData |
    Then alice receives a refusal (step 1)
    And bob receives no INVITE (step 1)
