@clause:10.1.1.3.1.1 @role:participating @needs:functional-alias
Feature: The caller's functional alias in a prearranged group call
  The participating function passes the alias on only if the sender has activated it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a functional alias "driver" for alice
    And a functional alias "guard" for alice and bob
    And alice has activated "driver"
    And bob has activated "guard"

  @id:functional-alias @topology:participating
  Scenario Outline: the sender's alias is <case> → functional-alias-URI is <forwarded>
    When alice calls "fire" with:
      | functional-alias-URI | <used> |
    Then the controlling function receives an INVITE where:
      | INVITE 6a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:functional-alias-to-callee @topology:server
  Scenario Outline: the caller's alias is <case> → at the callee, functional-alias-URI is <forwarded>
    When alice calls "fire" with:
      | functional-alias-URI | <used> |
    Then bob receives an INVITE where:
      | INVITE 6a | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:functional-alias-unconfirmed @topology:participating
  Scenario: the alias's owner has not yet confirmed the activation → functional-alias-URI is absent
    Given the controlling function ignores alias changes
    And alice activates "guard"
    And alice receives 200
    When alice calls "fire" with:
      | functional-alias-URI | {guard} |
    Then the controlling function receives an INVITE where:
      | INVITE 6a | functional-alias-URI | shall be absent |
