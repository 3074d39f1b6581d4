@clause:10.1.3.5.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:conference-event
Feature: The non-controlling function notifies its subscribers

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:member-leaves
  Scenario: members and the controlling function learn of a member who leaves
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives a NOTIFY
    And the controlling function sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                  | conference                      |
      | Accept                 | application/conference-info+xml |
      | Expires                | 4294967295                      |
      | mcptt-request-uri      | {fire}                          |
      | mcptt-calling-user-id  | {incident}                      |
      | mcptt-calling-group-id | {incident}                      |
    And the controlling function receives a NOTIFY
    And 5s pass
    When carol sends a BYE
    Then alice receives a NOTIFY (step 2) where:
      | 1                    | conference-info/users/user[@entity={carol}]/endpoint/status | shall not include connected                    |
      | 1; 6.3.4.3 step 1    | P-Asserted-Identity                                         | shall be {non-controlling PSI}                 |
      | 1; 6.3.4.3 step 3    | Expires                                                     | shall be present                               |
      | 1; 6.3.4.3 step 4    | P-Preferred-Service                                         | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1; 6.3.4.3 step 5 a  | mcptt-calling-group-id                                      | shall be {fire}                                |
      | 1; 6.3.4.3 step body | conference-info/@entity                                     | shall be {fire} or {incident}                  |
    And the controlling function receives a NOTIFY (step 2) where:
      | 1 | conference-info/users/user[@entity={carol}]/endpoint/status | shall not include connected |
