@clause:24380-14.2 @role:controlling @needs:floor-control
Feature: The floor control parameters of the server's offer

  @id:priority
  Scenario: an invitation has the member's own priority, not the caller's
    Given a prearranged group "fire" with affiliated members alice and bob
    And the entry of bob in "fire" has:
      | user-priority | 2 |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_priority | 3 |
    Then bob receives an INVITE (10.1.1.4.1.1) where:
      | 24380-14.2.3 | sdp/control/fmtp/mc_priority | shall be 2 |

  @id:queueing @needs:floor-queueing
  Scenario: an invitation offers queueing, even if the caller has none
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_queueing | absent |
    Then bob receives an INVITE (10.1.1.4.1.1) where:
      | 24380-14.2.2 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:later-offer @needs:floor-queueing @needs:emergency-call
  Scenario: a re-INVITE offers queueing again, and no grant
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob may make emergency calls to "fire"
    And alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    And the call is set up with bob
    When bob upgrades the call to an emergency call
    And alice receives a re-INVITE
    Then that message has:
      | 24380-14.5; 24380-14.2.2 | sdp/control/fmtp/mc_queueing | shall be present |
      | 24380-14.5               | sdp/control/fmtp/mc_granted  | shall be absent  |
