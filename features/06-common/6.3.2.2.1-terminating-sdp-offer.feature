@clause:6.3.2.2.1 @role:participating
Feature: The participating function's SDP offer to the called client
  The rules are those of 6.3.2.1.1.1, applied to the controlling function's offer.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:sections
  Scenario: the offer has one speech section and one control section
    When alice calls "fire"
    Then bob receives an INVITE (6.3.2.2.5.2 step 9) where:
      | 6.3.2.2.1 | sdp/audio       | shall occur once           |
      | 6.3.2.2.1 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 6.3.2.2.1 | sdp/control     | shall occur once           |

  @id:control-channel @needs:floor-control
  Scenario: the control channel has the participating function's address and SSRC
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | sdp/control/endpoint           | shall be present                                     |
      |  | sdp/control/endpoint           | shall not be as in the controlling function's INVITE |
      |  | sdp/control/endpoint           | shall not be as in alice's INVITE                    |
      |  | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                    |
      |  | sdp/control/fmtp/mc_floor_ssrc | shall not be as in the controlling function's INVITE |

  @id:anchored-speech @needs:anchors-speech=true
  Scenario: anchored speech has the participating function's address
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | sdp/audio/endpoint | shall be present                                     |
      |  | sdp/audio/endpoint | shall not be as in the controlling function's INVITE |
      |  | sdp/audio/endpoint | shall not be as in alice's INVITE                    |

  @id:key-management @topology:participating @needs:private-call
  Scenario: the key management attribute is kept
    When the controlling function invites bob on behalf of alice with:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    Then bob receives an INVITE where:
      |  | sdp/a=key-mgmt | shall be as in the controlling function's INVITE |
