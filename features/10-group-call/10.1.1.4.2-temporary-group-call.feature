@clause:10.1.1.4.2 @role:controlling @needs:temporary-group
Feature: A prearranged call on a temporary group
  In the `controlling` topology the first member of each constituent group stands for its non-controlling function.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:no-constituent-named
  Scenario: the caller names no constituent group → 403
    Given "incident" also has member alice
    When alice calls "incident"
    Then alice receives 403 (step 6a)
    And carol receives no INVITE (step 6a)

  @id:every-constituent
  Scenario: every other constituent group is brought in
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated member frank
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    When erin calls "flood" with:
      | associated-group-id | {rescue} |
    Then frank receives an INVITE (step 14 f i) where:
      | 14 f i | mcptt-calling-group-id | shall be {flood} |
    And grace receives an INVITE (step 14 f i)
    And erin receives 200 (step 14 a ii; step 14 f ii)

  @id:constituent-returns @topology:controlling
  Scenario: a constituent group that declined joins later, with no affiliation of its caller
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated member frank
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    And "flood" also has member grace
    And grace answers every INVITE with 480
    And erin calls "flood" with:
      | associated-group-id | {rescue} |
    And the call is set up with frank
    When grace calls "flood" with:
      | associated-group-id | {air} |
    Then grace receives 200 (step 15 a ii; step 15 n)
    And frank receives no INVITE (step 15)

  @id:last-group @topology:controlling
  Scenario: the call ends when one constituent group is left
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When carol sends a BYE
    Then carol receives 200 (6.3.3.2.4)
    And alice receives a BYE (6.3.8.1 step 2)

  @id:speech-across-groups @topology:server @needs:floor-control
  Scenario: one floor serves the members of all constituent groups
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    When carol has the floor
    Then alice receives Floor Taken (24380-6.5.4.9 step 2 c) where:
      | 24380-6.5.4.9 step 2 c i | Granted Party's Identity | shall be {carol}              |
      | 24380-6.5.4.9 step 2 c i | Floor Indicator          | shall include temporary-group |
    And dave receives Floor Taken (24380-6.5.4.6 step 2 a)
    And bob hears carol (24380-6.5.4.12 step 1)
    And dave hears carol (24380-6.5.4.12 step 1)
    When carol sends Floor Release
    Then alice receives Floor Idle (24380-6.5.4.8 step 2 b)
    And dave receives Floor Idle (24380-6.5.4.8 step 2 b)

  @id:dissolved
  Scenario: a temporary group that has been dissolved cannot be called
    Given "incident" is dissolved
    When alice calls "incident"
    Then alice receives 404 (6.3.5.2 step 2)
    And carol receives no INVITE (6.3.5.2 step 2)

  @id:constituent-after-dissolving @topology:server
  Scenario: its constituent groups may be called again, whatever became of its call
    Given "fire" also has affiliated member erin
    And erin answers every INVITE with 480
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    And "incident" is dissolved
    When erin calls "fire"
    Then erin receives 200 (6.3.5.2 step 4 b ii)
    And carol receives no INVITE (6.3.5.2 step 4 b ii)
