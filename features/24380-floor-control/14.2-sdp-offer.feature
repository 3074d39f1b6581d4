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

  @id:later-answer @needs:floor-queueing @needs:emergency-call @topology:controlling
  Scenario: a member who declines queueing in the answer to a re-INVITE is no longer queued
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And bob answers every re-INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When alice upgrades the call to an emergency call
    And bob receives a re-INVITE
    And bob receives an ACK
    When bob sends Floor Request
    Then bob receives Floor Deny (24380-14.5; 24380-6.3.5.4.4 step 7 a)
    And bob receives no Floor Queue Position Info (24380-6.3.5.4.4 step 8)

  @id:channel-declined @topology:controlling
  Scenario: a member declines the control channel → the others still have floor control
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob answers every INVITE with 200 and:
      | sdp/control/port | 0 |
    And alice calls "fire"
    And the call is set up with carol
    And bob receives an ACK
    When alice sends Floor Request
    Then alice receives Floor Granted (24380-6.3.4.4.2 step 1)
    And carol receives Floor Taken (24380-6.3.4.4.2 step 3)

  @id:no-user-priority @sip
  Scenario: the offer to a member whose entry has no priority is well-formed all the same
    Given a prearranged group "fire" with affiliated members alice and bob
    And the entry of bob in "fire" has:
      | user-priority | absent |
    When alice calls "fire"
    Then bob receives an INVITE (10.1.1.4.1.1) where:
      | 24380-14.2.1 | sdp/control | shall occur once |
