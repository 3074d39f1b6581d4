@clause:6.3.2.1.1.1 @role:participating @topology:participating
Feature: The participating function's SDP offer to the controlling function
  The offer follows the caller's, with the participating function in the path of floor control.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:sections
  Scenario: the offer has the caller's speech and control sections
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | contents 1 | sdp/audio       | shall occur once           |
      | contents 1 | sdp/audio/codec | shall include AMR-WB/16000 |
      | contents 2 | sdp/control     | shall occur once           |

  @id:control-channel @needs:floor-control
  Scenario: the control channel has the participating function's address and SSRC
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 2 | sdp/control/endpoint           | shall be present                  |
      | 2 | sdp/control/endpoint           | shall not be as in alice's INVITE |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                 |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | shall not be as in alice's INVITE |

  @id:anchored-speech @needs:anchors-speech=true
  Scenario: anchored speech has the participating function's address
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 1 | sdp/audio/endpoint | shall be present                  |
      | 1 | sdp/audio/endpoint | shall not be as in alice's INVITE |

  @id:stream-address @needs:anchors-speech=true
  Scenario: it does not pass on an address that the speech stream has of its own
    A server may refuse an address that it cannot reach. No speech is sent.

    Given a prearranged group "police" with affiliated members carol and dave
    When alice calls "fire" with:
      | sdp/audio/c= | IN IP4 127.0.0.99 |
      | sdp/audio/i= | speech            |
    And alice receives a final response
    Then the controlling function receives no INVITE (step 1) where:
      |  | sdp/audio/address | shall include 127.0.0.99 |
    When carol calls "police"
    And the call is set up with dave

  @id:no-control-channel
  Scenario: an offer without a control channel is passed on
    When alice calls "fire" with:
      | sdp/control | absent |
    And the controlling function receives an INVITE
    Then that message has:
      | contents 1 | sdp/audio | shall occur once |

  @id:key-management
  Scenario: the key management attribute is kept
    When alice calls "fire" with:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And the controlling function receives an INVITE
    Then that message has:
      | 4 | sdp/a=key-mgmt | shall be as in alice's INVITE |
