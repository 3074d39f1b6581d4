@clause:24380-13.3.5 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:floor-control
Feature: Floor control between the functions of a temporary group is under the SPK
  A party on a protected leg receives only what SRTCP authenticates under the SPK.

  @id:both-legs @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario: the non-controlling function decrypts and encrypts on either side
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"
    And the service configuration has:
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 2 B; step 3 A) where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    Then alice receives Floor Granted (step 3 B; step 2 A)

  @id:speech
  Scenario: speech under a key that it lacks reaches the members unchanged
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"
    And the group document of "fire" has:
      | protect-media | true |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And speech is protected end to end
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And the controlling function talks
    Then alice hears the controlling function (step 1)
