@clause:24380-9.3.2.4.7 @role:participating @needs:pre-established-session
Feature: A client accepts or refuses a Connect
  Reason Code and Reason Cause number the same reasons differently (8.3.3.8, 8.3.3.11).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has a pre-established session
    And bob does not acknowledge Connect
    And alice calls "fire"
    And bob receives Connect where:
      |  | MCPTT Session Identity | is noted as {call} |

  @id:accepted
  Scenario: "Accepted" → Connect is not repeated, and the call stays
    Given bob sends Acknowledge
    When 500ms pass
    And {T55} passes
    Then bob receives no Connect (step 1)
    And bob receives no Disconnect (step 3 b)
    And the controlling function receives no BYE (step 3 b)

  @id:refused
  Scenario Outline: <case> → Disconnect, and the user leaves the call
    When bob sends Acknowledge with:
      | Reason Code | <code> |
    Then bob receives Disconnect (step 2 a) where:
      | 2 a i   | MCPTT Session Identity  | shall be {call} |
      | 2 a ii  | Acknowledgment required | should be true  |
      | 2 a iii | Reason Cause            | <cause>         |
    And the controlling function receives a BYE from bob (step 2 d)

    Examples:
      | case              | code | cause             |
      | busy              | 1    | shall be 0        |
      | not-accepted      | 2    | should be present |
      | i-message-failed  | 3    | shall be 1        |
      | integrity-failed  | 4    | shall be 2        |
      | decryption-failed | 5    | shall be 3        |
