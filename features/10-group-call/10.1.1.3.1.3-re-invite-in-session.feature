@clause:10.1.1.3.1.3 @role:participating @needs:pre-established-session @needs:emergency-call
Feature: A client upgrades a prearranged group call in a pre-established session

  @id:in-session
  Scenario: the re-INVITE goes to the controlling function with an offer from the session
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE (step 6) where:
      | 6                | sdp/audio/codec      | shall include AMR-WB/16000        |
      | 6                | sdp/control/endpoint | shall occur once                  |
      | 6                | sdp/control/endpoint | shall not be as in alice's INVITE |
      | 6.3.2.1.9 step 2 | emergency-ind        | shall be true                     |
    And alice receives 200 (step 6) where:
      | 6 | sdp/audio/codec | shall include AMR-WB/16000 |
