@clause:10.1.2.5.1.5 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: A member joins the chat session of a temporary group

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:joined
  Scenario: the member gets the function's own session identity, and the controlling function is not asked
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When bob calls "incident" with:
      | associated-group-id | {fire} |
    Then bob receives 200 where:
      | 1 | Contact | shall be a SIP URI                   |
      | 1 | Contact | shall not be <{controlling session}> |
    And the controlling function receives no INVITE

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: a member who is not affiliated joins as in any chat call
    Given "fire" also has member carol
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When carol calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives 200 (10.1.2.5.1.5; 10.1.2.4.1.1 step 13)
    And the controlling function receives no INVITE

  @id:subscribers-told @needs:conference-event
  Scenario: subscribers are told
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives a NOTIFY
    And 5s pass
    When bob calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives a NOTIFY (step 2) where:
      | 2 | P-Asserted-Identity                                       | shall be {non-controlling PSI}        |
      | 2 | conference-info/users/user[@entity={bob}]/endpoint/status | shall be connected or muted-via-focus |

  @id:no-member @sip
  Scenario: a user who is no member of the constituent group is refused
    Given erin is authorised
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When erin calls "incident" with:
      | associated-group-id | {fire} |
    Then erin receives 403
