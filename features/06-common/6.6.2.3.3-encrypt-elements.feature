@clause:6.6.2.3.3 @exclusive @needs:signalling-protection
Feature: How an element is encrypted
  It is valid if it has type="Encrypted" and an EncryptedData that AES-128-GCM opens with the key of that leg.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:to-client @role:participating
  Scenario: towards a client → under the CSK
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1; 2                      | encryption/mcptt-calling-user-id | shall be valid                 |
      | 1                         | mcptt-calling-user-id            | shall be {alice}               |
      | 6.6.2.3.2 step 1; 6.6.2.2 | key/mcptt-calling-user-id        | shall be CSK or downloaded CSK |

  @id:to-server @role:controlling @topology:controlling
  Scenario: towards a server → under the SPK
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1; 2                      | encryption/mcptt-request-uri | shall be valid |
      | 1                         | mcptt-request-uri            | shall be {bob} |
      | 6.6.2.3.2 step 1; 6.6.2.2 | key/mcptt-request-uri        | shall be SPK   |
