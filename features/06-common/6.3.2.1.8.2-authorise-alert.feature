@clause:6.3.2.1.8.2 @role:participating @needs:pre-established-session @needs:emergency-call @needs:emergency-alert
Feature: Which emergency alerts the participating function takes as authorised
  The decision shows in the answer to a REFER for an emergency call with an alert (10.1.1.3.1.2 step 8 b). Only a server
  that also controls the group is sure to have its document.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with members alice and bob
    And alice may make emergency calls to "fire"

  @id:authorised
  Scenario Outline: <entry> with <named> in the profile → the call goes ahead with its alert
    Given the user profile of alice has:
      | allow-activate-emergency-alert | true    |
      | EmergencyAlert/entry-info      | <entry> |
      | EmergencyAlert/uri-entry       | <named> |
    And the group document of "fire" has:
      | allow-MCPTT-emergency-alert | true |
    And alice has a pre-established session
    When alice makes an emergency call to "fire" with:
      | nested/alert-ind | true |
    Then alice receives 200 (step 1; step <step>)
    And the controlling function receives an INVITE where:
      | <step> | alert-ind | shall be true |
    And bob receives an INVITE (step <step>)

    Examples:
      | case      | entry          | named  | step |
      | dedicated | DedicatedGroup | {fire} | 2 a  |

    @topology:server
    Examples:
      | case     | entry                     | named    | step |
      | selected | UseCurrentlySelectedGroup | {police} | 2 b  |

  @id:unauthorised
  Scenario Outline: user <user>, <entry> with <named>, group <group> → 403
    Given the user profile of alice has:
      | allow-activate-emergency-alert | <user>  |
      | EmergencyAlert/entry-info      | <entry> |
      | EmergencyAlert/uri-entry       | <named> |
    And the group document of "fire" has:
      | allow-MCPTT-emergency-alert | <group> |
    And alice has a pre-established session
    When alice makes an emergency call to "fire" with:
      | nested/alert-ind | true |
    Then alice receives 403 (step <step>; 10.1.1.3.1.2 step 8 b)
    And the controlling function receives no INVITE (10.1.1.3.1.2 step 8 b)
    And bob receives no INVITE (10.1.1.3.1.2 step 8 b)

    Examples:
      | case                | user   | entry                     | named    | group | step |
      | forbidden           | false  | DedicatedGroup            | {fire}   | true  | 1    |
      | silent              | absent | UseCurrentlySelectedGroup | {fire}   | true  | 1    |
      | neither-kind        | true   | LocallyDetermined         | {fire}   | true  | 2    |
      | dedicated-elsewhere | true   | DedicatedGroup            | {police} | true  | 2 a  |

    @topology:server
    Examples:
      | case          | user | entry                     | named  | group | step |
      | group-forbids | true | UseCurrentlySelectedGroup | {fire} | false | 2 b  |
