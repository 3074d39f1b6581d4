@clause:24380-6.3.4.4.3 @role:controlling @needs:floor-control
Feature: Timer T1 (End of RTP media)
  A talker who sends no speech for T1 loses the floor.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol

  @id:no-speech
  Scenario: the floor is idle T1 after a grant that is not used
    When alice sends Floor Request
    And bob receives Floor Taken
    And the stopwatch starts
    Then after {T1} bob receives Floor Idle (step 4; 24380-6.3.4.4.2 step 4)
    When alice talks
    Then bob does not hear alice (step 3)

  @id:after-speech
  Scenario: each packet restarts T1
    When alice sends Floor Request
    And bob receives Floor Taken
    And alice receives Floor Granted
    And 1.5s pass
    And alice talks
    Then after {T1} bob receives Floor Idle (step 4; 24380-6.3.4.4.5 step 2)
