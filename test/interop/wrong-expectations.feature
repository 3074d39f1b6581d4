@clause:10.1.1.4.2 @role:controlling
Feature: Wrong expectations
  The reference server is right, so these fail, and give the reports something to show.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:session-type
  Scenario: a member's INVITE has the session type of a chat group
    When alice calls "fire"
    Then bob receives an INVITE where:
      | step 1 | Contact;isfocus | shall be present |
      | step 2 | session-type    | shall be chat    |
    And the call is set up with bob and carol

  @id:refusal
  Scenario: a member's call → 403 warning 120
    When alice calls "fire"
    Then alice receives 403 with warning "120 user is not affiliated to this group"

  @id:right
  Scenario: a member's call invites the others
    When alice calls "fire"
    Then bob receives an INVITE
