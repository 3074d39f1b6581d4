@clause:10.1.1.5.3.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: A member rejoins at the non-controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:rejoined
  Scenario: the member gets the function's own session identity, and the controlling function is not asked
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And bob sends a BYE
    And bob receives 200
    When bob rejoins "incident" with:
      | associated-group-id | {fire} |
    Then bob receives 200 (10.1.1.5.3.1; 10.1.1.4.5.1 step 14) where:
      | 1                    | Contact   | shall be a SIP URI                   |
      | 1                    | Contact   | shall not be <{controlling session}> |
      | 10.1.1.4.5.1 step 12 | sdp/audio | shall occur once                     |
    And the controlling function receives no INVITE

  @id:subscribers-told @needs:conference-event
  Scenario: subscribers are told
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And bob sends a BYE
    And bob receives 200
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives a NOTIFY
    And 5s pass
    When bob rejoins "incident" with:
      | associated-group-id | {fire} |
    Then alice receives a NOTIFY (step 2) where:
      | 2 | P-Asserted-Identity                                       | shall be {non-controlling PSI}        |
      | 2 | conference-info/users/user[@entity={bob}]/endpoint/status | shall be connected or muted-via-focus |

  @id:not-allowed
  Scenario: a member whom the constituent group does not let join → 403 warning 121
    Given the group document of "fire" has:
      | join-handling | false |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And bob sends a BYE
    And bob receives 200
    When bob rejoins "incident" with:
      | associated-group-id | {fire} |
    Then bob receives 403 with warning "121 user is not authorised to join the group call" (10.1.1.5.3.1; 10.1.1.4.5.1 step 6)
