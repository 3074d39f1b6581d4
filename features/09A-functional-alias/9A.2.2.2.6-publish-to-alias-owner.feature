@clause:9A.2.2.2.6 @role:participating @topology:participating @needs:functional-alias
Feature: The PUBLISH to the server that owns the functional alias
  The participating function passes each change on, for one user and one alias at a time. The text gives the tuple's id
  as the user and as the alias, so either passes. Step "failure 1" is that of the last list.

  Background:
    Given a functional alias "driver" for alice
    And a functional alias "guard" for alice

  @id:activation @sip
  Scenario: an activation → a PUBLISH that names the alias and the user
    When alice activates "driver"
    Then the controlling function receives a PUBLISH (9A.2.2.2.3 step 15 a) where:
      | 1            | Request-URI                                          | shall be {controlling PSI}                        |
      | RFC 3903 4.1 | Event                                                | shall be presence                                 |
      | 2 a          | mcptt-request-uri                                    | shall be {driver}                                 |
      | 2 b          | mcptt-calling-user-id                                | shall be {alice}                                  |
      | 3            | P-Asserted-Service                                   | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt    |
      | 4            | Expires                                              | shall be 4294967295                               |
      | 6            | P-Asserted-Identity                                  | shall be {participating PSI} or {terminating PSI} |
      | 10; 9A.3.1.2 | pidf/@entity                                         | shall be {driver}                                 |
      | 10; 9A.3.1.2 | pidf/tuple/@id                                       | shall be {alice} or {driver}                      |
      | 10           | pidf/tuple/status/functionalAlias                    | shall occur once                                  |
      | 10; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@user              | shall be {alice client ID} or {alice}             |
      | 10           | pidf/tuple/status/functionalAlias/@expires           | shall be absent                                   |
      | 10 a         | pidf//take-over                                      | shall be absent or false                          |
      | 10           | pidf/p-id-fa                                         | shall occur once                                  |
      | 10; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be absent or {driver}                       |
      | 10 a         | pidf/tuple/status/functionalAlias/@status            | shall be absent or activating or activated        |

  @id:deactivation
  Scenario: a deactivation → a PUBLISH with Expires 0 and no holder
    Given alice has activated "driver"
    When alice deactivates "driver"
    Then the controlling function receives a PUBLISH (9A.2.2.2.3 step 15 d) where:
      | 1            | Request-URI           | shall be {controlling PSI}                        |
      | RFC 3903 4.1 | Event                 | shall be presence                                 |
      | 2 a          | mcptt-request-uri     | shall be {driver}                                 |
      | 2 b          | mcptt-calling-user-id | shall be {alice}                                  |
      | 3            | P-Asserted-Service    | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt    |
      | 5            | Expires               | shall be 0                                        |
      | 6            | P-Asserted-Identity   | shall be {participating PSI} or {terminating PSI} |
      | 10; 9A.3.1.2 | pidf/@entity          | shall be {driver}                                 |
      | 10; 9A.3.1.2 | pidf/tuple/@id        | shall be {alice} or {driver}                      |
      | 10 a         | pidf//functionalAlias | shall be absent                                   |
      | 10           | pidf/p-id-fa          | shall occur once                                  |

  @id:entity-tag
  Scenario: a later PUBLISH names no entity-tag but the one that the owner gave
    Given the controlling function answers every PUBLISH with 200 and:
      | SIP-ETag | given-by-owner |
    And alice has activated "driver"
    When alice deactivates "driver"
    Then the controlling function receives a PUBLISH (9A.2.2.2.3 step 15 d) where:
      | RFC 3903 4.1 | SIP-If-Match | shall be absent or given-by-owner |

  @id:one-for-each-alias
  Scenario: two aliases at once → a PUBLISH for each, with different p-id-fa values
    When alice activates "driver" and "guard"
    Then the controlling function receives a PUBLISH (9A.2.2.2.3 step 15) where:
      | 2 a | mcptt-request-uri | shall be {driver}           |
      |     | pidf/p-id-fa      | is noted as {first p-id-fa} |
    And the controlling function receives a PUBLISH (9A.2.2.2.3 step 15) where:
      | 2 a | mcptt-request-uri | shall be {guard}             |
      | 7   | pidf/p-id-fa      | shall not be {first p-id-fa} |

  @id:near-expiry
  Scenario: the owner grants only a short time → another PUBLISH before it is over
    Given the controlling function ignores alias changes
    And alice activates "driver"
    And the controlling function receives a PUBLISH
    When the controlling function reports that alice has activated "driver" for 8s
    And 6s pass
    Then the controlling function receives a PUBLISH (9A.2.2.2.7 step NOTIFY 1) where:
      | 2 a | mcptt-request-uri     | shall be {driver}   |
      | 2 b | mcptt-calling-user-id | shall be {alice}    |
      | 4   | Expires               | shall be 4294967295 |

  @id:refused
  Scenario Outline: the owner answers <status> → the entry of that alias is removed
    Given alice has activated "guard"
    And the controlling function answers every PUBLISH with <status>
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step failure 1) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {guard} |

    Examples:
      | case | status |
      | 3xx  | 380    |
      | 4xx  | 403    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:removal-notified
  Scenario: the owner refuses → a subscriber is told that the entry is gone
    Given alice has activated "guard"
    And the controlling function answers every PUBLISH with 403
    And alice subscribes to the functional aliases of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    And 5s pass
    Then alice receives a NOTIFY (step failure 1; 9A.2.2.2.4) where:
  | 9A.3.1.2   | pidf/@entity                                         | shall be {alice}             |
  | 9A.3.1.2   | pidf/tuple/@id                                       | shall be {alice client ID}   |
  | failure 1  | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be {guard}             |
  | 9A.3.1.2   | pidf/tuple/status/functionalAlias/@status            | shall be absent or activated |
  | 9A.2.2.2.4 | Subscription-State                                   | shall be active              |

  @id:timer-f @slow @sip
  Scenario: the owner does not answer → the entry is removed when timer F expires
    Given alice has activated "guard"
    And the controlling function holds every PUBLISH
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    And 34s pass
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step failure 1) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {guard} |
