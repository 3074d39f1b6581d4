@clause:11.1.1.3.1.1 @role:participating @needs:functional-alias @needs:private-call
Feature: The caller's functional alias in a private call
  The participating function passes the alias on only if the sender has activated it.

  Background:
    Given alice and bob are authorised
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob

  @id:functional-alias @topology:participating @needs:partner-controls-private-calls=true
  Scenario Outline: the sender's alias is <case> → functional-alias-URI is <forwarded>
    Given dave is in the partner system
    And alice has activated "driver"
    And bob has activated "guard"
    When alice calls dave with:
      | functional-alias-URI | <used> |
    Then the controlling function receives an INVITE where:
      | 19a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:functional-alias-to-callee @topology:server
  Scenario Outline: the caller's alias is <case> → at the callee, functional-alias-URI is <forwarded>
    Given alice has activated "driver"
    And bob has activated "guard"
    When alice calls bob with:
      | functional-alias-URI | <used> |
    Then bob receives an INVITE where:
      | 19a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |
