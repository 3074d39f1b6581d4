@clause:7.3.6.1 @role:participating @needs:settings-subscription
Feature: Subscription to the service settings
  A user may watch the settings of that user's own clients, and nobody else's.
  A NOTIFY for a change may be held back for five seconds (RFC 4354 5.10).

  @id:own-settings
  Scenario: the user's own settings → 200 and a NOTIFY
    Given alice is authorised
    When alice subscribes to the service settings
    Then alice receives 200 (step 4) where:
      | 4; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 4                   | Expires | should be at least 1 |
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      |  | Event              | shall be poc-settings         |
      |  | Subscription-State | shall be active or terminated |
      |  | Subscription-State | should be active              |

  @id:another-user @sip
  Scenario: another user's settings → 403
    Given alice and bob are authorised
    When alice subscribes to the service settings with:
      | mcptt-request-uri | {bob} |
    Then alice receives 403 (step 3)
    And alice receives no NOTIFY (step 3) where:
      |  | poc-settings | shall be present |

  @id:unbound-subscriber
  Scenario: the public user identity stands for no user → a refusal
    Given alice is registered but not authorised
    And bob is authorised
    When alice subscribes to the service settings with:
      | mcptt-request-uri | {bob} |
    Then alice receives a refusal (step 2; step 3)
    And alice receives no NOTIFY (step 3) where:
      |  | poc-settings | shall be present |

  @id:change-is-notified @needs:manual-commencement @sip
  Scenario: the settings change → a NOTIFY
    Given alice is authorised
    And alice subscribes to the service settings
    And alice receives 200
    And alice receives a NOTIFY
    When alice publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | manual |
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY where:
      | 7.3.6.2 step 1 a | poc-settings/entity/am-settings/answer-mode | shall be manual |
