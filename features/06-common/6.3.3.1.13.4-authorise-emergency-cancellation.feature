@clause:6.3.3.1.13.4 @role:controlling @needs:emergency-call
Feature: Who may cancel an emergency
  Steps written "private n" are those for a private call.

  Rule: In a group, local policy decides, as the target file declares it

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob
      And alice may make emergency calls to "fire"

    @id:group-authorised
    Scenario Outline: <user> cancels alice's emergency, with <right> in the profile → it ends
      Given the user profile of <user> has:
        | allow-cancel-group-emergency | <right> |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When <user> cancels the emergency
      Then <user> receives 200
      And <other> receives a re-INVITE where:
        |  | emergency-ind | shall be false |

      @needs:group-state-cancellation=profile
      Examples:
        | case              | user  | right | other |
        | profile-initiator | alice | true  | bob   |
        | profile-other     | bob   | true  | alice |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      | user  | right | other |
        | initiator | alice | false | bob   |

      @needs:group-state-cancellation=anyone
      Examples:
        | case   | user | right | other |
        | anyone | bob  | false | alice |

    @id:group-unauthorised
    Scenario Outline: <user> cancels alice's emergency, with <right> in the profile → 403
      Given the user profile of <user> has:
        | allow-cancel-group-emergency | <right> |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When <user> cancels the emergency
      Then <user> receives 403
      And <other> receives no re-INVITE

      @needs:group-state-cancellation=profile
      Examples:
        | case              | user  | right  | other |
        | profile-initiator | alice | false  | bob   |
        | profile-other     | bob   | false  | alice |
        | profile-silent    | bob   | absent | alice |

      @needs:group-state-cancellation=initiator
      Examples:
        | case          | user | right | other |
        | not-initiator | bob  | true  | alice |

  Rule: In a private call, the user profile decides

    Background:
      Given alice and bob are authorised
      And the user profile of alice has:
        | allow-emergency-private-call     | true              |
        | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry  | {bob}             |

    @id:private-authorised @needs:private-call
    Scenario: the profile allows it → the emergency ends
      Given the user profile of alice has:
        | allow-cancel-private-emergency-call | true |
      And alice makes an emergency call to bob
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      Then alice receives 200 (step private 1)
      And bob receives a re-INVITE (step private 1) where:
        |  | emergency-ind | shall be false |

    @id:private-unauthorised @needs:private-call
    Scenario Outline: the profile has <right> → 403
      Given the user profile of alice has:
        | allow-cancel-group-emergency        | true    |
        | allow-cancel-private-emergency-call | <right> |
      And alice makes an emergency call to bob
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      Then alice receives 403 (step private 2)
      And bob receives no re-INVITE (step private 2)

      Examples:
        | case    | right  |
        | forbids | false  |
        | silent  | absent |
