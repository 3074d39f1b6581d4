@clause:24380-6.3.4.2.2 @role:controlling @needs:floor-control
Feature: Floor control at the start of a call
  A server may grant an implicit request in its SDP answer, if the offer allows that. The caller has the floor either way.

  @id:granted-in-answer
  Scenario: mc_granted is offered → the caller has the floor
    A member who answers after the grant need not be told of it (6.3.5.2.2 step 4 a i).

    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    And the call is set up with bob
    And 500ms pass
    And alice talks
    Then bob hears alice (step 3)
    And bob should receive Floor Taken (step 3; 24380-6.3.5.2.2 step 4 a i) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {alice} |

  @id:granted-is-no-request
  Scenario: mc_granted without an implicit request → the floor stays idle
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_granted | present |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.4 | sdp/control/fmtp/mc_granted | shall be absent |
    And alice receives no Floor Granted (step 3 a ii)
    When the call is set up with bob
    And bob sends Floor Request
    Then bob receives Floor Granted (24380-6.3.4.3.3 step 3)

  @id:receive-only-caller
  Scenario: a receive-only caller's implicit request is not granted in the answer
    Given a prearranged group "fire" with affiliated members alice and bob
    And the entry of alice in "fire" has:
      | on-network-recvonly | present |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    And bob receives an INVITE
    And alice receives 200
    Then that message has:
      | 24380-14.3.1                           | sdp/control                 | shall be present |
      | 24380-6.3.4.3.3 step 1 b; 24380-14.3.4 | sdp/control/fmtp/mc_granted | shall be absent  |
    And alice receives no Floor Granted (step 3 a i; 24380-6.3.4.3.3 step 1 b)

  @id:caller-still-waits @needs:media-buffering=false
  Scenario: a member who has answered cannot take the floor from a caller who still waits for a required member
    Bob has no queueing, so that T1 of a caller who cannot talk yet does not hand him the floor.

    Given a prearranged group "fire" with affiliated members alice, bob, carol and dave
    And the entry of dave in "fire" has:
      | on-network-required | present |
    And dave holds every INVITE
    And bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
    And bob receives an INVITE
    And carol receives an INVITE
    When bob sends Floor Request
    Then bob receives no Floor Granted (step 3 a i; 24380-6.3.5.2.2 step 1; 24380-6.3.2.2)
    When dave answers the INVITE with 200
    Then alice receives 200 (6.3.3.3)
