@clause:10.1.2.3.3.2 @role:participating @needs:pre-established-session @needs:chat-call
Feature: A client leaves a chat group call and keeps its pre-established session

  @id:leaves
  Scenario: the user leaves, and can join again in the session
    Given a chat group "fire" with affiliated members alice and bob
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up
    When alice leaves the call by REFER
    Then alice receives 200
    And the controlling function receives a BYE from alice
    And alice receives no BYE
    When alice calls "fire"
    Then alice receives Connect (10.1.2.3.3.2; 24380-9.3.2.4.4 step 4)
