@clause:10.1.1.3.5.2 @role:participating @needs:pre-established-session
Feature: Rejoining a prearranged group call through a pre-established session
  The INVITE goes to the session that the identity in Refer-To stands for.

  @id:rejoin
  Scenario Outline: the <case> rejoins by the session identity of its Connect
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And <user> has a pre-established session
    And alice calls "fire"
    And <user> receives Connect
    And the call is set up with bob and carol
    And <user> leaves the call by REFER
    And <user> receives 200
    When <user> rejoins "fire"
    Then <user> receives 200
    And the controlling function receives an INVITE where:
      |  | Request-URI           | shall be {controlling session} |
      |  | mcptt-calling-user-id | shall be {<user>}              |
    And <user> receives Connect
    And bob receives no INVITE

    Examples:
      | case   | user  |
      | member | carol |

    @topology:participating
    Examples:
      | case   | user  |
      | caller | alice |
