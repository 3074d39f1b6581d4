@clause:6.3.4.1.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function's SDP offer
  The offer to a member repeats the streams that were offered, with the function's own addresses. Steps of the second
  list are cited as "composing".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:speech
  Scenario: one speech stream keeps its attributes and gets a new address
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/audio/a=maxptime | 120    |
      | sdp/audio/a=label    | speech |
    Then alice receives an INVITE where:
      | 1           | sdp/audio            | shall occur once                                         |
      | 1           | sdp/audio/codec      | shall include AMR-WB/16000                               |
      | composing 1 | sdp/audio/endpoint   | shall not be as in the controlling function's INVITE     |
      | composing 2 | sdp/audio/attributes | shall include those in the controlling function's INVITE |

  @id:control @needs:floor-control
  Scenario: the control channel gets a new address and SSRC
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE where:
      | 2           | sdp/control                    | shall occur once                                     |
      | composing 3 | sdp/control/endpoint           | shall not be as in the controlling function's INVITE |
      | composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                    |
      | composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall not be as in the controlling function's INVITE |

  @id:floor-queueing @needs:floor-control @needs:floor-queueing
  Scenario: a server that queues floor requests offers to
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE where:
      | composing 5; TS 24.380 14.2.2 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:floor-priority @needs:floor-control
  Scenario: the offer has the member's own priority, from the constituent group's document
    Given the entry of alice in "fire" has:
      | user-priority | 2 |
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/control/fmtp/mc_priority | 3 |
    Then alice receives an INVITE where:
      | composing 5; TS 24.380 14.2.3 | sdp/control/fmtp/mc_priority | shall be 2 |
