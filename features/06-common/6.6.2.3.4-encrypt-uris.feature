@clause:6.6.2.3.4 @exclusive @needs:signalling-protection
Feature: How a URI in an attribute is encrypted
  It is valid if it is a SIP URI with the ciphertext, iv, key-id and alg in that order, in the domain for
  confidentiality protection, and AES-128-GCM opens it with the key of that leg.

  Background:
    Given a prearranged group "fire" with affiliated member alice
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:to-client @role:participating
  Scenario: towards a client → under the CSK
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY where:
      | 1; 2 | encryption/pidf | shall be valid                 |
      | 2 b  | pidf/@entity    | shall be {alice}               |
      | 2 f  | key/pidf        | shall be CSK or downloaded CSK |

  @id:to-server @role:controlling @topology:controlling
  Scenario: towards a server → under the SPK
    When alice subscribes to the affiliation in "fire"
    Then alice receives a NOTIFY where:
      | 1; 2 | encryption/pidf | shall be valid  |
      | 2 b  | pidf/@entity    | shall be {fire} |
      | 2 f  | key/pidf        | shall be SPK    |
