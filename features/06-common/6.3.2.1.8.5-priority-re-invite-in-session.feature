@clause:6.3.2.1.8.5 @role:participating @needs:pre-established-session
Feature: The re-INVITE that gives a pre-established session the priority of its group call
  After warning 149 it waits for the INFO, and passes on what that says. Steps written "INFO n" are those for that case.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:after-answer
  Scenario Outline: an <kind> call is accepted → a re-INVITE with its Resource-Priority
    Given alice may make <kind> calls to "fire"
    And alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the connectivity checks of alice succeed
    When alice makes an <kind> call to "fire"
    Then alice receives a re-INVITE (step 1; 10.1.1.3.1.2 step 200 3) where:
      | 1 | Call-ID              | shall be as in alice's INVITE |
      | 2 | sdp/audio/codec      | shall include AMR-WB/16000    |
      | 2 | sdp/audio/endpoint   | should be {speech}            |
      | 2 | sdp/control/endpoint | should be {control}           |
      | 3 | Resource-Priority    | shall be {<kind> priority}    |

    @needs:emergency-call
    Examples:
      | case      | kind      |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           |
      | imminent-peril | imminent peril |

  @id:session-timer @needs:emergency-call
  Scenario: the re-INVITE still supports the session timer
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    When alice makes an emergency call to "fire"
    Then alice receives a re-INVITE (step 1) where:
      | 1; RFC 4028 7.1 | Supported | shall include timer |

  @id:after-info @topology:participating @needs:emergency-call @sip
  Scenario Outline: warning 149 for an <kind> call → the re-INVITE waits for the INFO
    Given alice may make <kind> calls to "fire"
    And alice has a pre-established session
    And the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "149 SIP INFO request pending" |
    When alice makes an <kind> call to "fire"
    And the controlling function receives an ACK
    Then alice receives no re-INVITE
    When the controlling function sends an INFO to alice with:
      | Info-Package      | g.3gpp.mcptt-info |
      | emergency-ind     | true              |
      | alert-ind         | <alert>           |
      | imminentperil-ind | <peril>           |
    Then the controlling function receives 200 (10.1.1.3.1.2 step INFO 1)
    And alice receives a re-INVITE (step INFO 1; 10.1.1.3.1.2 step INFO 3) where:
      | INFO 2               | sdp/audio/codec   | shall include AMR-WB/16000 |
      | INFO 2               | sdp/control       | shall occur once           |
      | INFO 1; RFC 4028 7.1 | Supported         | shall include timer        |
      | INFO 3               | Resource-Priority | shall be {<kind> priority} |
      | INFO 4 a             | emergency-ind     | shall be true              |
      | INFO 4 b             | alert-ind         | shall be <alert or false>  |
      | INFO 4 c             | imminentperil-ind | shall be <peril or false>  |

    Examples:
      | case      | kind      | alert | peril  | alert or false | peril or false  |
      | emergency | emergency | false | absent | false          | absent or false |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | alert  | peril | alert or false  | peril or false |
      | imminent-peril | imminent peril | absent | false | absent or false | false          |
