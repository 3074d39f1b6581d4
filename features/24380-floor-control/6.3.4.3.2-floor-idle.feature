@clause:24380-6.3.4.3.2 @role:controlling @needs:floor-control
Feature: The floor becomes idle
  Everyone is told, unless a request is waiting: then that one gets the floor.

  @id:idle-to-all
  Scenario: each Floor Idle has a higher sequence number than the one before
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And alice sends Floor Release
    And carol receives Floor Idle
    And bob has the floor
    When bob sends Floor Release
    Then alice receives Floor Idle (step 2 a)
    And bob receives Floor Idle (step 2 a)
    And carol receives Floor Idle (step 2 a) where:
      | 2 a i | Message Sequence Number          | shall be present    |
      | 2 a i | Message Sequence Number increase | shall be at least 1 |

  @id:next-in-queue @needs:floor-queueing
  Scenario: queued requests of one priority get the floor in the order in which they came
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And carol sends Floor Request
    And carol receives Floor Queue Position Info
    And bob sends Floor Request
    And bob receives Floor Queue Position Info
    When alice sends Floor Release
    Then carol receives Floor Granted (step 3 d)
    And carol keeps talking
    And bob receives no Floor Idle (step 3)
    And bob receives no Floor Granted (step 3 a)
    And alice receives Floor Taken (step 3 d) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {carol} |
    When carol sends Floor Release
    Then bob receives Floor Granted (step 3 d)
    When bob sends Floor Release
    Then alice receives Floor Idle (step 2 a; step 3 b)
