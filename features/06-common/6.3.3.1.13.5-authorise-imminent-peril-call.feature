@clause:6.3.3.1.13.5 @role:controlling @needs:imminent-peril-call
Feature: Who may make an imminent peril call
  Both the user profile and the group document must allow it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with members alice and bob

  @id:authorised
  Scenario Outline: <entry> with <named> in the profile → an imminent peril call
    Given the user profile of alice has:
      | allow-imminent-peril-call    | true    |
      | ImminentPerilCall/entry-info | <entry> |
      | ImminentPerilCall/uri-entry  | <named> |
    And the group document of "fire" has:
      | allow-imminent-peril-call | true |
    When alice makes an imminent peril call to "fire"
    Then alice receives 200 (step <step>)
    And bob receives an INVITE (step <step>) where:
      |  | imminentperil-ind | shall be true |

    Examples:
      | case      | entry                     | named    | step |
      | dedicated | DedicatedGroup            | {fire}   | 3    |
      | selected  | UseCurrentlySelectedGroup | {police} | 4    |

  @id:unauthorised
  Scenario Outline: user <user>, <entry> with <named>, group <group> → 403, though an ordinary call is allowed
    Given the user profile of alice has:
      | allow-imminent-peril-call    | <user>  |
      | ImminentPerilCall/entry-info | <entry> |
      | ImminentPerilCall/uri-entry  | <named> |
    And the group document of "fire" has:
      | allow-imminent-peril-call | <group> |
    When alice makes an imminent peril call to "fire"
    Then alice receives 403 (step <step>)
    And bob receives no INVITE (step <step>)
    When alice calls "fire"
    And the call is set up with bob

    Examples:
      | case                    | user   | entry                     | named    | group  | step |
      | dedicated-user-forbids  | false  | DedicatedGroup            | {fire}   | true   | 1    |
      | selected-user-forbids   | false  | UseCurrentlySelectedGroup | {fire}   | true   | 1    |
      | user-silent             | absent | UseCurrentlySelectedGroup | {fire}   | true   | 1    |
      | dedicated-group-forbids | true   | DedicatedGroup            | {fire}   | false  | 2    |
      | selected-group-forbids  | true   | UseCurrentlySelectedGroup | {fire}   | false  | 2    |
      | group-silent            | true   | UseCurrentlySelectedGroup | {fire}   | absent | 2    |
      | dedicated-elsewhere     | true   | DedicatedGroup            | {police} | true   | 3    |
      | no-entry-info           | true   | absent                    | {police} | true   | 4    |

  @id:emergency-right-only @needs:emergency-call @sip
  Scenario: the right to make emergency calls does not include it
    Given alice may make emergency calls to "fire"
    And bob may make imminent peril calls to "fire"
    When alice makes an imminent peril call to "fire"
    Then alice receives 403 (step 1)
    And bob receives no INVITE (step 1)
    When alice calls "fire"
    And the call is set up with bob
