@clause:6.3.2.2.2.1 @role:participating @topology:participating
Feature: The participating function's SDP answer to the controlling function
  The rules are those of 6.3.2.1.2.1, applied to the called client's answer.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:control-channel @needs:floor-control
  Scenario: the control channel has the participating function's address and SSRC
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 where:
      |  | sdp/control/endpoint           | shall occur once                                     |
      |  | sdp/control/endpoint           | shall not be as in bob's 200                         |
      |  | sdp/control/endpoint           | shall not be as in the controlling function's INVITE |
      |  | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                    |
      |  | sdp/control/fmtp/mc_floor_ssrc | shall not be as in bob's 200                         |

  @id:anchored-speech @needs:anchors-speech=true
  Scenario: anchored speech has the participating function's address
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 where:
      |  | sdp/audio/endpoint | shall occur once                                     |
      |  | sdp/audio/endpoint | shall not be as in bob's 200                         |
      |  | sdp/audio/endpoint | shall not be as in the controlling function's INVITE |
