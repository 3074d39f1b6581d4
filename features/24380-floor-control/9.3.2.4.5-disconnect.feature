@clause:24380-9.3.2.4.5 @role:participating @needs:pre-established-session
Feature: Disconnect tells a client that its call is released

  @id:released
  Scenario Outline: the <case> gets the session identity of its Connect
    Given a prearranged group "fire" with affiliated members alice and bob
    And <user> has a pre-established session
    And alice calls "fire"
    And <user> receives Connect where:
      |  | MCPTT Session Identity | is noted as {call} |
      |  | Session Type           | is noted as {type} |
    And the call is set up with bob
    When <other> sends a BYE
    Then <user> receives Disconnect (step 2) where:
      | 2 a | MCPTT Session Identity  | shall be {call} |
      | 2 a | Session Type            | shall be {type} |
      | 2 b | Acknowledgment required | should be true  |

    Examples:
      | case   | user  | other |
      | caller | alice | bob   |
      | member | bob   | alice |
