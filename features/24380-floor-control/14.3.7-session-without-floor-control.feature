@clause:24380-14.3.7 @role:participating @needs:pre-established-session @needs:private-call
Feature: A pre-established session whose private calls have no floor control
  The clause wants mc_implicit_request in the answer, which 14.3.1 forbids; by 12.1.2.2 it is mc_no_floor_ctrl that
  accepts the offer. So an answer without that is only an advisory.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:accepted @sip
  Scenario: the session is accepted, and floor control parameters beside mc_no_floor_ctrl are discarded
    When alice establishes a pre-established session with:
      | sdp/control/fmtp/mc_queueing      | present |
      | sdp/control/fmtp/mc_priority      | 3       |
      | sdp/control/fmtp/mc_no_floor_ctrl | present |
    Then alice receives 200 where:
      | 24380-14.3.1   | sdp/control                       | shall occur once  |
      | 24380-12.1.2.2 | sdp/control/fmtp/mc_no_floor_ctrl | should be present |
      |                | sdp/control/fmtp/mc_queueing      | shall be absent   |
      |                | sdp/control/fmtp/mc_priority      | shall be absent   |

  @id:private-call @topology:server
  Scenario: in a private call that it makes both may talk
    The REFER repeats the session's offer, as TS 24.379 11.1.2.2 has the client do.

    Given alice has a pre-established session with:
      | sdp/control/fmtp/mc_queueing      | absent  |
      | sdp/control/fmtp/mc_priority      | absent  |
      | sdp/control/fmtp/mc_no_floor_ctrl | present |
    When alice calls bob with:
      | nested/sdp | present |
    Then alice receives Connect (11.1.1.3.1.2 step 200 1 a)
    And the call is set up with bob
    When alice talks
    Then bob hears alice
    When bob talks
    Then alice hears bob

  @id:invited @topology:participating
  Scenario: a call with floor control does not fit it → an on-demand INVITE
    Given bob has a pre-established session with:
      | sdp/control/fmtp/mc_queueing      | absent  |
      | sdp/control/fmtp/mc_priority      | absent  |
      | sdp/control/fmtp/mc_no_floor_ctrl | present |
    When the controlling function invites bob on behalf of alice
    Then bob receives an INVITE (6.3.2.2.5.1 step 1 c; 6.3.2.2.5.1 step 2) where:
      | 6.3.2.2.5.1 step 2 | Replaces | shall be absent |

  @id:group-call @topology:participating
  Scenario: a group call that it makes still offers a control channel
    Given alice has a pre-established session with:
      | sdp/control/fmtp/mc_queueing      | absent  |
      | sdp/control/fmtp/mc_priority      | absent  |
      | sdp/control/fmtp/mc_no_floor_ctrl | present |
    When alice calls "fire"
    Then the controlling function receives an INVITE (10.1.1.3.1.2) where:
      | 6.3.2.1.1.2 | sdp/control | shall occur once |
