@clause:24380-4.3.3.1 @role:controlling @needs:floor-control
Feature: The media plane control channel
  Each receiver chooses the SSRC of the floor control messages that are sent to it.

  @id:receivers-ssrc
  Scenario: messages carry the SSRC that the receiver offered or answered
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_floor_ssrc | 4000000002 |
    And alice calls "fire" with:
      | sdp/control/fmtp/mc_floor_ssrc | 1001 |
    And the call is set up with bob
    When alice sends Floor Request
    Then alice receives Floor Granted where:
      |  | SSRC | shall be 1001 |
    And bob receives Floor Taken where:
      |  | SSRC | shall be 4000000002 |

  @id:no-multiplexing
  Scenario: a participant that names no SSRC and no option has floor control all the same
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire" with:
      | sdp/control/fmtp/mc_floor_ssrc | absent |
      | sdp/control/fmtp/mc_priority   | absent |
      | sdp/control/fmtp/mc_queueing   | absent |
    And the call is set up with bob
    When alice sends Floor Request
    Then alice receives Floor Granted (24380-6.3.4.3.3 step 3)
