@clause:6.3.3.5.1 @role:controlling
Feature: The group call timer (TNG3)
  A call is released when the group's maximum duration has passed since the INVITE that started it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |

  @id:expiry
  Scenario: the call is released at the maximum duration
    When alice calls "fire"
    And the call is set up with bob
    Then after {TNG3} alice receives a BYE (6.3.3.5.1; 6.3.8.1 step 5; 10.1.1.4.2 step 14 e)
    And after {TNG3} bob receives a BYE (6.3.3.5.1; 6.3.8.1 step 5)

  @id:counts-from-invite
  Scenario: the time counts from the INVITE, not from the answer
    Given bob holds every INVITE
    When alice calls "fire"
    And the stopwatch starts
    And 2s pass
    And bob answers the INVITE with 200
    And the call is set up with bob
    Then after {TNG3} bob receives a BYE

  @id:not-restarted-by-join
  Scenario: a member who joins does not prolong the call
    Given "fire" also has affiliated member carol
    And carol answers every INVITE with 480
    When alice calls "fire"
    And the stopwatch starts
    And the call is set up with bob
    And 2s pass
    And carol calls "fire"
    And the call is set up
    Then after {TNG3} alice receives a BYE

  @id:stopped-with-the-call
  Scenario: the timer of a call that has ended does not cut the next one short
    Given alice calls "fire"
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    And 1.5s pass
    When alice calls "fire"
    And the call is set up with bob
    Then after {TNG3} alice receives a BYE (6.3.3.5.1; 6.3.3.1.5)
