@clause:6.3.2.1.8.1 @role:participating @needs:implicit-affiliation
Feature: Which priority calls the participating function takes as authorised
  It looks at the user profile alone. The decision shows in whether the call affiliates a caller who was not affiliated
  (10.1.1.3.1.1 step 6). Steps written "peril n" are those for an imminent peril call.

  Background:
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with members alice and bob

  @id:emergency @needs:emergency-call
  Scenario Outline: an emergency call with <right>, <entry> and <named> in the profile → <outcome>
    Given bob may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-emergency-group-call | <right> |
      | EmergencyCall/entry-info   | <entry> |
      | EmergencyCall/uri-entry    | <named> |
    When alice makes an emergency call to "fire"
    And alice receives a final response
    Then alice is <outcome> to "fire" (step <step>)

    Examples:
      | case                | right  | entry                     | named    | outcome        | step |
      | dedicated           | true   | DedicatedGroup            | {fire}   | affiliated     | 1 a  |
      | selected            | true   | UseCurrentlySelectedGroup | {police} | affiliated     | 1 b  |
      | dedicated-elsewhere | true   | DedicatedGroup            | {police} | not affiliated | 1 a  |
      | dedicated-forbidden | false  | DedicatedGroup            | {fire}   | not affiliated | 1    |
      | selected-forbidden  | false  | UseCurrentlySelectedGroup | {fire}   | not affiliated | 1    |
      | silent              | absent | UseCurrentlySelectedGroup | {fire}   | not affiliated | 1    |
      | other-entry         | true   | LocallyDetermined         | {fire}   | not affiliated | 1    |

  @id:imminent-peril @needs:imminent-peril-call
  Scenario Outline: an imminent peril call with <right>, <entry> and <named> in the profile → <outcome>
    Given bob may make imminent peril calls to "fire"
    And the user profile of alice has:
      | allow-imminent-peril-call    | <right> |
      | ImminentPerilCall/entry-info | <entry> |
      | ImminentPerilCall/uri-entry  | <named> |
    When alice makes an imminent peril call to "fire"
    And alice receives a final response
    Then alice is <outcome> to "fire" (step <step>)

    Examples:
      | case                | right  | entry                     | named    | outcome        | step      |
      | dedicated           | true   | DedicatedGroup            | {fire}   | affiliated     | peril 1 a |
      | selected            | true   | UseCurrentlySelectedGroup | {police} | affiliated     | peril 1 b |
      | dedicated-elsewhere | true   | DedicatedGroup            | {police} | not affiliated | peril 1 a |
      | dedicated-forbidden | false  | DedicatedGroup            | {fire}   | not affiliated | peril 1   |
      | selected-forbidden  | false  | UseCurrentlySelectedGroup | {fire}   | not affiliated | peril 1   |
      | silent              | absent | UseCurrentlySelectedGroup | {fire}   | not affiliated | peril 1   |

  @id:ordinary-call @needs:emergency-call @needs:imminent-peril-call
  Scenario: an ordinary call by a user who has both rights → not affiliated
    Given alice may make emergency and imminent peril calls to "fire"
    When alice calls "fire"
    And alice receives a final response
    Then alice is not affiliated to "fire" (10.1.1.3.1.1 step 6)
    And bob is affiliated to "fire"
