@clause:6.3.2.2.8.2 @role:participating @needs:pre-established-session @topology:participating
Feature: The controlling function ends a call in a pre-established session

  @id:released
  Scenario Outline: the <case> is disconnected, and keeps the session
    Given a prearranged group "fire" with affiliated members alice and bob
    And <user> has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When the controlling function sends a BYE to <user>
    Then the controlling function receives 200 (step 2)
    And <user> receives Disconnect (step 1; step 3)
    And <user> receives no BYE (step 4)
    When <user> modifies the pre-established session by UPDATE
    Then <user> receives 200 (step 4)

    Examples:
      | case   | user  |
      | caller | alice |
      | member | bob   |

  @id:re-invite-pending @needs:emergency-call @sip
  Scenario: a re-INVITE of the client's that is still pending is answered, and the session stays
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    And the controlling function holds every re-INVITE
    When alice upgrades the call to an emergency call
    And the controlling function receives a re-INVITE
    And the controlling function sends a BYE to alice
    Then alice receives a final response (step 4; RFC 3261 14.2)
    And alice receives Disconnect (step 3)
    When alice modifies the pre-established session by UPDATE
    Then alice receives 200 (step 4)
