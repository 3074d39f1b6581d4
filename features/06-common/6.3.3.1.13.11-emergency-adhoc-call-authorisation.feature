@clause:6.3.3.1.13.11 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @assumed
Feature: Who may make an emergency ad hoc group call
  The procedure that asks is assumed to be 17.4.2.2, refusing as 10.1.1.4.2 does.

  Background:
    Given an ad hoc group "rescue" of alice and bob

  @id:authorised
  Scenario: allow-emergency-adhoc-group-call is true → the call is made
    Given the user profile of alice has:
      | allow-emergency-adhoc-group-call | true |
    When alice makes an emergency call to "rescue"
    Then alice receives 200 (step 1)
    And bob receives an INVITE (step 1) where:
      | 1; 6.3.3.1.2 step 11 | adhoc-emergency-ind | shall be true |

  @id:unauthorised @sip
  Scenario Outline: it is <case> → refused, whatever the other rights
    Given the user profile of alice has:
      | allow-emergency-adhoc-group-call      | <case> |
      | allow-imminent-peril-adhoc-group-call | true   |
      | allow-emergency-group-call            | true   |
    When alice makes an emergency call to "rescue"
    Then alice receives a refusal
    And bob receives no INVITE

    Examples:
      | case   |
      | false  |
      | absent |

  @id:unauthorised-upgrade @sip
  Scenario: a re-INVITE does not get round it
    No procedure answers an upgrade, so any answer will do.

    Given alice calls "rescue"
    And the call is set up with bob
    When alice upgrades the call to an emergency call
    And alice receives a final response
    Then bob receives no re-INVITE where:
      |  | adhoc-emergency-ind | shall be true |
    When alice sends a BYE
    Then bob receives a BYE (6.3.8.1 step 2)
