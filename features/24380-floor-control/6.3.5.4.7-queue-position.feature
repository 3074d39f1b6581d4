@clause:24380-6.3.5.4.7 @role:controlling @needs:floor-control @needs:floor-queueing
Feature: A Floor Queue Position Request
  The text does not say whether the head of the queue is 0 or 1, and 255 withholds the position.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Floor Request
    And bob receives Floor Queue Position Info

  @id:queued
  Scenario: the second in the queue is told its position
    Given carol sends Floor Request
    And carol receives Floor Queue Position Info
    When carol sends Floor Queue Position Request
    Then carol receives Floor Queue Position Info (step 1) where:
      | 1 a | Queue Position Info  | shall be 1 or 2 or 255 |
      | 1 a | Queue Priority Level | shall be at most 3     |

  @id:not-queued
  Scenario: a participant that is not queued is told 254
    When carol sends Floor Queue Position Request
    Then carol receives Floor Queue Position Info (step 1) where:
      | 24380-8.2.3.5 | Queue Position Info | shall be 254 |
    And alice sends Floor Queue Position Request
    And alice receives no Floor Queue Position Info (24380-6.3.5.1 step 1)

  @id:floor-idle
  Scenario: while the floor is idle it is discarded
    Given bob sends Floor Release
    When alice sends Floor Release
    And carol receives Floor Idle
    When carol sends Floor Queue Position Request
    Then carol receives no Floor Queue Position Info (24380-6.3.5.1 step 1)
    And carol sends Floor Request
    And carol receives Floor Granted (24380-6.3.5.1 step 3)
