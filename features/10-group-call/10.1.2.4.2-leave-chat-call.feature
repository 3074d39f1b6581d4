@clause:10.1.2.4.2 @role:controlling @needs:chat-call
Feature: The controlling function takes a BYE in a chat group call

  @id:first-participant-leaves
  Scenario: the call goes on without the user who opened it
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    When alice sends a BYE
    Then alice receives 200
    And bob receives no BYE
    And carol receives no BYE

  @id:place-freed
  Scenario: the leaver's place in a full call is free again
    Given a chat group "fire" with affiliated members alice, bob, carol and dave
    And the group document of "fire" has:
      | on-network-max-participant-count | 3 |
        And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    When carol sends a BYE
    Then carol receives 200
    When dave calls "fire"
    Then dave receives 200
    And alice receives no BYE
    And bob receives no BYE
