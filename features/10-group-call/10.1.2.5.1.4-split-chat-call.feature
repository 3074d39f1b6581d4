@clause:10.1.2.5.1.4 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: The controlling function releases a constituent chat group
  The members go on among themselves, as far as the release policy lets them.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:goes-on @needs:floor-control
  Scenario: the function takes the floor under its own control
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When the controlling function sends a BYE
    Then the controlling function receives 200 (step 2)
    And alice receives no BYE (step 1)
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1; 24380-6.3.2.3)
    And alice talks
    And bob hears alice (step 1)
    And the controlling function does not hear alice (step 1)

  @id:subscribers-told @needs:conference-event
  Scenario: subscribers learn that the other groups have gone
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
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
