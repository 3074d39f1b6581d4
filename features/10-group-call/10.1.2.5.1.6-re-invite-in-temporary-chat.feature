@clause:10.1.2.5.1.6 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: A re-INVITE in the chat session of a temporary group
  The non-controlling function judges it as a controlling function would (10.1.2.4.1.2).

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:plain
  Scenario: a plain re-INVITE is answered
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice sends a re-INVITE
    Then alice receives 200 where:
      |  | sdp/audio | shall occur once |

  @id:unauthorised-upgrade @needs:emergency-call
  Scenario: an unauthorised upgrade → 403 that denies the emergency
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice upgrades the call to an emergency call with:
      | associated-group-id | {fire} |
    Then alice receives 403 (10.1.2.5.1.6; 10.1.2.4.1.2 step 3 b) where:
      | 10.1.2.4.1.2 step 3 a | emergency-ind | shall be false |
    And bob receives no re-INVITE

  @id:upgrade-grants-no-floor @needs:emergency-call @needs:floor-control
  Scenario: the function does not itself grant the floor that an upgrade asks for
    Given alice may make emergency calls to "fire"
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice upgrades the call to an emergency call with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And alice receives 200
    Then bob receives a re-INVITE (10.1.2.5.1.6; 10.1.2.4.1.2 step 4 c v)
    And alice receives no Floor Granted (24380-6.5.5.3.5)
