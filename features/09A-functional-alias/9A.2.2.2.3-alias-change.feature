@clause:9A.2.2.2.3 @role:participating @needs:functional-alias
Feature: A client changes its functional aliases
  Each PUBLISH lists all the aliases that the user wants. The 200 promises nothing, so each scenario also looks at the
  effect.

  Background:
    Given a functional alias "driver" for alice and bob
    And a functional alias "guard" for alice

  @id:activate
  Scenario: a new alias → 200, and it is activated for that user alone
    When alice activates "driver"
    Then alice receives 200 (step 8) where:
      | 6; 8 a        | Expires  | shall be at least 1 |
      | 8; RFC 3903 6 | SIP-ETag | shall occur once    |
    And "driver" is activated for alice (step 12 c; step 15 a)
    And "driver" is not activated for bob (step 10)

  @id:several-aliases
  Scenario: two aliases in one PUBLISH → both are activated
    When alice activates "driver" and "guard"
    And alice receives 200
    Then "driver" is activated for alice (step 12 c)
    And "guard" is activated for alice (step 12 c)

  @id:alias-added
  Scenario: a further alias → the earlier one stays
    Given alice has activated "guard"
    When alice activates "driver"
    Then alice receives 200 (step 8)
    And "driver" is activated for alice (step 12 c)
    And "guard" is activated for alice (step 12 a i)

  @id:refresh
  Scenario: the same alias again → 200, and it stays activated
    Given alice has activated "driver"
    When alice activates "driver"
    Then alice receives 200 (step 8) where:
      | 6; 8 a | Expires | shall be at least 1 |
    And "driver" is activated for alice (step 12 a)

  @id:alias-left-out
  Scenario: an alias is no longer listed → only that one is deactivated
    Given alice has activated "driver"
    And alice has activated "guard"
    When alice deactivates "driver"
    Then alice receives 200 (step 8)
    And "driver" is not activated for alice (step 12 b ii; step 15 d)
    And "guard" is activated for alice (step 12 a i)

  @id:expires-zero
  Scenario: Expires 0 → every alias of the user is deactivated
    Given alice has activated "driver"
    And alice has activated "guard"
    When alice deactivates "driver" and "guard"
    Then alice receives 200 (step 8) where:
      | 7; 8 a | Expires | shall be 0 |
    And "driver" is not activated for alice (step 13)
    And "guard" is not activated for alice (step 13)

  @id:expires-zero-with-aliases
  Scenario: Expires 0, though the pidf lists aliases → the activation ends, and none begins
    Given alice has activated "guard"
    When alice activates "driver" with:
      | Expires | 0 |
    Then alice receives 200 (step 8)
    And "guard" is not activated for alice (step 13)
    And "driver" is not activated for alice (step 12)

  @id:activate-again
  Scenario: an alias that the user has given up → it is activated again
    Given alice has activated "driver"
    And alice deactivates "driver"
    And alice receives 200
    And "driver" is not activated for alice
    When alice activates "driver"
    Then alice receives 200 (step 8)
    And "driver" is activated for alice (step 12 c; step 15 b)

  @id:other-client-logs-off
  Scenario: another client of the user logs off → the alias, which is the user's, stays activated
    Given alice2 is another client of alice
    And alice has activated "driver"
    When alice2 logs off
    And alice2 receives 200
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (9A.2.2.2.2) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver}            |
      |  | pidf//functionalAlias/@status            | shall be absent or activated |

  # The earlier 9A makes it "activated" at once, and then has no reason to tell the owner.
  @id:activate-while-deactivating @topology:participating
  Scenario: an alias whose deactivation is not yet confirmed → it is wanted again
    Given alice has activated "driver"
    And the controlling function ignores alias changes
    And alice deactivates "driver"
    And alice receives 200
    When alice activates "driver"
    And alice receives 200
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | 12 a i  | pidf//functionalAlias/@functionalAliasID | shall be {driver}                          |
      | 12 a ii | pidf//functionalAlias/@status            | shall be absent or activating or activated |
      | 12 a i  | pidf//functionalAlias                    | shall occur once                           |

  @id:interval-too-brief @sip
  Scenario Outline: Expires is <expires> → 423
    When alice activates "driver" with:
      | Expires | <expires> |
    Then alice receives 423 (step 5) where:
      | 5 | Min-Expires | shall be 4294967295 |
    And "driver" is not activated for alice (step 5)

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:wrong-entity
  Scenario: the pidf is about another user → 200, and nothing changes
    When alice activates "driver" with:
      | pidf/@entity | {bob} |
    Then alice receives 200 (step 8)
    And "driver" is not activated for alice (step 9)
    And "driver" is not activated for bob (step 9)

  @id:unknown-entity-tag @needs:publish-by-entity-tag=true @sip
  Scenario: an entity-tag that the server never gave → 412, and no activation
    When alice activates "driver" with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 8; RFC 3903 6)
    And "driver" is not activated for alice (RFC 3903 6)

  @id:refresh-without-body
  Scenario: a refresh that has only the entity-tag → the alias stays activated
    The clause is for a PUBLISH with bodies, so the answer is not judged.

    Given alice has activated "driver"
    When alice activates "driver" with:
      | pidf       | absent |
      | mcptt-info | absent |
    And alice receives a final response
    Then "driver" is activated for alice (RFC 3903 4.3)

  @id:removal-without-body @needs:publish-by-entity-tag=true
  Scenario: a removal that has only the entity-tag → 200, and the alias is deactivated
    Given alice has activated "driver"
    When alice deactivates "driver" with:
      | pidf       | absent |
      | mcptt-info | absent |
    Then alice receives 200 (RFC 3903 6)
    And "driver" is not activated for alice (step 13; RFC 3903 6)

  @id:unknown-system @needs:routes-unknown-groups=false
  Scenario: one of two aliases has no known owner → only the other is activated
    An identity in an unknown system stands for that alias.

    Given a group "elsewhere" of an unknown system
    And the user profile of alice has:
      | FunctionalAliasList | {driver}, {elsewhere} |
    When alice activates "driver" with:
      | pidf/tuple/status/functionalAlias[@functionalAliasID={elsewhere}] | present |
    Then alice receives 200 (step 8)
    And "driver" is activated for alice (step 15 a)
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (9A.2.2.2.6 step 1) where:
      |  | pidf//functionalAlias[@functionalAliasID={elsewhere}]/@status | shall be absent or activating |

  @id:by-another-user
  Scenario: a user activates an alias for another → 403
    When bob activates "driver" for alice
    Then bob receives 403 (step 2; step 4)
    And "driver" is not activated for alice (step 4)

  @id:ended-by-another-user
  Scenario: a user deactivates another's alias → 403
    Given alice has activated "driver"
    When bob deactivates "driver" for alice
    Then bob receives 403 (step 2; step 4)
    And "driver" is activated for alice (step 4)

  @id:terminating-same-user @topology:participating
  Scenario: at the terminating PSI, the calling user is the served one → 200, and the alias is activated
    When the partner system activates "driver" for alice with:
      | mcptt-calling-user-id | {alice} |
    Then the partner system receives 200 (step 3; step 8)
    And "driver" is activated for alice (step 1; step 3)

  @id:terminating-another-user @topology:participating @sip
  Scenario: at the terminating PSI, the calling user is another → 403
    When the partner system activates "driver" for alice with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 403 (step 3; step 4)
    And "driver" is not activated for alice (step 4)
