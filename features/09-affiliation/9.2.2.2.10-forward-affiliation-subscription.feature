@clause:9.2.2.2.10 @role:participating @topology:participating @needs:affiliation-by-others
Feature: Forwarding a subscription to the affiliations of a user of another server
  The originating participating function names the sender, and passes the SUBSCRIBE on and its responses and NOTIFYs
  back.

  Background:
    Given dave is in the partner system
    And the user profile of alice has:
      | allow-request-affiliated-groups        | true |
      | allow-request-to-affiliate-other-users | true |

  @id:forwarded
  Scenario: the target is served elsewhere → a SUBSCRIBE to that server
    When alice subscribes to the affiliations of dave at that client
    Then the partner system receives a SUBSCRIBE (step 4) where:
      | 3 a   | Request-URI                               | shall be {partner PSI}                         |
      | 3 b   | P-Asserted-Identity                       | shall be {participating PSI}                   |
      | 3 c A | mcptt-request-uri                         | shall be {dave}                                |
      | 3 c B | mcptt-calling-user-id                     | shall be {alice}                               |
      | 3 d   | P-Asserted-Service                        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 d   | Event                                     | shall be presence                              |
      | 3 d   | Expires                                   | shall be 4294967295                            |
      | 3 d   | Accept                                    | shall include application/pidf+xml             |
      | 3 d   | simple-filter/filter/what/include         | shall be as in alice's SUBSCRIBE               |
      | 3 d   | simple-filter/ns-bindings/ns-binding/@urn | shall be as in alice's SUBSCRIBE               |

  @id:unknown-sender
  Scenario: the sender has no MCPTT ID, for lack of service authorisation → refused, and nothing is passed on
    Given bob is registered but not authorised
    When bob subscribes to the affiliations of dave
    Then bob receives a refusal (step 2)
    And the partner system receives no SUBSCRIBE (step 3 c B)
    When alice subscribes to the affiliations of dave
    Then the partner system receives a SUBSCRIBE (step 4)

  @id:notify-forwarded @sip
  Scenario: the other server accepts and notifies → the client gets the 200 and the NOTIFY
    When alice subscribes to the affiliations of dave
    And the partner system receives a SUBSCRIBE
    Then alice receives 200 where:
      |  | Expires | shall be at least 1 |
    And alice receives a NOTIFY where:
      |  | Event        | shall be presence |
      |  | pidf/@entity | shall be {dave}   |

  @id:refusal-forwarded @sip
  Scenario: the other server refuses → the client gets that response
    Given the partner system answers every SUBSCRIBE with 403
    When alice subscribes to the affiliations of dave
    And the partner system receives a SUBSCRIBE
    Then alice receives 403
