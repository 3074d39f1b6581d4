@clause:10.1.2.3.1.1 @role:participating @needs:functional-alias @needs:chat-call
Feature: The caller's functional alias in a chat group call
  The participating function passes the alias on only if the sender has activated it.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And alice has activated "driver"
    And bob has activated "guard"

  @id:functional-alias @topology:participating
  Scenario Outline: the sender's alias is <case> → functional-alias-URI is <forwarded>
    When alice calls "fire" with:
      | functional-alias-URI | <used> |
    Then the controlling function receives an INVITE where:
      | INVITE 11a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |
