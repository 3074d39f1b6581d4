@clause:9A.2.2.2.5 @role:participating @needs:functional-alias
Feature: Notification of a user's functional aliases
  The pidf has one tuple, and in it the aliases that have neither expired nor been deactivated. 9A.3.1.2 makes the
  "status" attribute optional, so it is judged only if present.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And alice has activated "driver"

  @id:body
  Scenario: the NOTIFY names the user, the client and that user's alias
    Given bob has activated "guard"
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 3) where:
      | 2; 9A.3.1.2 | pidf/@entity                                         | shall be {alice}             |
      | 2; 9A.3.1.2 | pidf/tuple                                           | shall occur once             |
      | 2; 9A.3.1.2 | pidf/tuple/@id                                       | shall be {alice client ID}   |
      | 2; 9A.3.1.2 | pidf/tuple/status                                    | shall occur once             |
      | 2; 9A.3.1.2 | pidf/tuple/status/functionalAlias                    | shall occur once             |
      | 1; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be {driver}            |
      | 2; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@status            | shall be absent or activated |

  @id:p-id-fa
  Scenario: a PUBLISH causes the NOTIFY → it has that PUBLISH's p-id-fa
    Given alice subscribes to the functional aliases of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice activates "guard"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 3; 9A.2.2.2.3 step 17) where:
      | 2 c; 9A.2.2.2.3 step 16 | pidf/p-id-fa                                               | shall be as in alice's PUBLISH     |
      | 2                       | pidf//functionalAlias/@functionalAliasID                   | shall consist of {driver}, {guard} |
      | 2; 9A.3.1.2             | pidf/@entity                                               | shall be {alice}                   |
      | 2; 9A.3.1.2             | pidf/tuple/@id                                             | shall be {alice client ID}         |
      | 2; 9A.3.1.2             | pidf//functionalAlias[@functionalAliasID={driver}]/@status | shall be absent or activated       |
      | 9A.2.2.2.4              | Subscription-State                                         | shall be active                    |

  @id:deactivated-alias
  Scenario: the user has given up an alias → the NOTIFY no longer lists it
    Given alice has activated "guard"
    And alice subscribes to the functional aliases of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice deactivates "guard"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 3) where:
      | 2 b | pidf//functionalAlias/@functionalAliasID | shall be {driver} |

  @id:expired-entry @topology:participating @slow
  Scenario: the owner never confirms a deactivation → the alias is listed as deactivating, until twice timer F has passed
    A PUBLISH in between, which leaves the alias out again, does not prolong that.

    Given alice has activated "guard"
    And the controlling function ignores alias changes
    When alice deactivates "guard"
    And alice receives 200
    When alice subscribes to the functional aliases of alice with:
      | Expires | 0 |
    Then alice receives a NOTIFY (step 3) where:
      | 2                       | pidf//functionalAlias/@functionalAliasID                  | shall consist of {driver}, {guard} |
      | 9A.2.2.2.3 step 12 b ii | pidf//functionalAlias[@functionalAliasID={guard}]/@status | shall be absent or deactivating    |
    When 30s pass
    And alice activates "driver"
    And alice receives 200
    And 36s pass
    When alice subscribes to the functional aliases of alice
    Then alice receives a NOTIFY (step 3) where:
      | 2 a; 9A.2.2.2.3 step 12 b ii | pidf//functionalAlias/@functionalAliasID | shall be {driver} |
