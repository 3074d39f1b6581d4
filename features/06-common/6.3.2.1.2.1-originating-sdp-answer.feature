@clause:6.3.2.1.2.1 @role:participating
Feature: The participating function's SDP answer to the caller
  The caller is given the server's ports, not those of the party behind it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:control-channel @needs:floor-control
  Scenario: the control channel has the participating function's address and SSRC
    When alice calls "fire"
    And the call is set up with bob
    Then alice receives 200 where:
      | 2 | sdp/control/endpoint           | shall occur once                                  |
      | 2 | sdp/control/endpoint           | shall not be as in the controlling function's 200 |
      | 2 | sdp/control/endpoint           | shall not be as in bob's 200                      |
      | 2 | sdp/control/endpoint           | shall not be as in alice's INVITE                 |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                 |
      | 3 | sdp/control/fmtp/mc_floor_ssrc | shall not be as in the controlling function's 200 |

  @id:anchored-speech @needs:anchors-speech=true
  Scenario: anchored speech has the participating function's address
    When alice calls "fire"
    And the call is set up with bob
    Then alice receives 200 where:
      | 1 | sdp/audio/endpoint | shall occur once                                  |
      | 1 | sdp/audio/endpoint | shall not be as in the controlling function's 200 |
      | 1 | sdp/audio/endpoint | shall not be as in bob's 200                      |
      | 1 | sdp/audio/endpoint | shall not be as in alice's INVITE                 |

  @id:unwanted-control-channel
  Scenario: a control channel that is offered with port 0 is given no port
    The server may refuse such an offer, so the 200 is a precondition.

    When alice calls "fire" with:
      | sdp/control/port | 0 |
    And alice receives 200
    Then that message has:
      | 1            | sdp/audio   | shall occur once |
      | RFC 3264 8.2 | sdp/control | shall be absent  |

  @id:changed-answer @needs:floor-control
  Scenario: an answer that differs from the one before has another version
    A server may refuse to drop the control channel, so that 200 is a precondition.

    Given alice calls "fire"
    And alice receives 200 where:
      |  | sdp/control | shall be present     |
      |  | sdp/o=      | is noted as {origin} |
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | sdp/control/port | 0 |
    And alice receives 200
    Then that message has:
      | RFC 3264 8.2 | sdp/control | shall be absent       |
      | RFC 3264 8   | sdp/o=      | shall be present      |
      | RFC 3264 8   | sdp/o=      | shall not be {origin} |

  @id:changed-by-update @needs:floor-control
  Scenario: the answer to an offer in an UPDATE follows that offer
    A server may refuse to drop the control channel, so that 200 is a precondition.

    Given alice calls "fire"
    And alice receives 200 where:
      |  | Allow       | shall include UPDATE |
      |  | sdp/control | shall be present     |
    And bob receives an ACK
    When alice sends an UPDATE with:
      | sdp              | present |
      | sdp/control/port | 0       |
    And alice receives 200
    Then that message has:
      | RFC 3311 5.2 | sdp/audio   | shall occur once |
      | RFC 3264 8.2 | sdp/control | shall be absent  |
