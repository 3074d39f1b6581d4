@clause:9.2.2.3.9 @role:controlling @needs:group-dynamic-data
Feature: The owner of a group receives a subscription to its dynamic data
  The clause does not say who is authorised, so that needs the target's policy. Whatever the policy, the group document
  decides who may see the list of affiliated members (TS 24.481).

  Background:
    Given a prearranged group "fire" with affiliated member alice

  @id:member @needs:dynamic-data-for-members=true @sip
  Scenario: an authorised user → 200 and a NOTIFY
    When alice subscribes to the dynamic data of "fire"
    Then alice receives 200 (step 6) where:
      | 6; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 6                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |   | Event              | shall be presence             |
      |   | Subscription-State | shall be active or terminated |
      |   | Subscription-State | should be active              |
      | 1 | pidf/@entity       | shall be {fire}               |

  @id:fetch @needs:dynamic-data-for-members=true
  Scenario: Expires 0 → 200, and the data in a last NOTIFY
    When alice subscribes to the dynamic data of "fire" with:
      | Expires | 0 |
    Then alice receives 200 (step 3; step 6)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |  | Subscription-State | shall be terminated |
      |  | pidf/@entity       | shall be {fire}     |

  @id:not-authorised @needs:dynamic-data-for-members=true
  Scenario: a user who is not authorised → 403
    Given bob is authorised
    When bob subscribes to the dynamic data of "fire"
    Then bob receives 403 (step 5)
    And bob receives no NOTIFY (step 5) where:
      |  | pidf | shall be present |

  @id:list-not-allowed
  Scenario: the group document withholds the list of affiliated members → refused, or notified without it
    Given "fire" also has affiliated member bob
    And the group document of "fire" has:
      | on-network-allow-getting-affiliation-list | false |
    When alice subscribes to the dynamic data of "fire"
    Then alice receives 200 or 403 (step 5)
    And alice receives no NOTIFY (step 5; TS 24.481 7.2.8) where:
      |  | pidf/tuple/@id | shall include {bob} |

  @id:interval-too-brief @topology:controlling @sip
  Scenario Outline: Expires is <expires> → 423
    When alice subscribes to the dynamic data of "fire" with:
      | Expires | <expires> |
    Then alice receives 423 (step 3) where:
      | 3 | Min-Expires | shall be 4294967295 |

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:unknown-group @topology:controlling @sip
  Scenario: the group does not exist → 403
    Given a group "ghost" with no group document
    When alice subscribes to the dynamic data of "ghost"
    Then alice receives 403 (step 4)
