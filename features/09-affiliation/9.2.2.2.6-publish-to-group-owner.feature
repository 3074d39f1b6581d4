@clause:9.2.2.2.6 @role:participating @topology:participating
Feature: The PUBLISH to the server that owns the group
  The participating function passes each change on, for one user and one group at a time. Step "failure 1" is that
  of the last list.

  Background:
    Given a prearranged group "fire" with member alice

  @id:affiliation @sip
  Scenario: an affiliation → a PUBLISH that names the group, the user and the client
    When alice affiliates to "fire"
    Then the controlling function receives a PUBLISH (9.2.2.2.3 step 17 a) where:
      | 1            | Request-URI                            | shall be {controlling PSI}                        |
      | RFC 3903 4.1 | Event                                  | shall be presence                                 |
      | 2 a          | mcptt-request-uri                      | shall be {fire}                                   |
      | 2 b          | mcptt-calling-user-id                  | shall be {alice}                                  |
      | 3            | P-Asserted-Service                     | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt    |
      | 4            | Expires                                | shall be 4294967295                               |
      | 6            | P-Asserted-Identity                    | shall be {participating PSI} or {terminating PSI} |
      | 10; 9.3.1.2  | pidf/@entity                           | shall be {fire}                                   |
      | 10; 9.3.1.2  | pidf/tuple/@id                         | shall be {alice}                                  |
      | 10           | pidf/tuple/status/affiliation/@client  | shall be {alice client ID}                        |
      | 10           | pidf/tuple/status/affiliation/@expires | shall be absent                                   |
      | 10           | pidf/p-id                              | shall occur once                                  |

  @id:de-affiliation
  Scenario: a de-affiliation → a PUBLISH with Expires 0 and no client
    Given a prearranged group "police" with affiliated member alice
    When alice de-affiliates from "police"
    Then the controlling function receives a PUBLISH (9.2.2.2.3 step 17 d) where:
      | 1            | Request-URI           | shall be {controlling PSI}                        |
      | RFC 3903 4.1 | Event                 | shall be presence                                 |
      | 2 a          | mcptt-request-uri     | shall be {police}                                 |
      | 2 b          | mcptt-calling-user-id | shall be {alice}                                  |
      | 3            | P-Asserted-Service    | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt    |
      | 5            | Expires               | shall be 0                                        |
      | 6            | P-Asserted-Identity   | shall be {participating PSI} or {terminating PSI} |
      | 10; 9.3.1.2  | pidf/@entity          | shall be {police}                                 |
      | 10; 9.3.1.2  | pidf/tuple/@id        | shall be {alice}                                  |
      | 10 a         | pidf//affiliation     | shall be absent                                   |
      | 10           | pidf/p-id             | shall occur once                                  |

  @id:entity-tag
  Scenario: a later PUBLISH names no entity-tag but the one that the owner gave
    Given the controlling function answers every PUBLISH with 200 and:
      | SIP-ETag | given-by-owner |
    And alice affiliates to "fire"
    And alice is affiliated to "fire"
    When alice de-affiliates from "fire"
    Then the controlling function receives a PUBLISH (9.2.2.2.3 step 17 d) where:
      | RFC 3903 4.1 | SIP-If-Match | shall be absent or given-by-owner |

  @id:one-for-each-group
  Scenario: two groups at once → a PUBLISH for each, with different p-ids
    Given a prearranged group "police" with member alice
    When alice affiliates to "fire" and "police"
    Then the controlling function receives a PUBLISH (9.2.2.2.3 step 17) where:
      | 2 a | mcptt-request-uri | shall be {fire}          |
      |     | pidf/p-id         | is noted as {first p-id} |
    And the controlling function receives a PUBLISH (9.2.2.2.3 step 17) where:
      | 2 a | mcptt-request-uri | shall be {police}         |
      | 7   | pidf/p-id         | shall not be {first p-id} |

  @id:second-client
  Scenario: a second client affiliates → the PUBLISH lists both
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    When alice2 affiliates to "police"
    Then the controlling function receives a PUBLISH where:
      | 4  | Expires                               | shall be 4294967295                                    |
      | 10 | pidf/tuple/status/affiliation/@client | shall consist of {alice client ID}, {alice2 client ID} |

  @id:one-client-leaves
  Scenario: one of two clients de-affiliates → the PUBLISH lists the other
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    And alice2 affiliates to "police"
    And alice2 is affiliated to "police"
    When alice de-affiliates from "police"
    Then the controlling function receives a PUBLISH where:
      | 10 a | pidf/tuple/status/affiliation/@client | shall be {alice2 client ID} |

  @id:one-at-a-time
  Scenario: a second client affiliates before the owner has answered → the next PUBLISH waits for that answer
    Given alice2 is another client of alice
    And the controlling function holds every PUBLISH
    And alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    When alice2 affiliates to "fire"
    And alice2 receives 200
    Then the controlling function receives no PUBLISH (RFC 3903 4)
    When the controlling function answers the PUBLISH with 200
    Then the controlling function receives a PUBLISH (9.2.2.2.3 step 17 a) where:
      | 10 | pidf/tuple/status/affiliation/@client | shall consist of {alice client ID}, {alice2 client ID} |

  @id:refused
  Scenario Outline: the owner answers <status> → the group's entry is removed
    Given a prearranged group "police" with affiliated member alice
    And the controlling function answers every PUBLISH with <status>
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step failure 1) where:
      |  | pidf/@entity             | shall be {alice}         |
      |  | pidf//affiliation/@group | shall not include {fire} |

    Examples:
      | case | status |
      | 3xx  | 380    |
      | 4xx  | 403    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:removal-notified
  Scenario: the owner refuses → a subscriber is told that the entry is gone
    Given a prearranged group "police" with affiliated member alice
    And the controlling function answers every PUBLISH with 403
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    And 5s pass
    Then alice receives a NOTIFY (step failure 1; 9.2.2.2.4) where:
  | 9.3.1.2   | pidf/@entity                          | shall be {alice}              |
  | 9.3.1.2   | pidf/tuple/@id                        | shall be {alice client ID}    |
  | failure 1 | pidf/tuple/status/affiliation/@group  | shall be {police}             |
  | 9.3.1.2   | pidf/tuple/status/affiliation/@status | shall be absent or affiliated |
  | 9.2.2.2.4 | Subscription-State                    | shall be active               |

  @id:timer-f @slow @sip
  Scenario: the owner does not answer → the entry is removed when timer F expires
    Given a prearranged group "police" with affiliated member alice
    And the controlling function holds every PUBLISH
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    And 34s pass
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step failure 1) where:
      |  | pidf/@entity             | shall be {alice}         |
      |  | pidf//affiliation/@group | shall not include {fire} |
