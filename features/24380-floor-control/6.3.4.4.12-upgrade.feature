@clause:24380-6.3.4.4.12 @role:controlling @needs:floor-control @needs:emergency-call
Feature: An implicit floor request with an upgrade, while the floor is taken

  @id:pre-empts
  Scenario: the talker is pre-empted
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives Floor Revoke (step 4) where:
      | 3 | Reject Cause | shall be 4 |
    And alice sends Floor Release
    And bob receives Floor Granted (step 5) where:
      | 24380-6.3.4.4.2 step 1 d | Floor Indicator | shall include emergency |

  @id:position @needs:floor-queueing
  Scenario: the user is told that the request heads the queue
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then bob receives Floor Queue Position Info (step 6) where:
      | 6 a | Queue Position Info | shall be 0 or 1 or 255  |
      | 6 b | Floor Indicator     | shall include emergency |

  @id:by-the-talker
  Scenario: the talker who upgrades the call is still heard
    Whether the server ignores the request, or revokes the floor and grants it again, is not judged.

    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When alice upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    And alice receives 200
    And bob receives a re-INVITE
    And alice talks
    Then bob hears alice (24380-6.3.4.4.5 step 4; 24380-6.3.4.5.1)

  @id:without-queueing
  Scenario: a user who has no queueing pre-empts too, and is told no position
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice calls "fire" with:
      | sdp/control/fmtp/mc_queueing | absent |
    And the call is set up with bob
    And bob has the floor
    When alice upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_queueing         | absent  |
    Then bob receives Floor Revoke (step 4)
    And bob sends Floor Release
    And alice receives Floor Granted (step 5)
    And alice receives no Floor Queue Position Info (step 6)

  @id:whatever-the-priority @needs:group-state-cancellation
  Scenario: a talker who got the floor in an earlier emergency is pre-empted too
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice and bob may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true |
    And alice makes an emergency call to "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And alice cancels the emergency
    And alice receives 200
    And bob receives a re-INVITE
    And alice keeps talking
    And bob hears alice
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives Floor Revoke (step 4) where:
      | 3 | Reject Cause | shall be 4 |

  @id:floor-idle
  Scenario: while nobody talks the request is granted, and nobody is revoked
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then bob receives Floor Granted (24380-6.3.4.3.6 step 3 d)
    And carol receives Floor Taken (24380-6.3.4.4.2 step 3)
    And alice receives no Floor Revoke (24380-6.3.4.3.6)
