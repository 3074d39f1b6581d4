@clause:10.1.1.5.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function invites a member
  Steps of the later lists are cited by the response that starts them.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:accepted
  Scenario: each member gets an offer, and an ACK for a 200 or a refusal
    Given bob answers every INVITE with 486
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE (step 1; step 3) where:
      | 2 | sdp/audio/codec | shall include AMR-WB/16000 |
    And alice receives an ACK (step 200 1)
    And bob receives an ACK (step refusal 1)

  @id:client-id
  Scenario: the caller's client ID is copied with the rest of mcptt-info
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | mcptt-client-id | urn:uuid:5f0c2a9e-7b1d-4c63-9a58-3e6d1b7f4c20 |
    Then alice receives an INVITE (step 1; step 3) where:
      | 1; 6.3.4.1.2 step 6 | mcptt-client-id | shall be as in the controlling function's INVITE |

  @id:reliable-progress @sip
  Scenario: a reliable 183 gets a PRACK
    Given alice and bob hold every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    And alice answers the INVITE with 183 and:
      | Require | 100rel |
    Then alice receives a PRACK (step 183 1)

  @id:subscribers-told @needs:conference-event
  Scenario: subscribers learn of a member who accepts
    Given bob holds every INVITE
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives a NOTIFY
    And 5s pass
    When bob answers the INVITE with 200
    Then alice receives a NOTIFY (step 200 4; 10.1.3.5.2 step 2) where:
      | 200 4; 10.1.3.5.2 step 1 | conference-info/users/user[@entity={bob}]/endpoint/status | shall be connected or muted-via-focus |
