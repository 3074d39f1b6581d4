@clause:24380-6.3.4.4.14 @role:controlling @needs:floor-control @needs:floor-media-flow-control
Feature: Unicast Media Flow Control

  @id:stop-and-resume
  Scenario: a listener stops its speech, and resumes it
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Unicast Media Flow Control with:
      | Media Flow Control Indicator | 0 |
    When alice talks
    Then carol hears alice (step 3)
    And bob does not hear alice (step 2)
    When bob sends Unicast Media Flow Control with:
      | Media Flow Control Indicator | 1 |
    When alice talks
    Then bob hears alice (24380-6.3.4.4.15 step 2)
