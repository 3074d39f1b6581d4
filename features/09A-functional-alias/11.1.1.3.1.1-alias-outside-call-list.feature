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

  @id:first-to-answer-alias-outside-call-list @topology:server @needs:first-to-answer-call
  Scenario: a first-to-answer call to an alias has no such exception → 403 warning 153
    Given bob and carol are authorised
    And a functional alias "guard" for bob
    And the user profile of alice has:
      | PrivateCallList                | {carol} |
      | allow-private-call-to-any-user | false   |
    And bob has activated "guard"
    When alice calls "guard" with:
      | session-type | first-to-answer |
      | Answer-Mode  | absent          |
    Then alice receives 403 with warning "153 user not authorised to call any of the users requested in the first-to-answer call" (step 12)
    And bob receives no INVITE (step 12)
