@clause:10.1.2.3.4.1 @role:participating @topology:participating @needs:chat-call
Feature: The controlling function ends a client's part in a chat group call
  The BYE itself is checked under 6.3.2.2.8.1.

  @id:member-removed
  Scenario: the BYE reaches that participant only
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    When the controlling function sends a BYE to carol
    Then carol receives a BYE
    And the controlling function receives 200
    And alice receives no BYE
    And bob receives no BYE
