@clause:17.3.3.2.2 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: An ad hoc group call ends for a user with a pre-established session

  @id:released
  Scenario: the last participant gets Disconnect, and keeps the session
    Given an ad hoc group "rescue" of alice and bob
    And bob has a pre-established session
    And alice calls "rescue"
    And bob receives Connect
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives Disconnect
    And bob receives no BYE
