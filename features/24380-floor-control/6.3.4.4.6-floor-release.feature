@clause:24380-6.3.4.4.6 @role:controlling @needs:floor-control
Feature: The talker releases the floor

  @id:released
  Scenario: the floor is idle at once, and speech is no longer passed on
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When alice sends Floor Release
    Then after 0s bob receives Floor Idle (step 4)
    When alice talks
    Then bob does not hear alice (step 1)
