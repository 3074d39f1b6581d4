@clause:24380-6.3.4.4.7 @role:controlling @needs:floor-control @needs:floor-pre-emption=revoke
Feature: A request with pre-emptive priority
  Local policy says which priority that is, and the target file declares it. The talker is told to stop, and the request
  goes to the head of the queue.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob, carol and dave
    And the entry of alice and carol in "fire" has:
      | user-priority | 1 |
    And the entry of bob and dave in "fire" has:
      | user-priority | {pre-emptive priority} |

  @id:revoked
  Scenario: the talker gets Floor Revoke with cause 4, and the floor passes on its release
    Given alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    When bob sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then alice receives Floor Revoke (step 2 d) where:
      | 2 c | Reject Cause | shall be 4 |
    And alice sends Floor Release
    And bob receives Floor Granted (24380-6.3.4.5.4 step 6)
    And alice receives Floor Taken (24380-6.3.5.6.7 step 1) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {bob} |
    And bob talks
    And alice hears bob (24380-6.3.4.4.5 step 4)

  @id:head-of-queue @needs:floor-queueing
  Scenario: the request goes before one that was waiting
    Given alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    And carol sends Floor Request
    And carol receives Floor Queue Position Info
    When bob sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then bob receives Floor Queue Position Info (step 2 f) where:
      | 2 f i | Queue Position Info | shall be 0 or 1 or 255 |
    And alice sends Floor Release
    And bob receives Floor Granted (step 2 e)
    And carol receives no Floor Granted (step 2 e)

  @id:without-queueing
  Scenario: a participant that has no queueing pre-empts too, and is told no position
    Given bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    When bob sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then alice receives Floor Revoke (24380-6.3.5.4.4 step 5 a)
    And bob receives no Floor Queue Position Info (step 2 f)
    And alice sends Floor Release
    And bob receives Floor Granted (step 2 e)

  @id:not-negotiated
  Scenario: a priority above the negotiated one does not pre-empt
    Given alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    When carol sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then alice receives no Floor Revoke (24380-6.3.5.4.4 step 1 a i)
    And alice talks
    And carol hears alice (24380-6.3.4.4.5 step 4)

  @id:pre-emptive-talker
  Scenario: a talker who has pre-emptive priority is not pre-empted
    Given dave answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    And bob has the floor with:
      | Floor Priority | {pre-emptive priority} |
    When dave sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then dave receives Floor Deny (24380-6.3.5.4.4 step 6 a) where:
      | 24380-6.3.5.4.4 step 6 a i | Reject Cause | shall be 1 |
    And bob receives no Floor Revoke

  @id:second-request
  Scenario: a second pre-emptive request does not displace the first
    Given dave answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    When bob sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    And alice receives Floor Revoke
    And dave sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then dave receives Floor Deny (24380-6.3.5.4.4 step 6 a) where:
      | 24380-6.3.5.4.4 step 6 a i | Reject Cause | shall be 1 |
    And alice sends Floor Release
    And bob receives Floor Granted (step 2 e)

  @id:in-grace-period
  Scenario: a talker who is being revoked for talking too long is not given another cause
    Given alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice has the floor
    And after {T2} alice receives Floor Revoke
    And bob sends Floor Request with:
      | Floor Priority | {pre-emptive priority} |
    Then alice receives Floor Revoke (24380-6.3.5.6.3 step 1) where:
      | 24380-6.3.5.6.3 step 1 a | Reject Cause | shall be 2 |
