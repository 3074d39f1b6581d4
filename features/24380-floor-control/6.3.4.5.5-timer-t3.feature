@clause:24380-6.3.4.5.5 @role:controlling @needs:floor-control
Feature: Timers T3 (Stop talking grace) and T8 (Floor Revoke)
  A talker who ignores Floor Revoke is reminded and still heard, until the grace period ends.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol

  @id:grace-period
  Scenario: the floor is idle T3 after the Floor Revoke
    When alice has the floor
    And after {T2} alice receives Floor Revoke
    And the stopwatch starts
    And alice talks
    Then bob hears alice (24380-6.3.4.5.3 step 2)
    And after {T3} bob receives Floor Idle (step 5)
    And alice receives Floor Idle (24380-6.3.5.6.6 step 1)
    And alice talks
    And bob does not hear alice (step 5)

  @id:revoke-repeated
  Scenario: Floor Revoke comes again after T8
    When alice has the floor
    And after {T2} alice receives Floor Revoke
    And the stopwatch starts
    Then after {T8} alice receives Floor Revoke (24380-6.3.5.6.3 step 1) where:
      | 24380-6.3.5.6.3 step 1 a | Reject Cause | shall be 2 |
    And alice sends Floor Release
    And alice receives Floor Idle (24380-6.3.5.6.6 step 1)
    And {T8} passes
    And alice receives no Floor Revoke (24380-11.1.3)
