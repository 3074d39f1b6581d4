@clause:17.3.3.1.2 @role:participating @needs:adhoc-call
Feature: The controlling function ends a client's part in an ad hoc group call
  The BYE itself is checked under 6.3.2.2.8.1.

  @id:removed @topology:participating
  Scenario: the BYE reaches that user only
    Given an ad hoc group "rescue" of alice, bob and carol
    And alice calls "rescue"
    And the call is set up with bob and carol
    When the controlling function sends a BYE to carol
    Then carol receives a BYE
    And the controlling function receives 200
    And alice receives no BYE
    And bob receives no BYE

  @id:released @topology:server
  Scenario: the release reaches the last participant
    Given an ad hoc group "rescue" of alice and bob
    And alice calls "rescue"
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives a BYE
