@clause:6.3.3.4 @role:controlling @needs:conference-event @needs:functional-alias @needs:alias-in-conference-state=true
Feature: A participant's functional alias in the conference state
  A server need not name it. One that does names the alias that the user has bound to this group, by a MESSAGE or by
  using it in the call.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated member bob
    And a functional alias "driver" for alice and bob
    And the user profile of alice and bob has:
      | allow-functional-alias-binding-with-group | true |
    And alice and bob have activated "driver"

  @id:alias-of-call
  Scenario: the caller uses an alias → only the caller's endpoint has it
    Given alice calls "fire" with:
      | functional-alias-URI | {driver} |
    And the call is set up with bob
    When bob subscribes to the conference events of "fire"
    Then bob receives a NOTIFY where:
      | body 2 b iii | conference-info/users/user[@entity={alice}]/endpoint/functional-alias | shall be {driver} |
      | body 2 b iii | conference-info/users/user[@entity={bob}]/endpoint/functional-alias   | shall be absent   |

  @id:alias-of-binding @needs:functional-alias-binding
  Scenario: one user has bound the alias to this group, and one to another → only the first has it
    Given alice binds "driver" to "fire"
    And alice receives 200
    And bob binds "driver" to "police"
    And bob receives 200
    And alice calls "fire"
    And the call is set up with bob
    When bob subscribes to the conference events of "fire"
    Then bob receives a NOTIFY where:
      | body 2 b iii | conference-info/users/user[@entity={alice}]/endpoint/functional-alias | shall be {driver} |
      | body 2 b iii | conference-info/users/user[@entity={bob}]/endpoint/functional-alias   | shall be absent   |
