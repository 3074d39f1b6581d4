@clause:9.2.2.2.16 @role:participating @topology:participating @needs:group-dynamic-data
Feature: Forwarding a subscription to the dynamic data of another server's group
  The originating participating function names the sender, and passes the SUBSCRIBE on and its responses and NOTIFYs
  back. The clause does not say who is authorised, so that a member's SUBSCRIBE is passed on is a precondition.

  Background:
    Given a prearranged group "fire" with member alice

  @id:forwarded
  Scenario: the group is owned elsewhere → a SUBSCRIBE to its controlling function
    When alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE
    Then that message has:
      | 4 a   | Request-URI                               | shall be {controlling PSI}                     |
      | 4 b   | P-Asserted-Identity                       | shall be {participating PSI}                   |
      | 4 c A | mcptt-request-uri                         | shall be {fire}                                |
      | 4 c B | mcptt-calling-user-id                     | shall be {alice}                               |
      | 4 d   | P-Asserted-Service                        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 4 d   | Event                                     | shall be presence                              |
      | 4 d   | Expires                                   | shall be 4294967295                            |
      | 4 d   | Accept                                    | shall include application/pidf+xml             |
      | 4 d   | simple-filter/filter/what/include         | shall be as in alice's SUBSCRIBE               |
      | 4 d   | simple-filter/ns-bindings/ns-binding/@urn | shall be as in alice's SUBSCRIBE               |

  @id:unknown-sender
  Scenario: the sender has no MCPTT ID, for lack of service authorisation → refused, and nothing is passed on
    Given bob is registered but not authorised
    When bob subscribes to the dynamic data of "fire"
    Then bob receives a refusal (step 2; step 3)
    And the controlling function receives no SUBSCRIBE (step 3)
    When alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE

  @id:unknown-system @needs:routes-unknown-groups=false @sip
  Scenario: the group has no known controlling function → refused
    Given a group "elsewhere" of an unknown system
    When alice subscribes to the dynamic data of "elsewhere"
    Then alice receives a refusal (step 4 a)
    When alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE

  @id:notify-forwarded
  Scenario: the controlling function accepts and notifies → the client gets the 200 and each NOTIFY
    When alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE
    Then alice receives 200
    And alice receives a NOTIFY where:
      |  | Event        | shall be presence |
      |  | pidf/@entity | shall be {fire}   |
    When the controlling function reports that alice is affiliated to "fire"
    Then alice receives a NOTIFY where:
      |  | pidf/tuple[@id={alice}]/status/affiliation/@client | shall be {alice client ID} |
    And the controlling function receives 200

  @id:ended @sip
  Scenario: the client ends the subscription → it gets a 200 and a last NOTIFY
    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (RFC 6665 4.2.1.4)
    And alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      |  | Subscription-State | shall be terminated |

  @id:out-of-order @sip
  Scenario: a refresh with a lower sequence number than the one before → 500
    A challenged request is sent again in order, so it is a precondition that the first refresh needed no second try.

    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    And alice refreshes the subscription
    And alice receives 200 where:
      |  | CSeq | shall be 2 SUBSCRIBE or 3 SUBSCRIBE |
    When alice refreshes the subscription with:
      | CSeq | 1 SUBSCRIBE |
    Then alice receives 500 (RFC 3261 12.2.2)

  @id:notify-out-of-order @sip
  Scenario: a NOTIFY with a lower sequence number than the one before → 500
    A server that leaves the dialog to its two ends passes on the client's 500.

    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    And 1s passes
    And alice answers every NOTIFY with 500
    When the controlling function reports that alice is affiliated to "fire" with:
      | CSeq | 0 NOTIFY |
    Then the controlling function receives 500 (RFC 3261 12.2.2)

  @id:notify-before-200
  Scenario: the first NOTIFY overtakes the 200 to the SUBSCRIBE → it is passed on all the same
    Given the controlling function holds every SUBSCRIBE
    And alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE
    When the controlling function reports that alice is affiliated to "fire"
    Then the controlling function receives no 481 (RFC 6665 4.1.2.4)
    And the controlling function answers the SUBSCRIBE with 200
    And the controlling function receives 2xx to the NOTIFY (RFC 6665 4.1.2.4)
    And alice receives 200
    And alice receives a NOTIFY

  @id:notify-refusal-forwarded @sip
  Scenario: the client refuses a NOTIFY → the controlling function gets that response
    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    And 1s passes
    And alice answers every NOTIFY with 481
    When the controlling function reports that alice is affiliated to "fire"
    And alice receives a NOTIFY
    Then the controlling function receives 481

  @id:refusal-forwarded @sip
  Scenario: the controlling function refuses → the client gets that response
    Given the controlling function answers every SUBSCRIBE with 403
    When alice subscribes to the dynamic data of "fire"
    And the controlling function receives a SUBSCRIBE
    Then alice receives 403
