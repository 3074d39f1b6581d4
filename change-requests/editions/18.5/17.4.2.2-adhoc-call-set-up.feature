@clause:17.4.2.2 @role:controlling @needs:adhoc-call
Feature: The controlling function sets up an ad hoc group call
  V18.5.0 does not have adhoc-emergency-ind, and a recipient ignores an element that it does not know (F.1.3).

  Background:
    Given an ad hoc group "rescue" of alice and bob

  @id:unknown-indicator
  Scenario Outline: adhoc-emergency-ind <situation> → an ordinary call
    Given the user profile of alice has:
      | allow-emergency-adhoc-group-call | <right> |
    When alice calls "rescue" with:
      | adhoc-emergency-ind | true    |
      | imminentperil-ind   | <peril> |
    Then bob receives an INVITE (step 15; F.1.3) where:
      | 15; 6.3.3.1.19 | Resource-Priority | shall not include {emergency priority} |
    And alice receives 200 (step answer 5; F.1.3)

    Examples:
      | case        | situation                     | right | peril  |
      | with-right  | from a user with the right    | true  | absent |
      | no-right    | from a user without the right | false | absent |
      | combination | beside imminentperil-ind      | true  | false  |

  @id:broadcast-inactivity @exclusive @needs:floor-control @needs:broadcast-call
  Scenario: a broadcast call is released when nobody has talked for its hang time
    Given the service configuration has:
      | adhoc-group-call/hang-time | {T4} |
    And alice makes a broadcast call to "rescue"
    And the call is set up with bob
    And alice has the floor
    When alice sends Floor Release
    Then after {T4} bob receives a BYE (step 17; 6.3.8.1 step 6)
