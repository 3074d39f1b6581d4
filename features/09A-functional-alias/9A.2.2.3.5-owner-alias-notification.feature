@clause:9A.2.2.3.5 @role:controlling @topology:controlling @needs:functional-alias
Feature: The owner of a functional alias notifies a user's status
  The pidf is about the alias, and tells of the watched user alone. The text gives the tuple's id as the user and as
  the alias, so either passes.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a functional alias "driver" for alice and bob
    And bob has activated "driver"

  @id:body
  Scenario: the NOTIFY names the alias, the watched user alone and the expiry
    Given alice has activated "driver"
    When alice subscribes to the status of "driver"
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 1; 9A.3.1.2 | pidf/@entity                                         | shall be {driver}                     |
      | 3; 9A.3.1.2 | pidf/tuple                                           | shall occur once                      |
      | 2; 9A.3.1.2 | pidf/tuple/@id                                       | shall be {alice} or {driver}          |
      | 2           | pidf/tuple/status/functionalAlias                    | shall occur once                      |
      | 3; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@user              | shall be {alice client ID} or {alice} |
      | 3 a         | pidf/tuple/status/functionalAlias/@expires           | shall be a future time                |
      | 3; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be absent or {driver}           |

  @id:not-a-holder
  Scenario: only another user holds the alias → the NOTIFY lists nobody
    When alice subscribes to the status of "driver"
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 1; 9A.3.1.2 | pidf/@entity          | shall be {driver} |
      | 2           | pidf//functionalAlias | shall be absent   |

  @id:activated
  Scenario: the user activates → the NOTIFY lists the user, with that PUBLISH's p-id-fa
    Given alice subscribes to the status of "driver"
    And alice receives 200
    And alice receives a NOTIFY
    When alice activates "driver"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4; 9A.2.2.3.3 step 14) where:
      | 3 a                     | pidf/tuple/status/functionalAlias/@expires           | shall be a future time                |
      | 3 b; 9A.2.2.3.3 step 13 | pidf/p-id-fa                                         | shall be as in alice's PUBLISH        |
      | 2; 9A.3.1.2             | pidf/tuple/@id                                       | shall be {alice} or {driver}          |
      | 3; 9A.3.1.2             | pidf/tuple/status/functionalAlias/@user              | shall be {alice client ID} or {alice} |
      | 3; 9A.3.1.2             | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be absent or {driver}           |
      | 9A.2.2.3.4              | Subscription-State                                   | shall be active                       |

  @id:other-user
  Scenario: another user activates → no NOTIFY tells of that user
    Given bob subscribes to the status of "driver"
    And bob receives 200
    And bob receives a NOTIFY
    When alice activates "driver"
    And "driver" is activated for alice
    Then bob receives no NOTIFY (step 2; step 3) where:
      |  | pidf/tuple/@id | shall include {alice} |
    And bob receives no NOTIFY (step 2; step 3) where:
      |  | pidf//functionalAlias/@user | shall include {alice client ID} |

  @id:deactivated
  Scenario: the user deactivates → the NOTIFY lists nobody, with that PUBLISH's p-id-fa
    Given bob subscribes to the status of "driver"
    And bob receives 200
    And bob receives a NOTIFY
    When bob deactivates "driver"
    And bob receives 200
    And 5s pass
    Then bob receives a NOTIFY (step 4; 9A.2.2.3.3 step 14) where:
      | 1; 9A.3.1.2             | pidf/@entity          | shall be {driver}            |
      | 3                       | pidf//functionalAlias | shall be absent              |
      | 3 b; 9A.2.2.3.3 step 13 | pidf/p-id-fa          | shall be as in bob's PUBLISH |
