@clause:6.3.4.2.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function's SDP answer
  The offerer is given the function's own addresses: neither its own back, nor a member's.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:speech
  Scenario: the speech ends at the non-controlling function
    Given bob answers every INVITE with 480
    When the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice
    Then the controlling function receives 200 where:
      | 1 a | sdp/audio/endpoint | shall occur once                                     |
      | 1 a | sdp/audio/endpoint | shall not be as in the controlling function's INVITE |
      | 1 a | sdp/audio/endpoint | shall not be as in alice's 200                       |

  @id:control @needs:floor-control
  Scenario: so does the control channel, with an SSRC of the function's choice
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 where:
      | 2 a | sdp/control/endpoint           | shall occur once                                     |
      | 2 a | sdp/control/endpoint           | shall not be as in the controlling function's INVITE |
      | 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                    |
      | 2 b | sdp/control/fmtp/mc_floor_ssrc | shall not be as in the controlling function's INVITE |

  @id:floor-queueing @needs:floor-control @needs:floor-queueing
  Scenario: queueing that is offered is answered
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 where:
      | 2 c; TS 24.380 14.3.2 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:floor-priority @needs:floor-control @exclusive
  Scenario: an offered floor priority is returned as it is, even above this system's number of levels
    Given the service configuration has:
      | num-levels-priority-hierarchy | 4 |
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/control/fmtp/mc_priority | 8 |
    Then the controlling function receives 200 where:
      | 2 c; TS 24.380 14.3.3 | sdp/control/fmtp/mc_priority | shall be 8 |

  @id:nothing-offered @needs:floor-control
  Scenario: what the offer lacks is not in the answer
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/control/fmtp/mc_queueing | absent |
      | sdp/control/fmtp/mc_priority | absent |
    Then the controlling function receives 200 where:
      | 2 a                   | sdp/control                  | shall occur once |
      | 2 c; TS 24.380 14.3.1 | sdp/control/fmtp/mc_queueing | shall be absent  |
      | 2 c; TS 24.380 14.3.1 | sdp/control/fmtp/mc_priority | shall be absent  |
