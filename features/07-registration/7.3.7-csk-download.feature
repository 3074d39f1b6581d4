@clause:7.3.7 @role:participating @exclusive @needs:signalling-protection @needs:csk-upload @needs:csk-download
Feature: The server sends a client a new CSK
  Whether and when is the server's choice, so the target file gives the time, and the MESSAGE is a precondition.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob uploads a CSK
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:message @sip
  Scenario: the MESSAGE carries a CSK that the client can authenticate and open
    Given {CSKlifetime} pass
    And bob receives a MESSAGE
    Then that message has (step 1; step 6):
      | 2                  | Request-URI         | shall be {bob IMPU}                                                                           |
      | 1; TS 24.229 5.7.3 | P-Asserted-Identity | shall be present                                                                              |
      | 3                  | Accept-Contact      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 4                  | P-Asserted-Service  | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |
      | 5                  | csk                 | shall be valid                                                                                |

  @id:new-key-received
  Scenario: the client has taken the key → the server reads what it protects with it
    Given {CSKlifetime} pass
    And bob receives a MESSAGE
    When bob calls "fire" with:
      | signature  | downloaded CSK |
      | encryption | downloaded CSK |
    Then alice receives an INVITE (step 5; TS 33.180 9.2.1.4)

  @id:new-key-sent
  Scenario: the client has taken the key and dropped the old one → the server protects with the new one
    Given {CSKlifetime} pass
    And bob receives a MESSAGE
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 5; TS 33.180 9.2.1.4 | key | shall be downloaded CSK |

  @id:refused
  Scenario: the client refuses the key → the server does not use it
    Given bob answers every MESSAGE with 488 and:
      | Warning | 399 client.example.com "136 authentication of the MIKEY-SAKKE I_MESSAGE failed" |
    And {CSKlifetime} pass
    And bob receives a MESSAGE
    When alice calls "fire"
    And bob receives an INVITE
    Then that message has:
      | TS 33.180 5.8.2 | key | shall be CSK |
