@clause:6.3.4.3 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:conference-event
Feature: The non-controlling function's NOTIFY of the conference state
  Steps written "body n" are those for the conference-info body.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:to-member
  Scenario: the NOTIFY names the function, the constituent group and the subscriber
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then alice receives a NOTIFY where:
      | 1      | P-Asserted-Identity                | shall be {non-controlling PSI}                  |
      | 2      | Event                              | shall be conference                             |
      | 3      | Expires                            | shall be a number                               |
      | 3      | Expires                            | should be 3600                                  |
      | 4      | P-Preferred-Service                | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt  |
      | 5 a    | mcptt-calling-group-id             | shall be {fire}                                 |
      | 5 b    | mcptt-request-uri                  | shall be {alice}                                |
      | body   | conference-info/@entity            | shall be {fire} or {incident}                   |
      | body 1 | conference-info/users/user/@entity | shall not include {incident}, {controlling PSI} |
      | body 2 | conference-info/users/user/@entity | shall include {alice}, {bob}                    |

  @id:refreshed
  Scenario: a refresh brings the state again, in a NOTIFY like the first
    No procedure calls this clause for a refresh, so only the state must be there. What else is there must be right.

    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives 200
    And alice receives a NOTIFY
    When alice refreshes the subscription
    Then alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      | 1      | P-Asserted-Identity                                         | should be present                                        |
      | 1      | P-Asserted-Identity                                         | shall be absent or {non-controlling PSI}                 |
      | 3      | Expires                                                     | should be a number                                       |
      | 4      | P-Preferred-Service                                         | should be present                                        |
      | 4      | P-Preferred-Service                                         | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5 a    | mcptt-calling-group-id                                      | should be present                                        |
      | 5 a    | mcptt-calling-group-id                                      | shall be absent or {fire}                                |
      | 5 b    | mcptt-request-uri                                           | should be present                                        |
      | 5 b    | mcptt-request-uri                                           | shall be absent or {alice}                               |
      | body   | conference-info/@entity                                     | shall be {fire} or {incident}                            |
      | body 2 | conference-info/users/user[@entity={alice}]/endpoint/status | shall be connected or muted-via-focus                    |
      | body 2 | conference-info/users/user[@entity={bob}]/endpoint/status   | shall be connected or muted-via-focus                    |

  @id:final
  Scenario: the NOTIFY that ends a subscription need have no state, but what it has is right
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives a NOTIFY (10.1.3.5.4 step 1; RFC 6665 4.4.1) where:
      | RFC 6665 4.4.1 | Subscription-State                                          | shall be terminated                                      |
      | 1              | P-Asserted-Identity                                         | shall be absent or {non-controlling PSI}                 |
      | 4              | P-Preferred-Service                                         | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5 a            | mcptt-calling-group-id                                      | shall be absent or {fire}                                |
      | 5 b            | mcptt-request-uri                                           | shall be absent or {alice}                               |
      | body           | conference-info/@entity                                     | shall be absent or {fire} or {incident}                  |
      | body 2         | conference-info/users/user/@entity                          | shall be absent or {alice} or {bob} or {dave}            |
      | body 2         | conference-info/users/user[@entity={alice}]/endpoint/status | shall be absent or connected or muted-via-focus          |

  @id:to-controlling-function
  Scenario: that to the controlling function names the temporary group
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                  | conference                      |
      | Accept                 | application/conference-info+xml |
      | Expires                | 4294967295                      |
      | mcptt-request-uri      | {fire}                          |
      | mcptt-calling-user-id  | {incident}                      |
      | mcptt-calling-group-id | {incident}                      |
    Then the controlling function receives 200 (10.1.3.5.1 step 2)
    And the controlling function receives a NOTIFY (10.1.3.5.1 step 4) where:
      | 5 a    | mcptt-calling-group-id             | shall be {fire}              |
      | 5 c    | mcptt-request-uri                  | shall be {incident}          |
      | body 2 | conference-info/users/user/@entity | shall include {alice}, {bob} |
