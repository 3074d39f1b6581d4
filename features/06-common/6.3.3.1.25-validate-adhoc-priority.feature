@clause:6.3.3.1.25 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @assumed
Feature: Validate the priority indicators of an ad hoc group call
  adhoc-emergency-ind and imminentperil-ind exclude each other, whatever their values.

  Background:
    Given an ad hoc group "rescue" of alice and bob
    And the user profile of alice has:
      | allow-emergency-adhoc-group-call      | true |
      | allow-imminent-peril-adhoc-group-call | true |

  @id:invalid @sip
  Scenario Outline: adhoc-emergency-ind <emergency> with imminentperil-ind <peril> → 403 warning 150
    When alice calls "rescue" with:
      | adhoc-emergency-ind | <emergency>           |
      | imminentperil-ind   | <peril>               |
      | Resource-Priority   | {<priority> priority} |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 1)
    And bob receives no INVITE (step 1)

    Examples:
      | case        | emergency | peril | priority       |
      | true-true   | true      | true  | emergency      |
      | true-false  | true      | false | emergency      |
      | false-true  | false     | true  | imminent peril |
      | false-false | false     | false | normal         |

  @id:valid
  Scenario Outline: <indicator> alone is valid
    When alice makes an <priority> call to "rescue"
    Then alice receives 200 (step 1)
    And bob receives an INVITE (step 1)

    Examples:
      | case           | priority       | indicator           |
      | emergency      | emergency      | adhoc-emergency-ind |
      | imminent-peril | imminent peril | imminentperil-ind   |

  @id:in-re-invite @topology:controlling
  Scenario: both in a re-INVITE → 403 warning 150
    Given alice calls "rescue"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | imminentperil-ind | true |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 1)
    And bob receives no re-INVITE (step 1)

  @id:in-refer @topology:server @needs:pre-established-session @sip
  Scenario: both in a REFER → 403
    17.3.2.2.1 does not oblige the participating function to pass the warning on.

    Given alice has a pre-established session
    When alice makes an emergency call to "rescue" with:
      | nested/imminentperil-ind | true |
    Then alice receives 403 (step 2)
    And bob receives no INVITE (step 2)

  @id:valid-in-re-invite @topology:controlling @sip
  Scenario Outline: in a re-INVITE, <indicator> alone is valid whether true or false
    No procedure answers an upgrade or a cancellation, so any answer will do but warning 150.

    Given alice calls "rescue"
    And the call is set up with bob
    When alice upgrades the call to an <priority> call
    Then alice receives a final response without warning 150 (step 1)
    When alice cancels the <priority>
    Then alice receives a final response without warning 150 (step 1)

    Examples:
      | case           | priority       | indicator           |
      | emergency      | emergency      | adhoc-emergency-ind |
      | imminent-peril | imminent peril | imminentperil-ind   |
