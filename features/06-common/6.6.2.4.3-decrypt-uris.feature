@clause:6.6.2.4.3 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: Decrypting a URI in an attribute
  The clause names no answer to a URI that does not decrypt, so the effect is judged.

  Background:
    Given alice and bob are authorised
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:affiliation
  Scenario: the URIs of a pidf decrypt → the user is affiliated
    Given a prearranged group "fire" with member alice
    When alice affiliates to "fire"
    Then alice receives 200 (step 2)
    And alice is affiliated to "fire" (step 1; step 2)

  @id:affiliation-wrong-key @sip
  Scenario: the URIs of a pidf are under another key → the user is not affiliated
    Given a prearranged group "fire" with member alice
    When alice affiliates to "fire" with:
      | encryption/pidf | wrong key |
    And alice receives a final response
    Then alice is not affiliated to "fire" (step 2)

  @id:callee @topology:server @topology:controlling @needs:private-call
  Scenario: the URI in a resource list decrypts → that user is called
    When alice calls bob
    Then bob receives an INVITE (step 1; step 2)

  @id:undecryptable-callee @needs:private-call @sip
  Scenario Outline: the URI in a resource list has <fault> → a refusal
    When alice calls bob with:
      | encryption/resource-lists | <how> |
    Then alice receives a refusal (step <step>)
    And bob receives no INVITE (step <step>)

    Examples:
      | case               | fault                | how            | step |
      | changed-ciphertext | a changed ciphertext | changed        | 2    |
      | no-iv              | no IV                | without iv     | 1    |
      | unknown-key-id     | an unknown key ID    | unknown key ID | 1    |
