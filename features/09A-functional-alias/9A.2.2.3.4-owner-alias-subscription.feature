@clause:9A.2.2.3.4 @role:controlling @topology:controlling @needs:functional-alias
Feature: The owner of a functional alias receives a subscription to a user's status
  A participating function watches one user in one alias.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a functional alias "driver" for alice and bob

  @id:listed-user @needs:alias-only-for-listed-users=true @sip
  Scenario: local policy authorises the user → 200 and a NOTIFY
    When alice subscribes to the status of "driver"
    Then alice receives 200 (step 6) where:
      | 6; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 6                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |   | Event              | shall be presence             |
      |   | Subscription-State | shall be active or terminated |
      |   | Subscription-State | should be active              |
      | 1 | pidf/@entity       | shall be {driver}             |

  @id:fetch
  Scenario: Expires 0 → 200, and the status in a last NOTIFY
    Given alice has activated "driver"
    When alice subscribes to the status of "driver" with:
      | Expires | 0 |
    Then alice receives 200 (step 3; step 6)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |   | Subscription-State    | shall be terminated |
      | 2 | pidf//functionalAlias | shall occur once    |

  @id:ended @sip
  Scenario: the subscription is ended → a last NOTIFY, which need not have the status
    Given alice has activated "driver"
    And alice subscribes to the status of "driver"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (RFC 6665 4.2.1.4)
    And alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      |          | Event                                    | shall be presence                               |
      |          | Subscription-State                       | shall be terminated                             |
      | 9A.3.1.2 | pidf/@entity                             | shall be absent or {driver}                     |
      | 9A.3.1.2 | pidf/tuple/@id                           | shall be absent or {alice} or {driver}          |
      | 9A.3.1.2 | pidf//functionalAlias/@user              | shall be absent or {alice client ID} or {alice} |
      | 9A.3.1.2 | pidf//functionalAlias/@functionalAliasID | shall be absent or {driver}                     |

  @id:change-is-notified
  Scenario: a user is watched before activating → a NOTIFY follows the activation
    Given alice subscribes to the status of "driver"
    And alice receives 200
    And alice receives a NOTIFY
    When alice activates "driver"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY where:
      |  | pidf//functionalAlias | shall occur once |

  @id:interval-too-brief @sip
  Scenario Outline: Expires is <expires> → 423
    When alice subscribes to the status of "driver" with:
      | Expires | <expires> |
    Then alice receives 423 (step 3) where:
      | 3 | Min-Expires | shall be 4294967295 |
    And alice receives no NOTIFY (step 3) where:
      |  | pidf | shall be present |

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:unknown-alias @sip
  Scenario: the alias does not exist → 403
    Given a functional alias "ghost" that is not configured for alice
    And alice has activated "driver"
    When alice subscribes to the status of "ghost"
    Then alice receives 403 (step 4)

  @id:not-authorised @needs:alias-only-for-listed-users=true
  Scenario: local policy does not authorise the user → 403
    Given carol is authorised
    And alice has activated "driver"
    When carol subscribes to the status of "driver"
    Then carol receives 403 (step 5)
    And carol receives no NOTIFY (step 5) where:
      |  | pidf | shall be present |
