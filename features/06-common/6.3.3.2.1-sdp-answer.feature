@clause:6.3.3.2.1 @role:controlling @topology:controlling
Feature: The controlling function's SDP answer
  The caller is given the controlling function's own addresses: neither its own back, nor a member's.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:own-addresses
  Scenario Outline: the <case> stream ends at the controlling function
    When alice calls "fire"
    And the call is set up with bob
    Then alice receives 200 where:
      | <step> | sdp/<section>/endpoint | shall occur once                  |
      | <step> | sdp/<section>/endpoint | shall not be as in alice's INVITE |
      | <step> | sdp/<section>/endpoint | shall not be as in bob's 200      |

    Examples:
      | case   | section | step |
      | speech | audio   | 1 a  |

    @needs:floor-control
    Examples:
      | case    | section | step |
      | control | control | 2 a  |

  @id:stream-address
  Scenario: an address that the speech stream has of its own does not come back
    A server may refuse an address that it cannot reach. No speech is sent.

    Given a prearranged group "police" with affiliated members carol and dave
    When alice calls "fire" with:
      | sdp/audio/c= | IN IP4 127.0.0.99 |
      | sdp/audio/i= | speech            |
    Then alice receives a final response where:
      | 1 a | sdp/audio/address | shall not include 127.0.0.99 |
    When carol calls "police"
    And the call is set up with dave

  @id:unwanted-stream
  Scenario Outline: a <case> stream that is offered with port 0 is given no port
    A server may find such an offer unacceptable, so the 200 is a precondition.

    When alice calls "fire" with:
      | <field> | <value> |
    And alice receives 200
    Then that message has:
      | 1 a          | sdp/audio | shall occur once         |
      | RFC 3264 8.2 | sdp/media | shall not include <type> |

    Examples:
      | case    | field            | value              | type        |
      | control | sdp/control/port | 0                  | application |
      | video   | sdp/media        | video 0 RTP/AVP 31 | video       |

  @id:unwanted-speech
  Scenario: speech that is offered with port 0 is refused, or given no port
    Given a prearranged group "police" with affiliated members carol and dave
    When alice calls "fire" with:
      | sdp/audio/port | 0 |
    Then alice receives a final response where:
      | RFC 3264 8.2 | sdp/audio | shall be absent |
    When carol calls "police"
    And the call is set up with dave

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

  @id:floor-ssrc @needs:floor-control
  Scenario: the control channel has an SSRC of the controlling function's choice
    When alice calls "fire"
    Then alice receives 200 where:
      | 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
      | 2 b | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |

  @id:floor-priority @needs:floor-control
  Scenario: an offered floor priority is answered, within the member's own
    Given the entry of alice in "fire" has:
      | user-priority | 2 |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_priority | 3 |
    Then alice receives 200 where:
      | 2 c; TS 24.380 14.3.3 | sdp/control/fmtp/mc_priority | shall be at most 2 |

  @id:floor-queueing @needs:floor-control @needs:floor-queueing
  Scenario Outline: queueing is answered only if it is offered
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_queueing | <queueing> |
    Then alice receives 200 where:
      | 2 c; TS 24.380 <rule> | sdp/control/fmtp/mc_queueing | shall be <queueing> |

    Examples:
      | case        | queueing | rule   |
      | offered     | present  | 14.3.2 |
      | not-offered | absent   | 14.3.1 |
