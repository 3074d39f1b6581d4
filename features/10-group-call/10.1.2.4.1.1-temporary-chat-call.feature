@clause:10.1.2.4.1.1 @role:controlling @needs:temporary-group @needs:chat-call
Feature: A chat call on a temporary group
  Step 2 c refuses the `isfocus` that 6.3.4.1.4 has a non-controlling function send, so the simulated one leaves it
  out.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a chat group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"
    And "incident" also has members alice and carol

  @id:no-constituent-named
  Scenario: the caller names no constituent group → 403
    When alice calls "incident" with:
      | Contact;isfocus | absent |
    Then alice receives 403 (step 5a)

  @id:other-constituents @topology:controlling
  Scenario: the first caller brings in the other constituent groups
    When alice calls "incident" with:
      | associated-group-id | {fire} |
      | Contact;isfocus     | absent |
    Then carol's non-controlling function receives an INVITE (step 11 b i) where:
      | 11 b i | Request-URI            | shall be {non-controlling PSI} |
      | 11 b i | session-type           | shall be chat                  |
      | 11 b i | mcptt-request-uri      | shall be {police}              |
      | 11 b i | mcptt-calling-group-id | shall be {incident}            |
    And alice's non-controlling function receives 200 (step 6 b)
    And alice's non-controlling function receives no INVITE (step 11 b i)

  @id:session-ongoing @topology:controlling
  Scenario: a constituent group that joins the ongoing session brings in no other
    Given a chat group "rescue" with affiliated member erin
    And a chat group "coast" with affiliated member frank
    And a chat group "air" with affiliated member grace
    And a chat group "hill" with affiliated member heidi
    And a temporary group "flood" of "rescue", "coast", "air" and "hill"
    And "flood" also has members erin and grace
    And grace and heidi answer every INVITE with 480
    And erin calls "flood" with:
      | associated-group-id | {rescue} |
      | Contact;isfocus     | absent   |
    And the call is set up with frank
    And heidi receives an INVITE
    When grace calls "flood" with:
      | associated-group-id | {air}  |
      | Contact;isfocus     | absent |
    Then grace receives 200 (step 6 b; step 25)
    And heidi receives no INVITE (step 11)

  @id:speech-across-groups @topology:server @needs:floor-control
  Scenario: members of two constituent groups meet in one session
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When carol calls "incident" with:
      | associated-group-id | {police} |
    And the call is set up
    And carol has the floor
    Then alice hears carol (step 11 b i; 10.1.2.5.1.5)
