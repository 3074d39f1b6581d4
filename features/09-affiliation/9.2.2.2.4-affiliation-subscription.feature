@clause:9.2.2.2.4 @role:participating
Feature: Subscription to a user's affiliation status
  A user may watch that user's own affiliations, and with permission another's. The clause asks for the right to modify
  them and TS 24.484 has a right to read them, so an authorised user here has both.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a prearranged group "fire" with affiliated member alice

  @id:own-status @sip
  Scenario: the user's own status → 200 and a NOTIFY
    When alice subscribes to the affiliations of alice
    Then alice receives 200 (step 5) where:
      | 5; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 5                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |   | Event              | shall be presence             |
      |   | Subscription-State | shall be active or terminated |
      |   | Subscription-State | should be active              |
      | 1 | pidf/@entity       | shall be {alice}              |

  @id:fetch
  Scenario: Expires 0 → 200, and the status in a last NOTIFY
    When alice subscribes to the affiliations of alice with:
      | Expires | 0 |
    Then alice receives 200 (step 5)
    And alice receives a NOTIFY (RFC 6665 4.4.3) where:
      |  | Subscription-State       | shall be terminated |
      |  | pidf//affiliation/@group | shall be {fire}     |

  @id:change-is-notified @sip
  Scenario: the status changes → a NOTIFY
    Given a prearranged group "police" with member alice
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice affiliates to "police"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY where:
      |         | pidf//affiliation/@group                   | shall include {police}        |
      |         | pidf//affiliation[@group={police}]/@status | shall be absent or affiliated |
      | 9.3.1.2 | pidf/@entity                               | shall be {alice}              |
      | 9.3.1.2 | pidf/tuple/@id                             | shall be {alice client ID}    |
      |         | Subscription-State                         | shall be active               |

  @id:ended
  Scenario: the client ends the subscription → a last NOTIFY, and none for a later change
    Given alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (RFC 6665 4.2.1.4)
    And alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      |  | Subscription-State | shall be terminated |
    When alice de-affiliates from "fire"
    And alice receives 200
    Then alice receives no NOTIFY

  @id:by-authorised-user @needs:affiliation-by-others
  Scenario: an authorised user watches another → 200, and the other's status
    Given the user profile of bob has:
      | allow-request-affiliated-groups        | true |
      | allow-request-to-affiliate-other-users | true |
    When bob subscribes to the affiliations of alice
    Then bob receives 200 (step 4; step 5)
    And bob receives a NOTIFY (step 1) where:
      |  | pidf/@entity             | shall be {alice} |
      |  | pidf//affiliation/@group | shall be {fire}  |

  @id:by-unauthorised-user
  Scenario: a user without the right watches another → 403
    Given bob is authorised
    When bob subscribes to the affiliations of alice
    Then bob receives 403 (step 2; step 4)
    And bob receives no NOTIFY (step 4) where:
      |  | pidf | shall be present |

  @id:terminating-authorised @topology:participating @needs:affiliation-by-others
  Scenario: at the terminating PSI, the calling user is authorised → 200, and the served user's status
    Given the user profile of bob has:
      | allow-request-affiliated-groups        | true |
      | allow-request-to-affiliate-other-users | true |
    When the partner system subscribes to the affiliations of alice with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 200 (step 3; step 5)
    And the partner system receives a NOTIFY (step 1) where:
      |  | pidf/@entity             | shall be {alice} |
      |  | pidf//affiliation/@group | shall be {fire}  |

  @id:terminating-unauthorised @topology:participating @needs:affiliation-by-others @sip
  Scenario: at the terminating PSI, the calling user is not authorised → 403
    Given bob is authorised
    When the partner system subscribes to the affiliations of alice with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 403 (step 3; step 4)
    And the partner system receives no NOTIFY (step 4) where:
      |  | pidf | shall be present |
