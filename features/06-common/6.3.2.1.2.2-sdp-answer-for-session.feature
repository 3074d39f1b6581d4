@clause:6.3.2.1.2.2 @role:participating @needs:pre-established-session
Feature: The SDP answer that establishes a pre-established session

  @id:own-ports
  Scenario: both streams end at the participating function, which chooses an SSRC
    Given alice is authorised
    When alice establishes a pre-established session
    Then alice receives 200 (8.2.2 step 11) where:
      | 1 | sdp/audio/endpoint             | shall occur once                   |
      | 1 | sdp/audio/endpoint             | shall not be as in alice's INVITE  |
      | 2 | sdp/control/endpoint           | shall occur once                   |
      | 2 | sdp/control/endpoint           | shall not be as in alice's INVITE  |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |
