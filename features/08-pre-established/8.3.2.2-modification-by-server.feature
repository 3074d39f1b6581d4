@clause:8.3.2.2 @role:participating @needs:pre-established-session
Feature: The participating function modifies a pre-established session that has no call
  The clause names no occasion. The one that a client can bring about is a refresh of the session, whose offer
  RFC 4028 only recommends. Step 1 lets a server try an UPDATE all the same, which makes this inconclusive.

  @id:refresh @slow @sip
  Scenario: a client that does not allow UPDATE is sent a re-INVITE in the session's dialog
    Given alice is authorised
    When alice establishes a pre-established session with:
      | Session-Expires | 90;refresher=uas                                |
      | Allow           | INVITE, ACK, CANCEL, BYE, INFO, MESSAGE, NOTIFY |
    And alice receives 200 where:
      |  | Session-Expires           | shall be at most 90 |
      |  | Session-Expires;refresher | shall be uas        |
    And 88s pass
    And alice receives no UPDATE
    Then alice receives a re-INVITE (step 1; step 4; RFC 4028 7.4) where:
      | 1            | Call-ID         | shall be as in alice's INVITE |
      | RFC 4028 7.1 | Supported       | shall include timer           |
      | 2            | sdp/audio/codec | should include AMR-WB/16000   |
      | 2            | sdp/control     | should occur once             |
