@clause:9A.2.2.2.4 @role:participating @needs:functional-alias
Feature: Subscription to a user's functional aliases
  A user may watch that user's own aliases, and with permission another's. The clause asks for a right to modify them;
  TS 24.484 has one to query them and one to take them over, so an authorised user here has both.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a functional alias "driver" for alice

  @id:own-status @sip
  Scenario: the user's own status → 200 and a NOTIFY
    Given alice has activated "driver"
    When alice subscribes to the functional aliases of alice
    Then alice receives 200 (step 5) where:
      | 5; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 5                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |   | Event              | shall be presence             |
      |   | Subscription-State | shall be active or terminated |
      |   | Subscription-State | should be active              |
      | 1 | pidf/@entity       | shall be {alice}              |

  @id:fetch
  Scenario: Expires 0 → 200, and the status in a last NOTIFY
    Given alice has activated "driver"
    When alice subscribes to the functional aliases of alice with:
      | Expires | 0 |
    Then alice receives 200 (step 5)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |  | Subscription-State                       | shall be terminated |
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver}   |

  @id:change-is-notified
  Scenario: the status changes → a NOTIFY
    Given alice subscribes to the functional aliases of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice activates "driver"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY where:
      |          | pidf//functionalAlias/@functionalAliasID | shall be {driver}            |
      |          | pidf//functionalAlias/@status            | shall be absent or activated |
      | 9A.3.1.2 | pidf/@entity                             | shall be {alice}             |
      | 9A.3.1.2 | pidf/tuple/@id                           | shall be {alice client ID}   |
      |          | Subscription-State                       | shall be active              |

  @id:ended
  Scenario: the client ends the subscription → a last NOTIFY, and none for a later change
    Given alice subscribes to the functional aliases of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (RFC 6665 4.2.1.4)
    And alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      |  | Subscription-State | shall be terminated |
    When alice activates "driver"
    And alice receives 200
    Then alice receives no NOTIFY

  @id:by-authorised-user
  Scenario: an authorised user watches another → 200, and the other's status
    Given the user profile of bob has:
      | allow-query-functional-alias-other-user    | true |
      | allow-takeover-functional-alias-other-user | true |
    And alice has activated "driver"
    When bob subscribes to the functional aliases of alice
    Then bob receives 200 (step 4; step 5)
    And bob receives a NOTIFY (step 1) where:
      |  | pidf/@entity                             | shall be {alice}  |
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver} |

  @id:by-unauthorised-user
  Scenario: a user without the right watches another → 403
    Given bob is authorised
    And alice has activated "driver"
    When bob subscribes to the functional aliases of alice
    Then bob receives 403 (step 2; step 4)
    And bob receives no NOTIFY (step 4) where:
      |  | pidf | shall be present |

  @id:terminating-authorised @topology:participating
  Scenario: at the terminating PSI, the calling user is authorised → 200, and the served user's status
    Given the user profile of bob has:
      | allow-query-functional-alias-other-user    | true |
      | allow-takeover-functional-alias-other-user | true |
    And alice has activated "driver"
    When the partner system subscribes to the functional aliases of alice with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 200 (step 3; step 5)
    And the partner system receives a NOTIFY (step 1) where:
      |  | pidf/@entity                             | shall be {alice}  |
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver} |

  @id:terminating-unauthorised @topology:participating @sip
  Scenario: at the terminating PSI, the calling user is not authorised → 403
    Given bob is authorised
    And alice has activated "driver"
    When the partner system subscribes to the functional aliases of alice with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 403 (step 3; step 4)
    And the partner system receives no NOTIFY (step 4) where:
      |  | pidf | shall be present |
