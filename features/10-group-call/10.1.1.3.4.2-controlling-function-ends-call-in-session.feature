@clause:10.1.1.3.4.2 @role:participating @needs:pre-established-session
Feature: A prearranged group call ends for a user with a pre-established session

  @id:released
  Scenario: the last participant gets Disconnect, and the session carries the next call
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has a pre-established session
    And alice calls "fire"
    And bob receives Connect
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives Disconnect
    And bob receives no BYE
    When alice calls "fire"
    Then bob receives Connect (10.1.1.3.4.2; 24380-9.3.2.5.2 step 4)
