@clause:6.3.3.1.10 @role:controlling @needs:emergency-call @exclusive
Feature: The re-INVITE with which the controlling function itself ends an emergency
  It does so when TNG2 expires.

  @id:contents
  Scenario: it keeps the media, and returns the call to the normal priority
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And the service configuration has:
      | emergency-call/group-time-limit | {TNG2} |
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    And {TNG2} passes
    Then bob receives a re-INVITE where:
      | 1; 6.3.3.1.9 step 2 | sdp/audio         | shall occur once                |
      | 1; 6.3.3.1.9 step 2 | sdp/audio/codec   | shall include AMR-WB/16000      |
      | 1; 6.3.3.1.9 step 2 | sdp/control       | shall occur once                |
      | 2                   | Resource-Priority | shall include {normal priority} |
      | 3                   | emergency-ind     | shall be false                  |

  @id:like-the-invite @topology:controlling @needs:floor-control
  Scenario: it keeps the speech attributes, an SSRC and the session timer, and its 200 is acknowledged
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And the service configuration has:
      | emergency-call/group-time-limit | {TNG2} |
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    And bob receives an ACK
    And {TNG2} passes
    Then bob receives a re-INVITE where:
      | 1; 6.3.3.1.1 step composing 2 | sdp/audio/attributes           | shall include those in alice's INVITE |
      | 1; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                     |
      | 1; RFC 4028 7.4               | Supported                      | shall include timer                   |
    And bob receives an ACK (RFC 3261 13.2.2.4)
