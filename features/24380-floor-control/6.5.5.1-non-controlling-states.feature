@clause:24380-6.5.5.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:floor-control
Feature: The non-controlling function discards what a member's state has no procedure for
  The talker's repeated Floor Request and Floor Granted are not judged: they are how a lost grant is made good.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:for-talker
  Scenario Outline: <message> for the member who has the floor
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When the controlling function sends <message> with:
      | Track Info | {track} |
      | <field>    | 1       |
    Then alice receives no <message> (step 1; 24380-6.5.5.4)
    And alice talks
    And the controlling function hears alice (step 3)

    Examples:
      | case | message    | field        |
      | deny | Floor Deny | Reject Cause |

    @needs:floor-queueing
    Examples:
      | case           | message                   | field               |
      | queue-position | Floor Queue Position Info | Queue Position Info |

  @id:from-talker @needs:floor-queueing
  Scenario: Floor Queue Position Request from the member who has the floor
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When alice sends Floor Queue Position Request
    Then the controlling function receives no Floor Queue Position Request (step 1; 24380-6.5.5.4)
    And alice talks
    And the controlling function hears alice (step 3)

  @id:for-listener
  Scenario: Floor Revoke for a member who does not have the floor
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Revoke with:
      | Track Info   | {track} |
      | Reject Cause | 4       |
    Then alice receives no Floor Revoke (step 1; 24380-6.5.5.3)
    When the controlling function sends Floor Deny with:
      | Track Info   | {track} |
      | Reject Cause | 1       |
    Then alice receives Floor Deny (step 3; 24380-6.5.5.3.6 step 1)
