@clause:6.3.2.2.2.2 @role:participating @needs:pre-established-session @topology:participating
Feature: The SDP answer to the controlling function for a call into a pre-established session

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:sections
  Scenario: the answer has the session's addresses, and a codec of the offer
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | sdp/audio/address   | is noted as {speech address}  |
      |  | sdp/control/address | is noted as {control address} |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives Connect
    Then the controlling function receives 200 (6.3.2.2.5.3 step 3) where:
      | 1   | sdp/audio/address              | shall be {speech address}                             |
      | 2   | sdp/control/address            | shall be {control address}                            |
      | 3   | sdp/audio                      | shall occur once                                      |
      | 3 a | sdp/audio/endpoint             | shall not be as in bob's INVITE                       |
      | 3 b | sdp/audio/codec                | shall include AMR-WB/16000                            |
      | 4   | sdp/control                    | shall occur once                                      |
      | 4 b | sdp/control/endpoint           | shall not be as in bob's INVITE                       |
      | 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                     |
      | 4 c | sdp/control/fmtp/mc_floor_ssrc | should not be as in the controlling function's INVITE |

  @id:control-parameters @needs:floor-queueing
  Scenario: an offered mc_queueing that the session has is in the answer
    Given bob establishes a pre-established session with:
      | sdp/control/fmtp/mc_queueing | present |
    And bob receives 200 where:
      |  | sdp/control/fmtp/mc_queueing | shall be present |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire" with:
      | sdp/control/fmtp/mc_queueing | present |
    Then the controlling function receives 200 (6.3.2.2.5.3 step 3) where:
      | 4 a | sdp/control/fmtp/mc_queueing | shall be present |

  @id:parameter-not-negotiated @needs:floor-queueing
  Scenario: an offered mc_queueing that the session lacks is not in the answer
    A server may take such an offer as not the session's, and invite the client on demand.

    Given bob has a pre-established session with:
      | sdp/control/fmtp/mc_queueing | absent |
    When the controlling function invites bob on behalf of alice in "fire" with:
      | sdp/control/fmtp/mc_queueing | present |
    And bob receives Connect
    Then the controlling function receives 200 (6.3.2.2.5.3 step 3) where:
      | 4 a | sdp/control/fmtp/mc_queueing | shall be absent |
