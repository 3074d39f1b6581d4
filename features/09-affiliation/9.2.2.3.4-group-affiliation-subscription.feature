@clause:9.2.2.3.4 @role:controlling @topology:controlling
Feature: The owner of a group receives a subscription to a member's affiliation
  A participating function watches one member in one group.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a prearranged group "fire" with affiliated member alice

  @id:member @sip
  Scenario: a member → 200 and a NOTIFY
    When alice subscribes to the affiliation in "fire"
    Then alice receives 200 (step 6) where:
      | 6; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 6                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |   | Event              | shall be presence             |
      |   | Subscription-State | shall be active or terminated |
      |   | Subscription-State | should be active              |
      | 1 | pidf/@entity       | shall be {fire}               |

  @id:fetch
  Scenario: Expires 0 → 200, and the status in a last NOTIFY
    When alice subscribes to the affiliation in "fire" with:
      | Expires | 0 |
    Then alice receives 200 (step 3; step 6)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |  | Subscription-State        | shall be terminated        |
      |  | pidf//affiliation/@client | shall be {alice client ID} |

  @id:ended @sip
  Scenario: the subscription is ended → a last NOTIFY, which need not have the status
    Given alice subscribes to the affiliation in "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (RFC 6665 4.2.1.4)
    And alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      |         | Event                     | shall be presence                    |
      |         | Subscription-State        | shall be terminated                  |
      | 9.3.1.2 | pidf/@entity              | shall be absent or {fire}            |
      | 9.3.1.2 | pidf/tuple/@id            | shall be absent or {alice}           |
      | 9.3.1.2 | pidf//affiliation/@client | shall be absent or {alice client ID} |

  @id:change-is-notified
  Scenario: a member is watched before affiliating → a NOTIFY follows the affiliation
    Given "fire" also has member bob
    When bob subscribes to the affiliation in "fire"
    Then bob receives 200 (step 6)
    When bob affiliates to "fire"
    And bob receives 200
    And 5s pass
    Then bob receives a NOTIFY where:
      |  | pidf//affiliation/@client | shall be {bob client ID} |

  @id:interval-too-brief @sip
  Scenario Outline: Expires is <expires> → 423
    When alice subscribes to the affiliation in "fire" with:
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

  @id:unknown-group @sip
  Scenario: the group does not exist → 403
    Given a group "ghost" with no group document
    When alice subscribes to the affiliation in "ghost"
    Then alice receives 403 (step 4)

  @id:not-a-member
  Scenario: the user is not a member → 403
    Given bob is authorised
    When bob subscribes to the affiliation in "fire"
    Then bob receives 403 (step 5)
    And bob receives no NOTIFY (step 5) where:
      |  | pidf | shall be present |
