@clause:9A.4.2.3.2 @role:controlling @needs:functional-alias @needs:functional-alias-binding
Feature: The controlling function keeps the bindings of functional aliases to groups
  A user has at most one alias in a group, so warning 178 shows what is stored. The earlier 9A asserts the user or the
  sender in the 200 where V18.5.0 asserts the PSI, so each passes.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated member alice
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And the user profile of alice and bob has:
      | allow-functional-alias-binding-with-group | true |
    And alice has activated "driver"
    And alice has activated "guard"

  @id:header-fields @topology:controlling
  Scenario: a binding → 200 with an asserted identity
    When alice binds "driver" to "fire"
    Then alice receives 200 (step 8) where:
      | 7 a | P-Asserted-Identity | shall be {controlling PSI} or {alice IMPU} or {participating PSI} |

  @id:bound-to-another
  Scenario Outline: an alias is bound to two groups, and another is asked for the <case> → 403 warning 178
    When alice binds "driver" to "fire" and "police"
    Then alice receives 200 (step 6 a; step 8)
    When alice binds "guard" to <group>
    Then alice receives 403 with warning "178 MCPTT group binding already exists with other functional alias" (step 5; step 6 a)

    Examples:
      | case   | group    |
      | first  | "fire"   |
      | second | "police" |

  @id:one-of-several-bound @sip
  Scenario: one of the listed groups has another alias → 403 warning 178, and the other group stays free
    Given alice binds "driver" to "police"
    And alice receives 200
    When alice binds "guard" to "fire" and "police"
    Then alice receives 403 with warning "178 MCPTT group binding already exists with other functional alias" (step 5)
    When alice binds "driver" to "fire"
    Then alice receives 200 (step 5)

  @id:no-conflict
  Scenario Outline: after a binding, <user> binds <alias> to <group> → 200
    Given bob has activated "guard"
    And alice binds "driver" to "fire"
    And alice receives 200
    When <user> binds <alias> to <group>
    Then <user> receives 200 (step 5; step 8)

    Examples:
      | case        | user  | alias    | group    |
      | same-alias  | alice | "driver" | "fire"   |
      | other-group | alice | "guard"  | "police" |
      | other-user  | bob   | "guard"  | "fire"   |

  @id:unbind
  Scenario: the alias is unbound from one of two groups → only that group is free for another
    Given alice binds "driver" to "fire" and "police"
    And alice receives 200
    When alice unbinds "driver" from "fire"
    Then alice receives 200 (step 6 b; step 8)
    When alice binds "guard" to "fire"
    Then alice receives 200 (step 6 b)
    When alice binds "guard" to "police"
    Then alice receives 403 with warning "178 MCPTT group binding already exists with other functional alias" (step 6 b)

  @id:other-alias-deactivated
  Scenario: the user gives up another alias and activates it again → the binding stays
    Given alice binds "driver" to "fire"
    And alice receives 200
    And alice deactivates "guard"
    And alice receives 200
    And "guard" is not activated for alice
    And alice has activated "guard"
    When alice binds "guard" to "fire"
    Then alice receives 403 with warning "178 MCPTT group binding already exists with other functional alias" (step 5)

  @id:no-icsi @topology:controlling @sip
  Scenario: no Accept-Contact has the MCPTT ICSI → 403, and nothing is bound
    When alice binds "driver" to "fire" with:
      | Accept-Contact | *;+g.3gpp.mcptt;require;explicit |
    Then alice receives 403 (step 2)
    When alice binds "guard" to "fire"
    Then alice receives 200 (step 2)

  @id:incomplete @topology:controlling @sip
  Scenario Outline: alice <binds> a group without <field> → 403 warning 177
    When alice <binds> "fire" with:
      | <field> | absent |
    Then alice receives 403 with warning "177 unable to determine target functional alias or group for creating/removing a binding information for the MCPTT user" (step <step>)

    Examples:
      | case             | binds                 | field            | step |
      | bind-no-groups   | binds "driver" to     | resource-lists   | 3    |
      | bind-no-alias    | binds "driver" to     | binding-fa-uri   | 3    |
      | no-indicator     | binds "driver" to     | binding-ind      | 3    |
      | unbind-no-groups | unbinds "driver" from | resource-lists   | 4    |
      | unbind-no-alias  | unbinds "driver" from | unbinding-fa-uri | 4    |
