@clause:9A.2.2.3.8 @role:controlling @topology:controlling @needs:functional-alias
Feature: The owner of a functional alias tells who holds it
  The pidf has a functionalAlias element for each holder. They may share a tuple whose id is the alias, or each have
  one whose id is the user.

  Background:
    Given alice is authorised
    And a functional alias "driver" for bob, carol and dave
    And a functional alias "guard" for dave
    And dave has activated "guard"

  @id:holders
  Scenario: two of three listed users hold the alias → the NOTIFY has just those
    Given bob and carol have activated "driver"
    When alice subscribes to the holders of "driver"
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 1; 9A.3.1.2 | pidf/@entity                                         | shall be {driver}                                                 |
      | 3; 9A.3.1.2 | pidf/tuple/@id                                       | shall be {bob} or {carol} or {driver}                             |
      | 2           | pidf/tuple/status/functionalAlias                    | shall occur 2 times                                               |
      | 3; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@user              | shall be {bob client ID} or {carol client ID} or {bob} or {carol} |
      | 3; 9A.3.1.2 | pidf/tuple/status/functionalAlias/@functionalAliasID | shall be absent or {driver}                                       |

  @id:no-holder
  Scenario: the only holder has deactivated → the NOTIFY lists nobody
    Given bob has activated "driver"
    And bob deactivates "driver"
    And bob receives 200
    When alice subscribes to the holders of "driver"
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 1; 9A.3.1.2 | pidf/@entity          | shall be {driver} |
      | 2           | pidf//functionalAlias | shall be absent   |
