@clause:24380-6.3.4.4.11 @role:controlling @needs:floor-control
Feature: A participant leaves while the floor is taken

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob, carol and dave
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    And bob has the floor

  @id:talker
  Scenario: the talker leaves → the floor is idle at once
    When bob sends a BYE
    Then after 0s alice receives Floor Idle (step 1)
    And carol receives Floor Idle (step 1)

  @id:listener
  Scenario: a listener leaves → it gets no more speech, and the talker goes on
    When carol sends a BYE
    And carol receives 200
    When bob talks
    Then alice hears bob (24380-6.3.3)
    And carol does not hear bob (24380-6.3.5.8.2 step 2)

  @id:queued @needs:floor-queueing
  Scenario: a queued participant leaves → its request goes with it
    No step takes the request out of the queue, so the floor may be idle only after T1.

    Given carol sends Floor Request
    And carol receives Floor Queue Position Info
    And carol sends a BYE
    And carol receives 200
    When bob sends Floor Release
    Then alice should receive Floor Idle (24380-6.3.5.9.2)
    And carol receives no Floor Granted (24380-6.3.5.8.2 step 1)
