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
