@clause:9A.2.2.3.7 @role:controlling @topology:controlling @needs:functional-alias
Feature: The owner of a functional alias is asked who holds it
  The server that asks fetches the holders, or subscribes to them.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given alice is authorised
    And a functional alias "driver" for bob and carol

  @id:fetch @sip
  Scenario: Expires 0 → 200, and the holders in a last NOTIFY
    Given bob has activated "driver"
    When alice subscribes to the holders of "driver"
    Then alice receives 200 (step 2; step 4)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |   | Event              | shall be presence   |
      |   | Subscription-State | shall be terminated |
      | 1 | pidf/@entity       | shall be {driver}   |

  @id:change-is-notified
  Scenario: a lasting subscription → 200, and a NOTIFY when the holders change
    Given bob has activated "driver"
    When alice subscribes to the holders of "driver" with:
      | Expires | 4294967295 |
    Then alice receives 200 (step 2; step 4) where:
      | 4; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 4                   | Expires | should be at least 1 |
    When carol activates "driver"
    And carol receives 200
    And 5s pass
    Then alice receives a NOTIFY where:
      |  | pidf//functionalAlias | shall occur 2 times |

  @id:interval-too-brief @sip
  Scenario Outline: Expires is <expires> → 423
    When alice subscribes to the holders of "driver" with:
      | Expires | <expires> |
    Then alice receives 423 (step 2) where:
      | 2 | Min-Expires | shall be 4294967295 |
    And alice receives no NOTIFY (step 2) where:
      |  | pidf | shall be present |

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:unknown-alias @sip
  Scenario: the alias does not exist → 403
    Given a functional alias "ghost" that is not configured for bob
    And bob has activated "driver"
    When alice subscribes to the holders of "ghost"
    Then alice receives 403 (step 3)
