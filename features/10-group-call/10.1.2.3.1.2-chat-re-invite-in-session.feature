@clause:10.1.2.3.1.2 @role:participating @needs:pre-established-session @needs:chat-call @needs:emergency-call
Feature: A client upgrades a chat group call in a pre-established session

  @id:in-session
  Scenario: the offer and the answer follow the session
    Given a chat group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the connectivity checks of alice succeed
    And alice calls "fire"
    And the call is set up
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE (step 6) where:
      | 6                | sdp/audio/codec      | shall include AMR-WB/16000        |
      | 6                | sdp/control/endpoint | shall occur once                  |
      | 6                | sdp/control/endpoint | shall not be as in alice's INVITE |
      | 6.3.2.1.9 step 2 | emergency-ind        | shall be true                     |
    And alice receives 200 (step 2xx 3) where:
      | 2xx 3 | sdp/audio/codec      | shall include AMR-WB/16000 |
      | 2xx 3 | sdp/audio/endpoint   | should be {speech}         |
      | 2xx 3 | sdp/control/endpoint | should be {control}        |
