@clause:10.1.2.5.1.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: What an invitation to a constituent chat group starts

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police" that is not formed yet

  @id:no-call @sip
  Scenario: with no call ongoing it opens a session that members may join
    Given "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 200
    And the controlling function receives no INVITE
