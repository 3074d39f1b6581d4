@clause:24380-6.3.4.3.3 @role:controlling @needs:floor-control
Feature: A Floor Request while the floor is idle
  It is granted, unless the user is alone in the call or may only listen.

  @id:granted
  Scenario Outline: a participant asks → Floor Granted
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When <user> sends Floor Request
    Then <user> receives Floor Granted (step 3 e)
    And <user> receives no Floor Deny (step 1)

    Examples:
      | case    | user  |
      | caller  | alice |
      | invited | bob   |

  @id:private-call @needs:private-call
  Scenario: the called user of a private call asks → Floor Granted
    Given alice and bob are authorised
    And alice calls bob
    And the call is set up with bob
    When bob sends Floor Request
    Then bob receives Floor Granted (step 3 e)
    And bob talks
    And alice hears bob (24380-6.3.4.4.5 step 4)

  @id:only-one-participant @needs:chat-call
  Scenario: the only participant asks → Floor Deny with cause 3
    Given a chat group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up
    When alice sends Floor Request
    Then alice receives Floor Deny (step 1 a) where:
      | 2 a i A | Reject Cause | shall be 3 |
    When bob calls "fire"
    And the call is set up
    When alice sends Floor Request
    Then alice receives Floor Granted (step 3 e)

  @id:receive-only
  Scenario: a receive-only member asks → Floor Deny with cause 5
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of bob in "fire" has:
      | on-network-recvonly | present |
    And alice calls "fire"
    And the call is set up with bob and carol
    When bob sends Floor Request
    Then bob receives Floor Deny (step 1 b) where:
      | 2 a i B | Reject Cause | shall be 5 |
    And carol receives no Floor Taken (step 2 b)
