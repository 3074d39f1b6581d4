@clause:10.1.1.5.3.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: Late entry at the non-controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:newly-affiliated
  Scenario: a member who affiliates during the call is invited to the temporary group
    Given "fire" also has member carol
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When carol affiliates to "fire"
    Then carol receives an INVITE where:
      | 6.3.4.1.2 step 6a | mcptt-calling-group-id | shall be {incident} |
      | 6.3.4.1.2 step 6b | associated-group-id    | shall be {fire}     |
      | 6.3.4.1.2 step 7  | mcptt-request-uri      | shall be {carol}    |
    And alice receives no INVITE
