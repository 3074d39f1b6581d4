@clause:6.6.3.2 @exclusive @needs:signalling-protection
Feature: The CSK signs between client and server, and the SPK between servers
  Confidentiality towards clients is off, so that there the key is that of the signature alone.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | false |
      | integrity-protection        | true  |
      | allow-signalling-protection | true  |

  @id:to-client @role:participating
  Scenario: towards a client → the CSK
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | key | shall be CSK or downloaded CSK |

  @id:after-idle-time @role:participating @topology:server @slow
  Scenario: in a dialog that a client begins after a quiet time → still the CSK
    Given 35s pass
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY where:
      |  | key | shall be CSK or downloaded CSK |

  @id:to-server @role:controlling @topology:controlling
  Scenario: towards a server → the SPK
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | signature | shall be valid |
      |  | key       | shall be SPK   |

  @id:spk-from-client @role:participating
  Scenario: a client signs with the SPK → a refusal
    When alice calls "fire" with:
      | signature | SPK |
    Then alice receives a refusal
    And bob receives no INVITE

  @id:csk-from-server @role:controlling @topology:controlling
  Scenario: a server signs with a CSK → a refusal
    When alice calls "fire" with:
      | signature | CSK |
    Then alice receives a refusal
    And bob receives no INVITE
