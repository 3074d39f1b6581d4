@clause:6.6.2.1 @role:participating @needs:pre-established-session @exclusive @needs:signalling-protection
Feature: Encryption in a REFER
  The entry's URI is encrypted, and so are the sensitive values in the bodies that it holds.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:group-call
  Scenario: both layers decrypt → the group is called
    Given alice has a pre-established session
    When alice calls "fire"
    Then alice receives 200
    And the controlling function receives an INVITE where:
      |         | mcptt-request-uri | shall be {fire}            |
      |         | mcptt-client-id   | shall be {alice client ID} |
      | 6.6.2.5 | encryption        | shall be valid             |
      | 6.6.2.5 | key               | shall be SPK               |
    And bob receives an INVITE where:
      |  | mcptt-calling-group-id | shall be {fire} |

  @id:private-call @topology:server @needs:private-call
  Scenario: the MCPTT ID in the entry decrypts → that user is called
    Given alice has a pre-established session
    When alice calls bob
    Then bob receives an INVITE where:
      |  | mcptt-calling-user-id | shall be {alice} |

  @id:indicator @needs:emergency-call @sip
  Scenario: an encrypted indicator is read → an emergency call without the right gets 403
    Given alice has a pre-established session
    When alice makes an emergency call to "fire"
    Then alice receives 403 without warning 140 (6.6.2.1; 10.1.1.3.1.2 step 8 a)
    And bob receives no INVITE
    When alice calls "fire"
    And the call is set up with bob

  @id:undecryptable-element @sip
  Scenario Outline: <fault> in the nested mcptt-info → 403 warning 140
    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/encryption/mcptt-client-id | <how> |
    Then alice receives 403 with warning "140 unable to decrypt XML content" (6.6.2.1; 6.6.2.4.2 step 3)
    And the controlling function receives no INVITE
    And bob receives no INVITE

    Examples:
      | case               | fault                | how       |
      | changed-ciphertext | a changed ciphertext | changed   |
      | wrong-key          | another key          | wrong key |

  @id:undecryptable-entry @sip
  Scenario: the entry's URI does not decrypt → a refusal
    Given alice has a pre-established session
    When alice calls "fire" with:
      | encryption/resource-lists | changed |
    Then alice receives a refusal (6.6.2.1; 6.6.2.4.3 step 2)
    And the controlling function receives no INVITE
    And bob receives no INVITE
    When alice calls "fire"
    And the call is set up with bob
