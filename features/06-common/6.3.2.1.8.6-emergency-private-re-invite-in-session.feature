@clause:6.3.2.1.8.6 @role:participating @needs:pre-established-session @needs:private-call @needs:emergency-call
Feature: The re-INVITE that gives a pre-established session the priority of its emergency private call
  After warning 149 it waits for the INFO, and passes on what that says. Steps written "INFO n" are those for that case.

  Background:
    Given alice is authorised
    And the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {bob}             |

  @id:after-answer @topology:server
  Scenario: the call is accepted → a re-INVITE with its Resource-Priority
    Given bob is authorised
    And alice has a pre-established session
    When alice makes an emergency call to bob
    Then alice receives a re-INVITE (step 1; 11.1.1.3.1.2 step 200 2) where:
      | 1   | Call-ID           | shall be as in alice's INVITE |
      | 2 a | sdp/audio/codec   | shall include AMR-WB/16000    |
      | 2 a | sdp/control       | shall occur once              |
      | 3   | Resource-Priority | shall be {emergency priority} |

  @id:session-timer @topology:server
  Scenario: the re-INVITE still supports the session timer
    Given bob is authorised
    And alice has a pre-established session
    When alice makes an emergency call to bob
    Then alice receives a re-INVITE (step 1) where:
      | 1; RFC 4028 7.1 | Supported | shall include timer |

  @id:first-to-answer @topology:participating @needs:partner-controls-private-calls=true @needs:first-to-answer-call @sip
  Scenario: the key in the answer to a first-to-answer call is passed on, and Connect waits for the client
    Given bob and carol are in the partner system
    And alice has a pre-established session
    And alice holds every re-INVITE
    And the controlling function answers every INVITE with 200 and:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    When alice makes an emergency call to bob or carol
    Then alice receives a re-INVITE (step 1) where:
      | 2 b | sdp/a=key-mgmt    | shall be mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
      | 3   | Resource-Priority | shall be {emergency priority}               |
    And alice receives no Connect (11.1.1.3.1.2 step 200 2 c)
    When alice answers the re-INVITE with 200
    Then alice receives Connect (11.1.1.3.1.2 step 200 2 c)

  @id:after-info @topology:participating @needs:partner-controls-private-calls=true @sip
  Scenario Outline: warning 149 for a <case> call → the re-INVITE waits for the INFO
    Given bob and carol are in the partner system
    And alice has a pre-established session
    And the controlling function answers every INVITE with 200 and:
      | Warning        | 399 peer.example.org "149 SIP INFO request pending" |
      | sdp/a=key-mgmt | <key>                                               |
    When alice makes an emergency call to <callee>
    And the controlling function receives an ACK
    Then alice receives no re-INVITE
    When the controlling function sends an INFO to alice with:
      | Info-Package  | g.3gpp.mcptt-info |
      | emergency-ind | true              |
      | alert-ind     | false             |
    Then the controlling function receives 200 (11.1.1.3.1.2 step INFO 1)
    And alice receives a re-INVITE (step INFO 1; 11.1.1.3.1.2 step INFO 3) where:
      | INFO 2 a             | sdp/audio/codec   | shall include AMR-WB/16000    |
      | INFO 2 a             | sdp/control       | shall occur once              |
      | INFO 1; RFC 4028 7.1 | Supported         | shall include timer           |
      | INFO 2 b             | sdp/a=key-mgmt    | shall be <key>                |
      | INFO 3               | Resource-Priority | shall be {emergency priority} |
      | INFO 4 a             | alert-ind         | shall be false                |

    Examples:
      | case    | callee | key    |
      | private | bob    | absent |

    @needs:first-to-answer-call
    Examples:
      | case            | callee       | key                                |
      | first-to-answer | bob or carol | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
