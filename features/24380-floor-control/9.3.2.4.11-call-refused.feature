@clause:24380-9.3.2.4.11 @role:participating @needs:pre-established-session @topology:server
Feature: Disconnect tells the caller that the controlling function refused the call
  No Connect has been sent, so the session identity is not judged.

  @id:refused
  Scenario: the caller gets Disconnect, and the session carries the next call
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members alice and bob
    And the group document of "police" has:
      | on-network-disabled | present |
    And alice has a pre-established session
    When alice calls "police"
    And alice receives 200
    Then alice receives Disconnect (step 1) where:
      | 1 b | Acknowledgment required | should be true |
    And alice receives no Connect (step 4)
    When alice calls "fire"
    Then alice receives Connect (step 5; 24380-9.3.2.5.2 step 4)
