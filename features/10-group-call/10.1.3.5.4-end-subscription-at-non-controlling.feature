@clause:10.1.3.5.4 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:conference-event
Feature: A subscription at the non-controlling function ends

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:last-member @sip
  Scenario: with the last member's, that to the controlling function ends, whose own does not count
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And the controlling function sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                  | conference                      |
      | Accept                 | application/conference-info+xml |
      | Expires                | 4294967295                      |
      | mcptt-request-uri      | {fire}                          |
      | mcptt-calling-user-id  | {incident}                      |
      | mcptt-calling-group-id | {incident}                      |
    And the controlling function receives a NOTIFY
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives a NOTIFY
    And bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And bob receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (step 1)
    And the controlling function receives no SUBSCRIBE (step 2) where:
      |  | Expires | shall be 0 |
    When bob ends the subscription
    Then the controlling function receives a SUBSCRIBE (step 2) where:
      | 2 | Expires | shall be 0 |
