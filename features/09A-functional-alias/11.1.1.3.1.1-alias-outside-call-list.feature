@clause:11.1.1.3.1.1 @role:participating @needs:functional-alias @needs:private-call
Feature: A call to a functional alias and the caller's list of users
  The list of users whom the caller may call does not apply to a private call to an alias.

  @id:alias-outside-call-list @topology:server @sip
  Scenario: a caller who may call only listed users calls an alias → 300, not warning 144
    Given bob is authorised
    And a functional alias "guard" for bob
    And the user profile of alice has:
      | PrivateCallList                | {bob} |
      | allow-private-call-to-any-user | false |
    And bob has activated "guard"
    When alice calls "guard"
    Then alice receives 300 (step 11 e iii)
