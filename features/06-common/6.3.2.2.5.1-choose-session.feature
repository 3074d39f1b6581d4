@clause:6.3.2.2.5.1 @role:participating @needs:pre-established-session
Feature: Automatic commencement uses a pre-established session that is idle and has the offered media
  Where the server makes the offer itself, bob's user-priority gives it the mc_priority that his session has.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:idle-session
  Scenario: an idle session → Connect and no INVITE
    Given the entry of bob in "fire" has:
      | user-priority | 5 |
    And bob has a pre-established session
    When alice calls "fire"
    Then bob receives Connect (step 1)
    And bob receives no INVITE (step 1)
    And the call is set up with bob

  @id:busy-session
  Scenario: a session that has a call → an on-demand INVITE
    Given a prearranged group "police" with affiliated members carol and bob
    And bob has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "police"
    Then bob receives an INVITE (step 1 a; step 2) where:
      | 2 | Replaces               | shall be absent   |
      | 2 | mcptt-calling-group-id | shall be {police} |
    And bob receives no Connect (step 1 a)

  @id:second-session
  Scenario: of two sessions, the idle one takes the second call
    Given a prearranged group "police" with affiliated members carol and bob
    And the entry of bob in "fire" has:
      | user-priority | 5 |
    And the entry of bob in "police" has:
      | user-priority | 5 |
    And bob has a pre-established session
    And bob has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "police"
    Then bob receives Connect (step 1 a) where:
      | 1 a | MCPTT Group Identity | shall be {police} |
    And bob receives no INVITE (step 1 a)

  @id:session-of-other-client @topology:participating @needs:manual-commencement
  Scenario: one client's auto-answer setting does not connect the session of another, which answers manually
    The server may invite either client, or both.

    Given bob2 is another client of bob
    And the user profile of bob has:
      | user-max-simultaneous-authorizations | 2 |
    And bob has set the answer mode to manual
    And bob has a pre-established session
    And bob2 affiliates to "fire"
    And bob2 is affiliated to "fire"
    And bob answers every re-INVITE with 480
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives a final response (10.1.1.3.2 step 7; 10.1.1.3.2 step 8)
    And bob receives no Connect (step 1 a; 10.1.1.3.2 step 8)

  @id:no-control-channel @topology:participating
  Scenario: a session without the offered control channel → an on-demand INVITE
    Given bob has a pre-established session with:
      | sdp/control | absent |
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 1 c; step 2) where:
      | 2 | Replaces | shall be absent |

  @id:control-channel-removed @topology:participating
  Scenario: a session whose control channel has been given port 0 → an on-demand INVITE
    Given bob has a pre-established session
    And bob modifies the pre-established session by UPDATE with:
      | sdp/control/port | 0 |
    And bob receives 200
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 1 c; step 2; RFC 3264 8.2) where:
      | 2 | Replaces | shall be absent |

  @id:other-codec @topology:participating @sip
  Scenario: an offer of another codec than the session's does not go into the session
    The server may invite the client on demand, or refuse the codec itself.

    Given bob has a pre-established session
    And bob answers every INVITE with 488
    When the controlling function invites bob on behalf of alice in "fire" with:
      | sdp/audio/codec | G726-32/8000 |
    Then the controlling function receives a refusal (step 2)
    And bob receives no Connect (step 1 b)
