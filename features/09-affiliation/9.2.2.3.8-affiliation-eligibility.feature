@clause:9.2.2.3.8 @role:controlling @needs:implicit-affiliation @needs:chat-call
Feature: Eligibility for affiliation
  A member of a group that exists is eligible. Other checks may refuse the rest first, so any refusal will do.

  Background:
    Given a chat group "fire" with affiliated member bob

  @id:member
  Scenario: a member joins a chat group without an affiliation → admitted and affiliated
    Given "fire" also has member alice
    When alice calls "fire"
    Then alice receives 200 (step 6)
    And alice is affiliated to "fire" (step 6)

  @id:not-a-member
  Scenario: a user who is no member joins → refused
    Given alice is authorised
    And bob calls "fire"
    And the call is set up
    When alice calls "fire"
    Then alice receives a refusal (step 4)

  @id:unknown-group @sip
  Scenario: the group does not exist → refused
    Given a group "ghost" with no group document
    When bob calls "ghost" with:
      | session-type | chat |
    Then bob receives a refusal (step 3)
    When bob calls "fire"
    And the call is set up
