@clause:24380-6.3.4.4.4 @role:controlling @needs:floor-control
Feature: Timer T2 (Stop talking)
  The floor is revoked from a talker who goes on for the time limit, which counts from the first packet.

  @id:too-long
  Scenario: speech for T2 → Floor Revoke with cause 2
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request
    And alice receives Floor Granted
    And 1.5s pass
    And alice keeps talking
    Then after {T2} alice receives Floor Revoke (step 3; 24380-6.3.4.4.5 step 1) where:
      | 2 | Reject Cause | shall be 2 |
    When alice sends Floor Release
    Then bob receives Floor Idle (24380-6.3.4.5.4 step 7)

  @id:new-burst
  Scenario: the next talker has the whole time limit
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And 1.5s pass
    And alice sends Floor Release
    And bob receives Floor Idle
    When bob has the floor
    Then after {T2} bob receives Floor Revoke (step 3; 24380-6.3.4.4.6 step 2)
