@clause:10.1.2.3.3.1 @role:participating @needs:chat-call
Feature: A client leaves a chat group call
  The BYE itself is checked under 6.3.2.1.6.

  @id:member-leaves
  Scenario: a participant's BYE ends that participant's part only
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    When carol sends a BYE
    Then carol receives 200
    And the controlling function receives a BYE from carol
    And alice receives no BYE
    And bob receives no BYE
