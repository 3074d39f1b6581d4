@clause:6.3.3.5.1 @role:non-controlling @needs:temporary-group
Feature: The group call timer (TNG3) on merge and split
  Only the function that controls a call times it.

  @id:stopped-by-merge @topology:non-controlling @needs:merges-calls=true
  Scenario: merging stops the timer of the constituent group's call
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police" that is not formed yet
    And the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |
    When alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    # A timer that ran out before the merge shows nothing.
    And alice receives no BYE for 100ms
    And 1s passes
    Then alice receives no BYE for {TNG3} (step merging)
    And the controlling function receives no BYE (step merging)

  @id:started-by-split @topology:non-controlling @needs:trusted-mutual-aid=false
  Scenario: splitting starts it
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"
    And the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And 2s pass
    When the controlling function sends a BYE
    Then after {TNG3} alice receives a BYE (step splitting)

  @id:temporary-group-duration @role:controlling @topology:server @topology:controlling
  Scenario: the call of a temporary group lasts as long as its own document says
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"
    And the group document of "incident" has:
      | on-network-maximum-duration | {TNG3} |
    And bob and dave answer every INVITE with 480
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    Then after {TNG3} carol receives a BYE (step merging)
