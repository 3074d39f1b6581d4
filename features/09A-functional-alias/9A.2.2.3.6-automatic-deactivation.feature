@clause:9A.2.2.3.6 @role:controlling @needs:functional-alias @needs:deactivates-unlisted-alias-holder=true
Feature: An administrator deactivates a user's functional alias
  The clause leaves the means open. Here the user is taken out of the alias's list.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a functional alias "driver" for alice and bob
    And alice and bob have activated "driver"

  @id:removed
  Scenario: the user's serving server is told, and the other holder stays
    Given alice subscribes to the status of "driver"
    And alice receives 200
    And alice receives a NOTIFY
    When alice is removed from "driver"
    And 5s pass
    Then alice receives a NOTIFY (step 3) where:
      | 3 | pidf                  | shall be present |
      | 2 | pidf//functionalAlias | shall be absent  |
    And "driver" is activated for bob (step 2 b)

  @id:removed-tuple @topology:controlling
  Scenario: that NOTIFY is about no other alias or user
    Given alice subscribes to the status of "driver"
    And alice receives 200
    And alice receives a NOTIFY
    When alice is removed from "driver"
    And 5s pass
    Then alice receives a NOTIFY (step 3) where:
      | 3; 9A.3.1.2 | pidf/@entity   | shall be {driver}                      |
      | 3; 9A.3.1.2 | pidf/tuple/@id | shall be absent or {alice} or {driver} |

  @id:other-subscription-stays @topology:controlling
  Scenario: the other holder's subscription goes on, and tells of a later change
    Given bob subscribes to the status of "driver"
    And bob receives 200
    And bob receives a NOTIFY
    And alice is removed from "driver"
    When bob deactivates "driver"
    And bob receives 200
    And 5s pass
    Then bob receives a NOTIFY (9A.2.2.3.4) where:
      | 9A.3.1.2          | pidf/@entity          | shall be {driver} |
      | 9A.2.2.3.5 step 3 | pidf//functionalAlias | shall be absent   |
