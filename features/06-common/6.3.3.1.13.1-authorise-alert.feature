@clause:6.3.3.1.13.1 @role:controlling @needs:emergency-call @needs:emergency-alert
Feature: Who may raise an emergency alert
  The alert comes with an emergency call, which goes ahead either way. An alert that is not authorised is withheld from
  the others, and its sender gets warning 149. Steps written "private n" are those for an alert to one user.

  Rule: An alert to a group depends on the user profile and the group document

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob
      And a prearranged group "police" with members alice and bob
      And alice may make emergency calls to "fire"

    @id:group-authorised
    Scenario Outline: <entry> with <named> in the profile → the alert is passed on
      Given the user profile of alice has:
        | allow-activate-emergency-alert | true    |
        | EmergencyAlert/entry-info      | <entry> |
        | EmergencyAlert/uri-entry       | <named> |
      And the group document of "fire" has:
        | allow-MCPTT-emergency-alert | true |
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step <step>)
      And bob receives a re-INVITE (step <step>) where:
        |  | alert-ind | shall be true |

      Examples:
        | case      | entry                     | named    | step |
        | dedicated | DedicatedGroup            | {fire}   | 1 a  |
        | selected  | UseCurrentlySelectedGroup | {police} | 1 b  |

    @id:group-unauthorised
    Scenario Outline: user <user>, <entry> with <named>, group <group> → the alert is withheld
      Given the user profile of alice has:
        | allow-activate-emergency-alert | <user>  |
        | EmergencyAlert/entry-info      | <entry> |
        | EmergencyAlert/uri-entry       | <named> |
      And the group document of "fire" has:
        | allow-MCPTT-emergency-alert | <group> |
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step <step>)
      And bob receives a re-INVITE (step <step>) where:
        |  | emergency-ind | shall be true  |
        |  | alert-ind     | shall be false |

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

  Rule: An alert to a user depends on the user profile alone

    Background:
      Given alice, bob and carol are authorised
      And the user profile of alice has:
        | allow-emergency-private-call     | true              |
        | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry  | {bob}             |

    @id:private-authorised @needs:private-call
    Scenario Outline: <entry> with <named> in the profile → the alert is passed on
      Given the user profile of alice has:
        | allow-activate-emergency-alert   | true    |
        | PrivateEmergencyAlert/entry-info | <entry> |
        | PrivateEmergencyAlert/uri-entry  | <named> |
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step <step>)
      And bob receives an INVITE (step <step>) where:
        |  | alert-ind | shall be true |

      Examples:
        | case               | entry             | named   | step        |
        | preconfigured      | UsePreConfigured  | {bob}   | private 1 a |
        | locally-determined | LocallyDetermined | {carol} | private 1 b |

    @id:private-unauthorised @needs:private-call
    Scenario Outline: user <user>, <entry> with <named> → the alert is withheld
      Given the user profile of alice has:
        | allow-activate-emergency-alert   | <user>  |
        | PrivateEmergencyAlert/entry-info | <entry> |
        | PrivateEmergencyAlert/uri-entry  | <named> |
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step <step>)
      And bob receives an INVITE (step <step>) where:
        |  | alert-ind | shall be false |

      Examples:
        | case                       | user   | entry             | named   | step        |
        | preconfigured-user-forbids | false  | UsePreConfigured  | {bob}   | private 1   |
        | local-user-forbids         | false  | LocallyDetermined | {bob}   | private 1   |
        | user-silent                | absent | LocallyDetermined | {bob}   | private 1   |
        | preconfigured-elsewhere    | true   | UsePreConfigured  | {carol} | private 1 a |
        | no-entry-info              | true   | absent            | {carol} | private 1   |
