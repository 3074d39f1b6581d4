@clause:24380-6.3.4.3.4 @role:controlling @needs:floor-control
Feature: Timer T7 (Floor Idle)
  Floor Idle is repeated until counter C7 reaches its limit, or somebody gets the floor.

  @id:repeated
  Scenario: Floor Idle comes again after T7
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When alice sends Floor Release
    And bob receives Floor Idle
    And the stopwatch starts
    Then after {T7} bob receives Floor Idle (step 2) where:
      | 2 a | Message Sequence Number increase | shall be at least 1 |

  @id:stopped-by-grant
  Scenario: a grant ends the repeats
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And alice sends Floor Release
    And bob receives Floor Idle
    And alice has the floor
    When alice talks
    And {T7} passes
    Then bob hears alice (24380-6.3.4.4.5 step 4)
    And bob receives no Floor Idle (24380-6.3.4.3.3 step 3 b)

  @id:limit @exclusive
  Scenario: the repeats end at the limit of C7
    Step 1 counts before step 2 compares, so the last message may be left out.

    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the service configuration has:
      | T7-floor-idle | 1s |
      | C7-floor-idle | 3  |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When alice sends Floor Release
    Then bob receives Floor Idle 2 or 3 times in 5s (step 1; step 2)
