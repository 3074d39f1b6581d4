@clause:12.1.2.1 @role:participating @needs:functional-alias @needs:emergency-alert
Feature: The sender's functional alias in an emergency alert
  The participating function passes the alias on only if the sender has activated it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may send emergency alerts to "fire"
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And alice has activated "driver"
    And bob has activated "guard"

  @id:functional-alias @topology:participating
  Scenario Outline: the sender's alias is <case> → functional-alias-URI is <forwarded>
    When alice sends an emergency alert to "fire" with:
      | functional-alias-URI | <used> |
    Then the controlling function receives a MESSAGE where:
      | 8a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |
