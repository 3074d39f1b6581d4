@clause:10.1.3.5.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:conference-event
Feature: The non-controlling function takes a subscription to conference events
  Steps written "broadcast n" are those for a broadcast call.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:accepted @sip
  Scenario: a member subscribes and gets the state, and only the first makes the function subscribe
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then alice receives 200 (step 2) where:
      | 2; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 2                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (step 4) where:
      | 2 | Subscription-State                 | shall be active or terminated |
      | 2 | Subscription-State                 | should be active              |
      | 4 | conference-info/users/user/@entity | shall include {alice}         |
    And the controlling function receives a SUBSCRIBE (step 5)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives 200 (step 2)
    And the controlling function receives no SUBSCRIBE (step 5)

  @id:first-notification
  Scenario: the first NOTIFY is complete without the controlling function's state
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And the controlling function holds every SUBSCRIBE
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then alice receives a NOTIFY (step 4) where:
      | 4; 6.3.4.3 step 1           | P-Asserted-Identity                                         | shall be {non-controlling PSI}                 |
      | 4; 6.3.4.3 step 3           | Expires                                                     | shall be present                               |
      | 4; 6.3.4.3 step 4           | P-Preferred-Service                                         | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 4; 6.3.4.3 step 5 a         | mcptt-calling-group-id                                      | shall be {fire}                                |
      | 4; 6.3.4.3 step body        | conference-info/@entity                                     | shall be {fire} or {incident}                  |
      | 4; 6.3.3.4 step body 2 b ii | conference-info/users/user[@entity={alice}]/endpoint/status | shall be connected or muted-via-focus          |

  @id:not-allowed @sip
  Scenario: the constituent group's document does not allow it → 403 warning 138
    Given the group document of "fire" has:
      | on-network-allow-conference-state | false |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then alice receives 403 with warning "138 subscription of conference events not allowed" (step 1 a)
    And the controlling function receives no SUBSCRIBE (step 1 b)

  @id:broadcast @needs:broadcast-call @sip
  Scenario: the call is a broadcast → 480 warning 105
    Given the controlling function invites "fire" to "incident" on behalf of dave with:
      | broadcast-ind | true |
    And the call is set up with alice and bob
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then alice receives 480 with warning "105 subscription not allowed in a broadcast group call" (step broadcast 2)

  @id:controlling-function-only
  Scenario: the controlling function's subscription is not answered with another
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                  | conference                      |
      | Accept                 | application/conference-info+xml |
      | Expires                | 4294967295                      |
      | mcptt-request-uri      | {fire}                          |
      | mcptt-calling-user-id  | {incident}                      |
      | mcptt-calling-group-id | {incident}                      |
    Then the controlling function receives 200 (step 2)
    And the controlling function receives no SUBSCRIBE (step 5)

  @id:stranger
  Scenario: a user who is neither a member nor in the call is not told who is
    Given erin is authorised
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When erin sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                 | conference                      |
      | Accept                | application/conference-info+xml |
      | mcptt-request-uri     | {fire}                          |
      | mcptt-calling-user-id | {erin}                          |
    Then erin receives a refusal (step 1)
    And erin receives no NOTIFY (step 1 b)

  @id:no-call @sip
  Scenario: a subscription before the group has a call is answered, and does not hinder the call
    The clause has no steps for it, so the status is not judged.

    When alice sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                 | conference                      |
      | Accept                | application/conference-info+xml |
      | mcptt-request-uri     | {fire}                          |
      | mcptt-calling-user-id | {alice}                         |
    Then alice receives a final response (RFC 6665 4.2.1.1)
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE (10.1.1.5.2.2 step 12)

  @id:publish @sip
  Scenario: a PUBLISH is not taken for a subscription
    It has no conference state, so it is refused whether or not the function takes PUBLISH.

    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends a PUBLISH to "{non-controlling PSI}" with:
      | Event                 | conference |
      | Expires               | 3600       |
      | mcptt-request-uri     | {fire}     |
      | mcptt-calling-user-id | {alice}    |
    Then alice receives a refusal (RFC 3261 8.2.1; RFC 3903 6)
    And alice receives no NOTIFY (RFC 3903 6)

  @id:other-event @sip
  Scenario: another event package → 489
    RFC 6665 only recommends that a notifier refuses it.

    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends a SUBSCRIBE to "{non-controlling PSI}" with:
      | Event                 | example-package |
      | mcptt-request-uri     | {fire}          |
      | mcptt-calling-user-id | {alice}         |
    Then alice should receive 489 (RFC 6665 4.2.1.1)
