@clause:8.3.2.1 @role:participating @needs:pre-established-session
Feature: The client modifies a pre-established session that has no call
  What is acceptable is left to the server, so one offer keeps the negotiated media and the other has no real codec.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has a pre-established session

  @id:accepted @sip
  Scenario Outline: an acceptable offer in <method> → 200 with an answer and the session's URI
    When alice modifies the pre-established session by <method> with:
      | sdp/audio/a=label | speech |
    Then alice receives 200 (step 2) where:
      | 2 a | sdp/audio/codec                | shall include AMR-WB/16000 |
      | 2 a | sdp/control/fmtp/mc_floor_ssrc | shall be a number          |
      | 2 b | Contact                        | shall be {alice session}   |
    And the controlling function receives no INVITE

    Examples:
      | case      | method    |
      | update    | UPDATE    |
      | re-invite | re-INVITE |

  @id:session-timer
  Scenario Outline: the client says in <method> that it will refresh the session → the 200 does not overrule it
    When alice modifies the pre-established session by <method> with:
      | Supported       | timer              |
      | Session-Expires | 3600;refresher=uac |
    Then alice receives 200 (step 2) where:
      | 2 a             | sdp/audio/codec           | shall include AMR-WB/16000 |
      | 2 b; RFC 4028 9 | Session-Expires;refresher | shall be absent or uac     |

    Examples:
      | case      | method    |
      | update    | UPDATE    |
      | re-invite | re-INVITE |

  @id:refresh-without-offer @sip
  Scenario: an UPDATE with no offer only refreshes the session → 200
    When alice modifies the pre-established session by UPDATE with:
      | sdp             | absent             |
      | Supported       | timer              |
      | Session-Expires | 3600;refresher=uac |
    Then alice receives 200 (6.3.2.1.5.2 step 2; RFC 4028 9) where:
      | RFC 3311 5.2 | sdp | should be absent |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 6.3.2.1.1.2 step 3 b | sdp/audio/codec | shall include AMR-WB/16000 |

  @id:not-acceptable @sip
  Scenario Outline: no acceptable stream in <method> → 488, and the session stays as it was
    When alice modifies the pre-established session by <method> with:
      | sdp/audio/codec  | X-NO-SUCH-CODEC/8000 |
      | sdp/control/port | 0                    |
    Then alice receives 488 (step 1)
    When alice calls "fire"
    Then bob receives an INVITE (RFC 3261 12.2.2) where:
      | RFC 3261 12.2.2 | sdp/audio/codec | shall include AMR-WB/16000 |

    Examples:
      | case      | method    |
      | update    | UPDATE    |
      | re-invite | re-INVITE |
