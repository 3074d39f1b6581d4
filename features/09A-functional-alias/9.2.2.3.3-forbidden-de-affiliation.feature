@clause:9.2.2.3.3 @role:controlling @topology:controlling @needs:functional-alias
Feature: A functional alias keeps its holder in a group
  The group document names aliases whose holders may not de-affiliate, or whose last bound holder may not.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a functional alias "driver" for alice and bob
    And a functional alias "guard" for bob

  @id:alias-forbids-leaving
  Scenario: the holder of a listed alias gets 403, and the holder of another may leave
    Given the group document of "fire" has:
      | forbidden-deaffiliation-FAs | {driver} |
    And alice has activated "driver"
    And bob has activated "guard"
    When alice de-affiliates from "fire"
    Then alice receives 403 (step 10 a0 i)
    And alice is affiliated to "fire" (step 10 a0 i)
    When bob de-affiliates from "fire"
    Then bob receives 200 (step 10 a0 i)
    And bob is not affiliated to "fire" (step 10 a)

  @id:alias-holder-affiliates
  Scenario: the holder of a listed alias affiliates at a second client → 200
    Given the group document of "fire" has:
      | forbidden-deaffiliation-FAs | {driver} |
    And alice2 is another client of alice
    And alice has activated "driver"
    When alice2 affiliates to "fire"
    Then alice2 receives 200 (step 6; step 10)
    And alice2 is affiliated to "fire" (step 11 c i)

  @id:alias-forbids-last-leaving @needs:functional-alias-binding
  Scenario: the only user who has bound a listed alias → 403
    Given the group document of "fire" has:
      | forbidden-deaffiliation-if-last-FAs | {driver} |
    And the user profile of alice has:
      | allow-functional-alias-binding-with-group | true |
    And alice has activated "driver"
    And alice binds "driver" to "fire"
    And alice receives 200
    When alice de-affiliates from "fire"
    Then alice receives 403 (step 10 a0 ii)
    And alice is affiliated to "fire" (step 10 a0 ii)

  @id:other-alias-bound @needs:functional-alias-binding
  Scenario: another user has since bound a different alias → still 403
    Given the group document of "fire" has:
      | forbidden-deaffiliation-if-last-FAs | {driver} |
    And the user profile of alice and bob has:
      | allow-functional-alias-binding-with-group | true |
    And alice has activated "driver"
    And bob has activated "guard"
    And alice binds "driver" to "fire"
    And alice receives 200
    And bob binds "guard" to "fire"
    And bob receives 200
    When alice de-affiliates from "fire"
    Then alice receives 403 (step 10 a0 ii)
    And alice is affiliated to "fire" (step 10 a0 ii)

  @id:alias-holder-not-last @needs:functional-alias-binding
  Scenario: another user has bound the alias since → 200
    Given the group document of "fire" has:
      | forbidden-deaffiliation-if-last-FAs | {driver} |
    And the user profile of alice and bob has:
      | allow-functional-alias-binding-with-group | true |
    And alice and bob have activated "driver"
    And alice binds "driver" to "fire"
    And alice receives 200
    And bob binds "driver" to "fire"
    And bob receives 200
    When alice de-affiliates from "fire"
    Then alice receives 200 (step 10 a0 ii)
    And alice is not affiliated to "fire" (step 10 a)
