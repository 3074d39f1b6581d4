@clause:6.3.3.5.2 @role:controlling
Feature: The group call timer (TNG3) and the emergency timer (TNG2)
  A call has no maximum duration while it is an emergency call. The whole duration starts again when the emergency ends.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |

  @id:not-started @needs:emergency-call
  Scenario: an emergency call outlasts the maximum duration
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    And {TNG3} passes
    Then alice receives no BYE for 1.5s
    And bob receives no BYE

  @id:stopped-by-upgrade @needs:emergency-call
  Scenario: so does a call that is upgraded
    Given alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call
    And the call is set up
    And {TNG3} passes
    Then alice receives no BYE for 1.5s
    And bob receives no BYE

  @id:stopped-by-emergency-join @needs:emergency-call
  Scenario: so does a call that a member joins with an emergency
    Given "fire" also has affiliated member carol
    And carol may make emergency calls to "fire"
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob
    When carol makes an emergency call to "fire"
    And the call is set up
    And {TNG3} passes
    Then alice receives no BYE for 1.5s
    And carol receives no BYE

  @id:started-by-cancellation @needs:emergency-call @needs:group-state-cancellation
  Scenario: the duration counts from the cancellation of the emergency
    Given alice may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true |
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    And 1.5s pass
    When alice cancels the emergency
    And the call is set up
    Then after {TNG3} alice receives a BYE
    And after {TNG3} bob receives a BYE

  @id:restarted-in-full @needs:emergency-call @needs:group-state-cancellation
  Scenario: time that was used before an upgrade does not count after the cancellation
    Given alice may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true |
    And alice calls "fire"
    And the call is set up with bob
    And 2s pass
    And alice upgrades the call to an emergency call
    And the call is set up
    When alice cancels the emergency
    And the call is set up
    Then after {TNG3} alice receives a BYE

  @id:started-by-expiry @needs:emergency-call @exclusive
  Scenario: the duration counts from the expiry of TNG2
    Given alice may make emergency calls to "fire"
    And the service configuration has:
      | emergency-call/group-time-limit | {TNG2} |
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    Then after {TNG2} bob receives a re-INVITE (6.3.3.5.2; 10.1.1.4.2 step 14 g iii C II)
    When the stopwatch starts
    Then after {TNG3} bob receives a BYE

  @id:imminent-peril @needs:imminent-peril-call
  Scenario: an imminent peril does not suspend the maximum duration
    Given alice may make imminent peril calls to "fire"
    When alice makes an imminent peril call to "fire"
    And the call is set up with bob
    Then after {TNG3} alice receives a BYE (6.3.3.5.1)
