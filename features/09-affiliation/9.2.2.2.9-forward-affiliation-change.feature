@clause:9.2.2.2.9 @role:participating @topology:participating @needs:affiliation-by-others
Feature: Forwarding an affiliation change for a user of another server
  The originating participating function names the sender, and passes the PUBLISH on and the response back.

  Background:
    Given a prearranged group "fire" with member alice
    And dave is in the partner system
    And the user profile of alice has:
      | allow-request-to-affiliate-other-users | true |

  @id:forwarded @sip
  Scenario: the target is served elsewhere → a PUBLISH to that server, and its 200 comes back
    When alice affiliates dave to "fire"
    Then the partner system receives a PUBLISH (step 4) where:
      | 3 a   | Request-URI                          | shall be {partner PSI}                         |
      | 3 b   | P-Asserted-Identity                  | shall be {participating PSI}                   |
      | 3 c A | mcptt-request-uri                    | shall be {dave}                                |
      | 3 c B | mcptt-calling-user-id                | shall be {alice}                               |
      | 3 d   | P-Asserted-Service                   | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 d   | Event                                | shall be presence                              |
      | 3 d   | Expires                              | shall be 4294967295                            |
      | 3 d   | pidf/@entity                         | shall be {dave}                                |
      | 3 d   | pidf/tuple/@id                       | shall be {dave client ID}                      |
      | 3 d   | pidf/tuple/status/affiliation/@group | shall be {fire}                                |
      | 3 d   | pidf/p-id                            | shall be as in alice's PUBLISH                 |
    And alice receives 200 where:
      | RFC 3903 6 | SIP-ETag | shall occur once    |
      | RFC 3903 6 | Expires  | shall be at least 1 |

  @id:de-affiliation
  Scenario: a de-affiliation → the PUBLISH keeps Expires 0
    When alice de-affiliates dave from "fire"
    Then the partner system receives a PUBLISH (step 4) where:
      | 3 c A | mcptt-request-uri | shall be {dave} |
      | 3 d   | Expires           | shall be 0      |

  @id:claimed-originator
  Scenario: the client names another calling user → the PUBLISH names the real one
    Given bob is authorised
    When alice affiliates dave to "fire" with:
      | mcptt-calling-user-id | {bob} |
    And the partner system receives a PUBLISH
    Then that message has:
      | 2; 3 c B | mcptt-calling-user-id | shall be {alice} |

  @id:unknown-sender
  Scenario: the sender has no MCPTT ID, for lack of service authorisation → refused, and nothing is passed on
    Given bob is registered but not authorised
    When bob affiliates dave to "fire"
    Then bob receives a refusal (step 2)
    And the partner system receives no PUBLISH (step 3 c B)
    When alice affiliates dave to "fire"
    Then the partner system receives a PUBLISH (step 4)

  @id:refusal-forwarded @sip
  Scenario: the other server refuses → the client gets that response
    Given the partner system answers every PUBLISH with 403
    When alice affiliates dave to "fire"
    And the partner system receives a PUBLISH
    Then alice receives 403
