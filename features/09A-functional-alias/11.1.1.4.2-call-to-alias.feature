@clause:11.1.1.4.2 @role:controlling @needs:functional-alias @needs:private-call
Feature: The controlling function receives a call to a functional alias
  A private call is redirected to one holder, and a first-to-answer call goes to them all. Dave may activate the alias,
  but has not.

  Background:
    Given alice is authorised
    And a functional alias "driver" for bob, carol and dave

  @id:alias-redirected @topology:controlling
  Scenario: a private call → 300 with one of the holders, and nobody is invited
    Given bob and carol have activated "driver"
    When alice calls "driver"
    Then alice receives 300 (step 8a c) where:
      | 8a c A       | Contact           | shall be a SIP URI        |
      | 8a a; 8a c B | mcptt-request-uri | shall be {bob} or {carol} |
    And bob receives no INVITE (step 8a c B)
    And carol receives no INVITE (step 8a c B)

  @id:alias-redirected-client @topology:server
  Scenario: a client's private call → 300 with the holder, whom the client can then call
    Given bob has activated "driver"
    When alice calls "driver"
    Then alice receives 300 (step 8a c) where:
      | 8a a; 8a c B | mcptt-request-uri | shall be {bob} |
    And bob receives no INVITE (step 8a c B)
    When alice calls bob with:
      | called-functional-alias-URI | {driver} |
    Then bob receives an INVITE (step 13)

  @id:alias-first-to-answer @needs:first-to-answer-call
  Scenario: a first-to-answer call → each holder is invited, and told which alias was called
    Given bob and carol hold every INVITE
    And bob and carol have activated "driver"
    When alice calls "driver" with:
      | session-type | first-to-answer |
    Then bob receives an INVITE (step 12 a; step 12 d) where:
      | 12 c                    | called-functional-alias-URI  | shall be {driver} |
      | 12 d                    | mcptt-request-uri            | shall be {bob}    |
      | 12 d; 6.3.3.1.2 step 11 | call-to-functional-alias-ind | shall be true     |
    And carol receives an INVITE (step 12 a; step 12 d) where:
      | 12 c | called-functional-alias-URI | shall be {driver} |
      | 12 d | mcptt-request-uri           | shall be {carol}  |
    And dave receives no INVITE (step 12 a)
    When carol answers the INVITE with 200
    Then alice receives 200 (step first 7)

  @id:alias-without-holder @sip
  Scenario Outline: a <case> call to an alias that nobody holds any more → 403 warning 145
    Given bob has activated "driver"
    And bob deactivates "driver"
    And "driver" is not activated for bob
    When alice calls "driver" with:
      | session-type | <case> |
    Then alice receives 403 with warning "145 unable to determine called party" (step <step>)
    And bob receives no INVITE (step <step>)

    Examples:
      | case    | step |
      | private | 8a b |

    @needs:first-to-answer-call
    Examples:
      | case            | step |
      | first-to-answer | 12 b |
