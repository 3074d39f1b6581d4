@clause:24380-9.3.2.4.8 @role:participating @needs:pre-established-session
Feature: Timer T55 (Connect)
  Connect is repeated until it is acknowledged, or counter C55 reaches its limit.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:repeated
  Scenario Outline: the Connect to the <case> comes again after T55
    Given <user> has a pre-established session
    And <user> does not acknowledge Connect
    When alice calls "fire"
    And <user> receives Connect where:
      |  | MCPTT Session Identity | is noted as {call} |
    And the stopwatch starts
    Then after {T55} <user> receives Connect (step 1; <start> step 2) where:
      | 1 | MCPTT Session Identity | shall be {call} |

    Examples:
      | case   | user  | start            |
      | caller | alice | 24380-9.3.2.4.10 |
      | member | bob   | 24380-9.3.2.3.3  |

  @id:configured @exclusive @topology:participating
  Scenario: T55 has the value of the service configuration, and not that of T56
    Given the service configuration has:
      | T55-connect    | 4s |
      | T56-disconnect | 1s |
    And bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives Connect
    And the stopwatch starts
    Then after 4s bob receives Connect (step 1; 24380-9.3.2.3.3 step 2)

  @id:other-message @topology:participating
  Scenario: a call control message other than Acknowledge is discarded, and T55 runs on
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives Connect
    And the stopwatch starts
    And bob sends Disconnect
    Then after {T55} bob receives Connect (step 1; 24380-9.3.2.1)
    And the controlling function receives no Disconnect (24380-9.3.2.1)

  @id:stopped-by-leaving
  Scenario: a client that leaves the call gets no further Connect
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    And alice calls "fire"
    And bob receives Connect
    And bob leaves the call by REFER
    And bob receives 200
    When 500ms pass
    And {T55} passes
    Then bob receives no Connect (24380-9.3.2.4.4 step 3)

  @id:limit @exclusive @topology:participating @sip
  Scenario: at the limit of C55 the call is given up, and the session is free
    The limit may count the messages or their repeats.

    Given the service configuration has:
      | T55-connect | 1s |
      | C55-connect | 2  |
    And bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives Connect 2 or 3 times in 5s (step 2; step 3; 24380-9.3.2.4.9)
    And the controlling function receives a BYE (24380-9.3.2.4.9 step 1)
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives Connect (24380-9.3.2.4.9 step 3)
