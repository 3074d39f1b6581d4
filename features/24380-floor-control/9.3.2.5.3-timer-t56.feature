@clause:24380-9.3.2.5.3 @role:participating @needs:pre-established-session
Feature: Timer T56 (Disconnect)
  Disconnect is repeated until it is acknowledged, or counter C56 reaches its limit.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:repeated
  Scenario: Disconnect comes again after T56
    Given bob has a pre-established session
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And the call is set up with bob
    When alice sends a BYE
    And bob receives Disconnect where:
      |  | MCPTT Session Identity | is noted as {call} |
    And the stopwatch starts
    Then after {T56} bob receives Disconnect (step 1; 24380-9.3.2.4.5 step 3) where:
      | 1 | MCPTT Session Identity | shall be {call} |

  @id:repeated-after-refusal
  Scenario: the Disconnect that follows a refused Connect comes again after T56
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And bob receives Connect
    When bob sends Acknowledge with:
      | Reason Code | 1 |
    And bob receives Disconnect
    And the stopwatch starts
    Then after {T56} bob receives Disconnect (step 1; 24380-9.3.2.4.7 step 2 b)

  @id:acknowledged
  Scenario: an Acknowledge ends the repeats
    Given bob has a pre-established session
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And the call is set up with bob
    And alice sends a BYE
    And bob receives Disconnect
    And bob sends Acknowledge
    When 500ms pass
    And {T56} passes
    Then bob receives no Disconnect (24380-9.3.2.5.2 step 2)

  @id:acknowledged-with-refusal @topology:participating
  Scenario: an Acknowledge ends the repeats whatever its Reason Code
    Given bob has a pre-established session
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And the call is set up with bob
    And the controlling function sends a BYE to bob
    And bob receives Disconnect
    And bob sends Acknowledge with:
      | Reason Code | 2 |
    When 500ms pass
    And {T56} passes
    Then bob receives no Disconnect (24380-9.3.2.5.2 step 2; 24380-9.3.2.5.2 step 4)

  @id:invited-while-releasing @topology:participating
  Scenario: while Disconnect is unacknowledged the session takes no new call
    Whether the INVITE is discarded or goes to the client on demand is not judged.

    Given a prearranged group "police" with affiliated members alice and bob
    And bob has a pre-established session
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And the call is set up with bob
    When the controlling function sends a BYE to bob
    And bob receives Disconnect
    And the stopwatch starts
    And the controlling function invites bob on behalf of alice in "police"
    Then after {T56} bob receives Disconnect (step 1; 24380-9.3.2.1)
    And bob receives no Connect (24380-9.3.2.1)

  @id:limit @exclusive
  Scenario: at the limit of C56 the repeats end, and the session is free
    The limit may count the messages or their repeats.

    Given the service configuration has:
      | T56-disconnect | 1s |
      | C56-disconnect | 2  |
    And bob has a pre-established session
    And bob does not acknowledge Disconnect
    And alice calls "fire"
    And bob receives Connect
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives Disconnect 2 or 3 times in 5s (step 2; step 3; 24380-9.3.2.5.4)
    When alice calls "fire"
    Then bob receives Connect (24380-9.3.2.5.4 step 2)
