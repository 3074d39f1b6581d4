@clause:6.3.3.1.13.2 @role:controlling @needs:emergency-call
Feature: Who may make an emergency call
  Steps written "private n" are those for a private call.

  Rule: A group call depends on the user profile and the group document

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob
      And a prearranged group "police" with members alice and bob

    @id:group-authorised
    Scenario Outline: <entry> with <named> in the profile → an emergency call
      Given the user profile of alice has:
        | allow-emergency-group-call | true    |
        | EmergencyCall/entry-info   | <entry> |
        | EmergencyCall/uri-entry    | <named> |
      And the group document of "fire" has:
        | allow-MCPTT-emergency-call | true |
      When alice makes an emergency call to "fire"
      Then alice receives 200 (step <step>)
      And bob receives an INVITE (step <step>) where:
        |  | emergency-ind | shall be true |

      Examples:
        | case      | entry                     | named    | step |
        | dedicated | DedicatedGroup            | {fire}   | 1 a  |
        | selected  | UseCurrentlySelectedGroup | {police} | 1 b  |

    @id:group-unauthorised
    Scenario Outline: user <user>, <entry> with <named>, group <group> → 403, though an ordinary call is allowed
      Given the user profile of alice has:
        | allow-emergency-group-call | <user>  |
        | EmergencyCall/entry-info   | <entry> |
        | EmergencyCall/uri-entry    | <named> |
      And the group document of "fire" has:
        | allow-MCPTT-emergency-call | <group> |
      When alice makes an emergency call to "fire"
      Then alice receives 403 (step <step>; step 2)
      And bob receives no INVITE (step <step>)
      When alice calls "fire"
      And the call is set up with bob

      Examples:
        | case                    | user   | entry                     | named    | group  | step   |
        | dedicated-user-forbids  | false  | DedicatedGroup            | {fire}   | true   | 1      |
        | selected-user-forbids   | false  | UseCurrentlySelectedGroup | {fire}   | true   | 1      |
        | user-silent             | absent | UseCurrentlySelectedGroup | {fire}   | true   | 1      |
        | dedicated-elsewhere     | true   | DedicatedGroup            | {police} | true   | 1 a i  |
        | dedicated-group-forbids | true   | DedicatedGroup            | {fire}   | false  | 1 a ii |
        | selected-group-forbids  | true   | UseCurrentlySelectedGroup | {fire}   | false  | 1 b    |
        | group-silent            | true   | UseCurrentlySelectedGroup | {fire}   | absent | 1 b    |
        | no-entry-info           | true   | absent                    | {police} | true   | 1      |

  Rule: A private call depends on the user profile alone

    Background:
      Given alice, bob and carol are authorised

    @id:private-authorised @needs:private-call
    Scenario Outline: <entry> with <named> in the profile → an emergency call
      Given the user profile of alice has:
        | allow-emergency-private-call     | true    |
        | MCPTTPrivateRecipient/entry-info | <entry> |
        | MCPTTPrivateRecipient/uri-entry  | <named> |
      When alice makes an emergency call to bob
      Then alice receives 200 (step <step>)
      And bob receives an INVITE (step <step>) where:
        |  | emergency-ind | shall be true |

      Examples:
        | case               | entry             | named   | step        |
        | preconfigured      | UsePreConfigured  | {bob}   | private 1 a |
        | locally-determined | LocallyDetermined | {carol} | private 1 b |

    @id:private-unauthorised @needs:private-call
    Scenario Outline: user <user>, <entry> with <named> → 403, though an ordinary call is allowed
      Given the user profile of alice has:
        | allow-emergency-group-call       | true    |
        | allow-emergency-private-call     | <user>  |
        | MCPTTPrivateRecipient/entry-info | <entry> |
        | MCPTTPrivateRecipient/uri-entry  | <named> |
      When alice makes an emergency call to bob
      Then alice receives 403 (step <step>; step private 2)
      And bob receives no INVITE (step <step>)
      When alice calls bob
      And the call is set up with bob

      Examples:
        | case                       | user   | entry             | named   | step        |
        | preconfigured-user-forbids | false  | UsePreConfigured  | {bob}   | private 1   |
        | local-user-forbids         | false  | LocallyDetermined | {bob}   | private 1   |
        | user-silent                | absent | LocallyDetermined | {bob}   | private 1   |
        | preconfigured-elsewhere    | true   | UsePreConfigured  | {carol} | private 1 a |
        | no-entry-info              | true   | absent            | {carol} | private 1   |
