@clause:24380-6.3.4.4.9 @role:controlling @needs:floor-control @needs:floor-queueing
Feature: Timer T20 (Floor Granted)
  The grant of a queued request is repeated until speech comes, or counter C20 reaches its limit.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |

  @id:repeated
  Scenario: Floor Granted comes again after T20, and not once the user talks
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Floor Request
    And bob receives Floor Queue Position Info
    When alice sends Floor Release
    And bob receives Floor Granted
    And the stopwatch starts
    Then after {T20} bob receives Floor Granted (step 1) where:
      | 1 a | Duration       | shall be {T2}    |
      | 1 b | Floor Priority | shall be present |
    And bob keeps talking
    And {T20} passes
    And bob receives no Floor Granted (24380-6.3.4.4.5 step 3)

  @id:limit @exclusive
  Scenario: the repeats end at the limit of C20
    Given the service configuration has:
      | T1-end-of-rtp-media | 6s |
      | T20-floor-granted   | 1s |
      | C20-floor-granted   | 2  |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Floor Request
    And bob receives Floor Queue Position Info
    When alice sends Floor Release
    Then bob receives Floor Granted 2 times in 3.5s (step 1; step 2)
    And bob talks
    And alice hears bob (24380-6.3.4.4.10 step 1)
