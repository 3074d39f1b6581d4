@clause:9A.2.2.2.9 @role:participating @topology:participating @needs:functional-alias
Feature: Forwarding a subscription to the functional aliases of a user of another server
  The originating participating function names the sender, and passes the SUBSCRIBE on and its responses and NOTIFYs
  back.

  Background:
    Given dave is in the partner system
    And a functional alias "driver" for dave
    And the user profile of alice has:
      | allow-query-functional-alias-other-user    | true |
      | allow-takeover-functional-alias-other-user | true |

  @id:forwarded
  Scenario: the target is served elsewhere → a SUBSCRIBE to that server
    When alice subscribes to the functional aliases of dave
    Then the partner system receives a SUBSCRIBE (step 4) where:
      | 3 a      | Request-URI           | shall be {partner PSI}                         |
      | 3 b      | P-Asserted-Identity   | shall be {participating PSI}                   |
      | 1; 3 c A | mcptt-request-uri     | shall be {dave}                                |
      | 2; 3 c B | mcptt-calling-user-id | shall be {alice}                               |
      | 3 d      | request-type          | shall be functional-alias-status-determination |
      | 3 d      | P-Asserted-Service    | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 d      | Event                 | shall be presence                              |
      | 3 d      | Expires               | shall be 4294967295                            |
      | 3 d      | Accept                | shall include application/pidf+xml             |

  @id:notify-forwarded @sip
  Scenario: the other server accepts and notifies → the client gets the 200 and the NOTIFY
    Given dave has activated "driver"
    When alice subscribes to the functional aliases of dave
    And the partner system receives a SUBSCRIBE
    Then alice receives 200 where:
      |  | Expires | shall be at least 1 |
    And alice receives a NOTIFY where:
      |  | Event                                    | shall be presence |
      |  | pidf/@entity                             | shall be {dave}   |
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver} |

  @id:refusal-forwarded @sip
  Scenario: the other server refuses → the client gets that response
    Given the partner system answers every SUBSCRIBE with 403
    When alice subscribes to the functional aliases of dave
    And the partner system receives a SUBSCRIBE
    Then alice receives 403
