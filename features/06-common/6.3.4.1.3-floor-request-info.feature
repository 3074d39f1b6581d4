@clause:6.3.4.1.3 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:floor-control @needs:merges-calls=true
Feature: The INFO that names the current speaker
  A call that is merged while somebody talks asks the controlling function for the floor on that speaker's behalf.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police" that is not formed yet

  @id:speaker @sip
  Scenario: the INFO names both groups, the speaker and the way back to her
    Given the entry of alice in "fire" has:
      | user-priority    | 3          |
      | participant-type | dispatcher |
    And alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    And alice has the floor with:
      | Floor Priority | 2 |
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives an INFO where:
      | 1   | Info-Package                                         | shall be g.3gpp.mcptt-floor-request |
      | 2   | mcptt-request-uri                                    | shall be {incident}                 |
      | 2   | mcptt-calling-group-id                               | shall be {fire}                     |
      | 3   | floor-request disposition                            | shall be info-package               |
      | 3 a | floor-request/floor-type                             | shall be general                    |
      | 3 b | floor-request/ssrc                                   | shall be a number                   |
      | 3 c | floor-request/floor-priority                         | shall be at most 3                  |
      | 3 d | floor-request/user-id                                | shall be {alice}                    |
      | 3 e | floor-request/track-info/queueing-capability         | shall be 0 or 1                     |
      | 3 f | floor-request/track-info/participant-type            | shall be dispatcher                 |
      | 3 g | floor-request/track-info/floor-participant-reference | shall be a number                   |
      | 3 h | floor-request/floor-indicator                        | should be a number                  |
