@clause:6.3.2.2.5.3 @role:participating @needs:pre-established-session
Feature: Automatic commencement in a pre-established session

  @id:unknown-indicator @topology:server @needs:adhoc-call
  Scenario: adhoc-emergency-ind, which V18.5.0 does not have, does not replace the session
    Given an ad hoc group "rescue" of alice and bob
    And the user profile of alice has:
      | allow-emergency-adhoc-group-call | true |
    And bob has a pre-established session
    When alice calls "rescue" with:
      | adhoc-emergency-ind | true |
    Then bob receives Connect (step 7; F.1.3)
    And bob receives no INVITE (step 1 a)
