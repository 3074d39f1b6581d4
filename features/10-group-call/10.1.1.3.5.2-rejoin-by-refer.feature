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

  @id:no-implicit-affiliation
  Scenario: rejoining does not affiliate a member who has de-affiliated
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol has a pre-established session
    And alice calls "fire"
    And carol receives Connect
    And the call is set up with bob and carol
    And carol leaves the call by REFER
    And carol receives 200
    And carol de-affiliates from "fire"
    And carol is not affiliated to "fire"
    When carol rejoins "fire"
    And carol receives a final response
    Then carol is not affiliated to "fire" (10.1.1.3.1.2 step 11)

  @id:ended @topology:server
  Scenario: the identity of a call that has ended starts no new one
    The REFER may be refused, or accepted and followed by a Disconnect.

    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has a pre-established session
    And alice calls "fire"
    And bob receives Connect
    And the call is set up with bob
    And alice sends a BYE
    And bob receives Disconnect
    When bob rejoins "fire"
    Then bob receives a final response
    And bob receives no Connect (10.1.1.4.5.1 step 2)
    And alice receives no INVITE (10.1.1.4.5.1 step 2)
