@clause:6.3.2.1.1.2 @role:participating @needs:pre-established-session @topology:participating
Feature: The SDP offer to the controlling function for a call in a pre-established session
  It follows what was negotiated for the session. A port may be the session's or a new one.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:sections
  Scenario: the offer has the session's addresses, codec and control channel
    Given alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/address   | is noted as {speech address}  |
      |  | sdp/control/address | is noted as {control address} |
    And the connectivity checks of alice succeed
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 1   | sdp/audio/address              | shall be {speech address}          |
      | 2   | sdp/control/address            | shall be {control address}         |
      | 3   | sdp/audio                      | shall occur once                   |
      | 3 a | sdp/audio/endpoint             | shall not be as in alice's INVITE  |
      | 3 b | sdp/audio/codec                | shall include AMR-WB/16000         |
      | 4   | sdp/control                    | shall occur once                   |
      | 4 b | sdp/control/endpoint           | shall not be as in alice's INVITE  |
      | 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
      | 4 c | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |

  @id:attributes
  Scenario: an attribute that was negotiated for the speech is in the offer
    Given alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/a=ptime | shall be 20 |
    And the connectivity checks of alice succeed
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 3 b | sdp/audio/a=ptime | shall be 20 |

  @id:control-parameters @needs:floor-queueing
  Scenario Outline: mc_queueing is <queueing> in the session, and so in the offer
    Given alice establishes a pre-established session with:
      | sdp/control/fmtp/mc_queueing | <queueing> |
    And alice receives 200 where:
      |  | sdp/control/fmtp/mc_queueing | shall be <queueing> |
    And the connectivity checks of alice succeed
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 4 a | sdp/control/fmtp/mc_queueing | shall be <queueing> |

    Examples:
      | case           | queueing |
      | negotiated     | present  |
      | not-negotiated | absent   |

  @id:key-management
  Scenario: the key management attribute of the offer in the REFER is kept
    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    Then the controlling function receives an INVITE where:
      | 5 | sdp/a=key-mgmt | shall be mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
