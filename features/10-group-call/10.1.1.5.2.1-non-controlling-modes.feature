@clause:10.1.1.5.2.1 @role:non-controlling @topology:non-controlling @needs:temporary-group
Feature: What an invitation to a constituent group starts
  It starts a call, or merges one that is ongoing; a trusted partner is given the members to invite itself.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police" that is not formed yet

  @id:no-call @needs:trusted-mutual-aid=false
  Scenario: with no call ongoing the members are invited
    Given "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE
    And the controlling function receives 200

  @id:ongoing-call @needs:merges-calls=true
  Scenario: an ongoing call is merged with no new invitation, and outlasts the temporary one
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200
    And bob receives no INVITE
    When the controlling function sends a BYE
    Then the controlling function receives 200
    And bob receives no BYE

  @id:trusted-partner @needs:trusted-mutual-aid=true
  Scenario: a trusted partner gets a 403 with the affiliated members
    Given "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 403 (10.1.1.5.2.2 step 5 e) where:
      | 10.1.1.5.2.2 step 5 c | P-Refused-URI-List         | shall be present                |
      | 10.1.1.5.2.2 step 5 c | resource-lists//entry/@uri | shall consist of {alice}, {bob} |
    And alice receives no INVITE (10.1.1.5.2.2 step 5 f)
