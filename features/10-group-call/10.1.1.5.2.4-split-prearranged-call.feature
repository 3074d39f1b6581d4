@clause:10.1.1.5.2.4 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The controlling function releases a prearranged constituent group
  The members go on among themselves, as far as the release policy lets them.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:goes-on @needs:floor-control
  Scenario: the function takes the floor under its own control
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends a BYE
    Then the controlling function receives 200 (step 2)
    And alice receives no BYE (step 1)
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1; 24380-6.3.2.3)
    And alice talks
    And bob hears alice (step 1)
    And the controlling function does not hear alice (step 1)

  @id:subscribers-told @needs:conference-event @sip
  Scenario: subscribers learn that the other groups have gone
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave is also in the call
    And alice receives a NOTIFY where:
      |  | conference-info/users/user/@entity | shall include {dave} |
    And 5s pass
    When the controlling function sends a BYE
    Then alice receives a NOTIFY (step 3) where:
      | 3 | conference-info/users/user[@entity={dave}]/endpoint/status | shall not include connected |

  @id:one-left
  Scenario: a single member is released
    Given bob answers every INVITE with 480
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice
    When the controlling function sends a BYE
    Then alice receives a BYE (step 1; 6.3.8.1 step 2)

  @id:speaker-goes-on @needs:floor-control
  Scenario: a member who has the floor keeps it
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info | {track} |
      | Duration   | 30      |
    And alice receives Floor Granted
    And alice keeps talking
    When the controlling function sends a BYE
    And the controlling function receives 200
    And alice talks
    Then bob hears alice (step 1; 24380-6.5.5.4.8 step 4)

  @id:speaker-has-left @needs:floor-control
  Scenario: a member who has left with the floor does not keep it
    Given "fire" also has affiliated member carol
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    And alice sends a BYE
    And alice receives 200
    And the controlling function sends a BYE
    And the controlling function receives 200
    When bob sends Floor Request
    Then after 0s bob receives Floor Granted (step 1; 24380-6.5.3; 24380-6.3.2.3)

  @id:silent-speaker @needs:floor-control
  Scenario: a member who has kept the floor loses it T1 after falling silent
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
    And the controlling function sends a BYE
    And the controlling function receives 200
    When alice talks
    Then after {T1} bob receives Floor Idle (step 1; 24380-6.3.4.4.5 step 2; 24380-6.3.4.4.3 step 4)
