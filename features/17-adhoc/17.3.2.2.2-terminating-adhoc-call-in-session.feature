@clause:17.3.2.2.2 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: An invitation to an ad hoc group call for a user with a pre-established session

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:connected @topology:participating @sip
  Scenario: the session carries the call
    A server's own offer may differ from the session's, and then the invitation is on demand (6.3.2.2.5.1).

    Given bob has a pre-established session
    When alice calls "rescue"
    Then bob receives Connect (17.3.2.2.2; 17.3.2.1.2 step 7)
    And bob receives no INVITE

  @id:may-not-take-part @sip
  Scenario: a session does not replace the right to take part
    Given the user profile of bob has:
      | allow-adhoc-group-call-participation | false |
    And bob has a pre-established session
    When alice calls "rescue"
    Then carol receives an INVITE
    And bob receives no Connect (17.3.2.2.2; 17.3.2.1.2 step 6)
    And bob receives no INVITE (17.3.2.2.2; 17.3.2.1.2 step 6)
