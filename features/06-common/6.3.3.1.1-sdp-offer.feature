@clause:6.3.3.1.1 @role:controlling @topology:controlling
Feature: The controlling function's SDP offer
  The offer to a member repeats the caller's streams, with the controlling function's own addresses.
  The clause has two lists; steps of the second are cited as "composing".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:streams
  Scenario: a new call offers one speech stream and one control channel
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1 a | sdp/audio       | shall occur once           |
      | 1 a | sdp/audio/codec | shall include AMR-WB/16000 |
      | 1 b | sdp/control     | shall occur once           |

  @id:other-stream
  Scenario: a stream of another kind adds neither speech nor a control channel
    A server may find such an offer unacceptable, so the invitation is a precondition.

    When alice calls "fire" with:
      | sdp/media | video 40000 RTP/AVP 96 |
    And bob receives an INVITE
    Then that message has:
      | 1 a | sdp/audio   | shall occur once |
      | 1 b | sdp/control | shall occur once |

  @id:second-audio-stream
  Scenario: of two audio streams the MCPTT speech is offered, and the other should not be
    A server may find such an offer unacceptable, so the invitation is a precondition. Step 1 a limits only the speech.

    When alice calls "fire" with:
      | sdp/media | audio 40000 RTP/AVP 0 |
    And bob receives an INVITE
    Then that message has:
      | 1 a | sdp/audio       | should occur once          |
      | 1 a | sdp/audio/codec | shall include AMR-WB/16000 |

  @id:own-addresses
  Scenario: the caller's addresses are replaced
    When alice calls "fire"
    Then bob receives an INVITE where:
      | composing 1 | sdp/audio/endpoint   | shall be present                  |
      | composing 1 | sdp/audio/endpoint   | shall not be as in alice's INVITE |
      | composing 3 | sdp/control/endpoint | shall be present                  |
      | composing 3 | sdp/control/endpoint | shall not be as in alice's INVITE |

  @id:stream-address
  Scenario: an address that the speech stream has of its own is not passed on
    A server may refuse an address that it cannot reach. No speech is sent.

    Given a prearranged group "police" with affiliated members carol and dave
    When alice calls "fire" with:
      | sdp/audio/c= | IN IP4 127.0.0.99 |
      | sdp/audio/i= | speech            |
    And alice receives a final response
    Then bob receives no INVITE (step composing 1) where:
      |  | sdp/audio/address | shall include 127.0.0.99 |
    When carol calls "police"
    And the call is set up with dave

  @id:speech-attributes
  Scenario: every attribute of the speech stream is kept
    When alice calls "fire" with:
      | sdp/audio/a=maxptime | 120    |
      | sdp/audio/a=label    | speech |
    Then bob receives an INVITE where:
      | composing 2 | sdp/audio/attributes | shall include those in alice's INVITE |

  @id:floor-ssrc @needs:floor-control
  Scenario: the control channel has an SSRC of the controlling function's choice
    When alice calls "fire"
    Then bob receives an INVITE where:
      | composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
      | composing 4 | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |

  @id:floor-priority @needs:floor-control
  Scenario: the floor priority on offer is that of the invited member
    Given the entry of alice in "fire" has:
      | user-priority | 3 |
    And the entry of bob in "fire" has:
      | user-priority | 2 |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | composing 5; TS 24.380 14.2.3 | sdp/control/fmtp/mc_priority | shall be 2 |

  @id:floor-queueing @needs:floor-control @needs:floor-queueing
  Scenario: a server that queues floor requests offers to
    When alice calls "fire"
    Then bob receives an INVITE where:
      | composing 5; TS 24.380 14.2.2 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:added-member
  Scenario: a member who is added later is offered the streams in use
    Given "fire" also has member carol
    And alice calls "fire"
    And the call is set up with bob
    When carol affiliates to "fire"
    And carol receives an INVITE
    Then that message has (step 2):
      |  | sdp/audio       | shall occur once           |
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall occur once           |
