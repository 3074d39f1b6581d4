@clause:11.1.1.3.1.3 @role:participating @needs:functional-alias @needs:private-call @needs:emergency-call
Feature: The sender's functional alias in a re-INVITE of a private call
  The participating function passes the alias on only if the sender has activated it.

  Background:
    Given alice and bob are authorised
    And dave is in the partner system
    And the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {dave}            |
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And alice has activated "driver"
    And bob has activated "guard"
    And alice calls dave
    And the call is set up

  @id:functional-alias @topology:participating @needs:partner-controls-private-calls=true
  Scenario Outline: the sender's alias is <case> → functional-alias-URI is <forwarded>
    When alice upgrades the call to an emergency call with:
      | functional-alias-URI           | <used> |
      | resource-lists/list/entry/@uri | {dave} |
    Then the controlling function receives a re-INVITE where:
      | 6a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |
