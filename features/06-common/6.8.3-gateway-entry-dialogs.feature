@clause:6.8.3 @role:gateway @topology:gateway
Feature: Calls and subscriptions through the entry point
  The caller or subscriber is in the partner system. Whether the gateway is a proxy or a B2BUA, each end must
  find its dialog as the other left it.

  Background:
    Given a prearranged group "fire" with members alice and bob
    And the gateway is in the system of the controlling function

  @id:reliable-answer @needs:floor-control @sip
  Scenario: the answer comes in a reliable 183, and the 200 has none → the call has speech
    A gateway that does not offer 100rel is not judged.

    Given the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function receives an INVITE where:
      |  | Supported | shall include 100rel |
    When the controlling function answers the INVITE with 183 and:
      | Require | 100rel  |
      | sdp     | present |
    Then the controlling function receives a PRACK (step 4; RFC 3262 4)
    When the controlling function answers the INVITE with 200 and:
      | sdp | absent |
    Then alice receives 200 (6.8.2 step 4)
    When alice talks
    Then the controlling function hears alice (step 4)
    When the controlling function talks
    Then alice hears the controlling function (6.8.2 step 4)

  @id:cancel-before-progress @sip
  Scenario: a CANCEL when only a 100 has come, and the call after it
    Given the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function receives an INVITE
    When alice sends a CANCEL
    Then the controlling function receives a CANCEL (step 4)
    And alice receives a refusal to the INVITE (6.8.2 step 4)
    When alice calls "fire"
    And the controlling function answers the INVITE with 200
    Then alice receives 200 (6.8.2 step 4)

  @id:refused-after-progress @sip
  Scenario: a refusal after a 183
    Given the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183
    And alice receives 183
    When the controlling function answers the INVITE with 480
    Then alice receives 480 (6.8.2 step 4)
    And the controlling function receives an ACK (RFC 3261 17.1.1.3)

  @id:interval-too-small @sip
  Scenario: a 422 leads to an INVITE with the longer session interval
    Either the caller or the gateway may send it. A gateway that chooses its own interval need not (RFC 4028 7.3).

    Given the controlling function holds every INVITE
    When alice calls "fire" with:
      | Session-Expires | 1234 |
    And the controlling function receives an INVITE where:
      |  | Supported       | shall include timer |
      |  | Session-Expires | shall be 1234       |
    When the controlling function answers the INVITE with 422 and:
      | Min-SE | 7200 |
    Then the controlling function receives an INVITE (step 4) where:
      | 4; RFC 4028 7.4 | Session-Expires | shall be at least 7200 |
    When the controlling function answers the INVITE with 200
    Then alice receives 200 (6.8.2 step 4)

  @id:other-branch-answers
  Scenario: the 200 comes from another branch than the 183 → the call is with that one
    Given the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183 and:
      | To;tag | first-branch |
    And alice receives 183
    When the controlling function answers the INVITE with 200
    Then alice receives 200 (6.8.2 step 4)
    And the controlling function receives an ACK (step 4) where:
      | 4; RFC 3261 13.2.2.4 | To;tag | shall not be first-branch |
    When the controlling function sends a BYE
    Then alice receives a BYE (6.8.2 step 4)

  @id:second-200
  Scenario: a second branch answers too → its dialog is ended, and the call goes on
    Either the caller or the gateway may end it.

    Given alice calls "fire"
    And the call is set up
    When the controlling function answers the INVITE with 200 and:
      | To;tag | second-branch |
    Then the controlling function receives an ACK (step 4) where:
      | 4; RFC 3261 13.2.2.4 | To;tag | shall be second-branch |
    And the controlling function receives a BYE (step 4) where:
      | 4; RFC 3261 13.2.2.4 | To;tag | shall be second-branch |
    When alice sends an INFO
    Then the controlling function receives an INFO (step 4) where:
      |  | To;tag | shall not be second-branch |
    And alice receives 200 (6.8.2 step 4)

  @id:repeated-200
  Scenario: the 200 comes again → the call goes on
    Given alice calls "fire"
    And the controlling function receives an ACK where:
      |  | To;tag | is noted as {tag} |
    When the controlling function answers the INVITE with 200 and:
      | To;tag | {tag} |
    Then the controlling function receives no BYE (RFC 3261 13.2.2.4)
    When alice sends an INFO
    Then the controlling function receives an INFO (step 4)

  @id:bye-of-other-dialog
  Scenario: a BYE with another From tag does not end the call
    Given alice calls "fire"
    And the controlling function receives an INVITE where:
      |  | From;tag | is noted as {tag} |
    And the call is set up
    When alice sends a BYE with:
      | From;tag | other-dialog |
    Then the controlling function receives no BYE (RFC 3261 12.2.2) where:
      |  | From;tag | shall be {tag} |
    When the controlling function sends an INFO
    Then alice receives an INFO (6.8.2 step 4)

  @id:accepted-offer @needs:floor-control @sip
  Scenario: an offer that adds floor control is accepted → floor control passes
    Given alice calls "fire" with:
      | sdp/control | absent |
    And the call is set up
    When alice sends an UPDATE with:
      | sdp                          | present |
      | sdp/control/fmtp/mc_priority | 3       |
    Then the controlling function receives an UPDATE (step 4) where:
      | 4; RFC 3264 8 | sdp/audio   | shall be present |
      |               | sdp/control | shall be present |
    And alice receives 200 (6.8.2 step 4) where:
      |  | sdp/control | shall be present |
    When the controlling function sends Floor Idle
    Then alice receives Floor Idle (6.8.2 step 4)

  @id:offer-outlasts-refusal @needs:floor-control
  Scenario: the late refusal of an INFO does not undo an offer that was accepted meanwhile
    Given alice calls "fire" with:
      | sdp/control | absent |
    And the call is set up
    And the controlling function holds every INFO
    And alice sends an INFO
    And the controlling function receives an INFO
    And alice sends an UPDATE with:
      | sdp                          | present |
      | sdp/control/fmtp/mc_priority | 3       |
    And alice receives 200 where:
      |  | sdp/control | shall be present |
    And the controlling function answers the INFO with 403
    And alice receives 403 to the INFO
    When the controlling function sends Floor Idle
    Then alice receives Floor Idle (6.8.2 step 4)

  @id:refusal-with-sdp @needs:floor-control
  Scenario: the SDP in a 488 only says what the sender can do → the speech goes on
    Setting one line of the SDP ends them all with CRLF.

    Given alice calls "fire"
    And the call is set up
    And the controlling function answers every re-INVITE with 488 and:
      | sdp        | v=0\no=- 1 1 IN IP4 192.0.2.7\ns=-\nc=IN IP4 192.0.2.7\nt=0 0\nm=audio 0 RTP/AVP 0\n |
      | sdp/a=tool | example                                                                              |
    And alice sends a re-INVITE
    And alice receives 488
    When alice talks
    Then the controlling function hears alice (step 4; RFC 3261 14.1)

  @id:offer-in-200 @needs:floor-control @sip
  Scenario: a re-INVITE with no offer → the offer comes in the 200, and the answer goes in the ACK
    A gateway that makes an offer of its own is not judged.

    Given alice calls "fire" with:
      | sdp/control | absent |
    And the call is set up
    When alice sends a re-INVITE with:
      | sdp | absent |
    And the controlling function receives a re-INVITE where:
      |  | sdp | shall be absent |
    Then alice receives 200 (6.8.2 step 4) where:
      | 4; RFC 3261 14.2 | sdp/audio   | shall be present |
      |                  | sdp/control | shall be present |
    And the controlling function receives an ACK (step 4) where:
      | 4; RFC 3261 13.2.2.4 | sdp/audio   | shall be present |
      |                      | sdp/control | shall be present |
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 4)

  @id:target-after-request
  Scenario Outline: the Contact of an accepted <case> becomes the remote target
    Given alice calls "fire"
    And the call is set up
    And the controlling function sends a <case> with:
      | Contact | <{controlling PSI};gr=moved>;isfocus |
    And the controlling function receives 200
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4) where:
      | 4; RFC 3261 12.2.2 | Request-URI | shall contain gr=moved |

    Examples:
      | case      |
      | re-INVITE |
      | UPDATE    |

  @id:target-after-info
  Scenario: that of an INFO does not
    Given alice calls "fire"
    And the call is set up
    And the controlling function sends an INFO with:
      | Contact | <{controlling PSI};gr=moved>;isfocus |
    And the controlling function receives a final response
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4) where:
      | 4; RFC 3261 12.2; RFC 6086 4.2.1 | Request-URI | shall not contain gr=moved |

  @id:bye-during-re-invite
  Scenario: a BYE while a re-INVITE is unanswered → both are answered
    Given alice calls "fire"
    And the call is set up
    And the controlling function holds every re-INVITE
    And alice sends a re-INVITE
    And the controlling function receives a re-INVITE
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4)
    And alice receives 200 to the BYE (6.8.2 step 4)
    And alice receives a final response to the re-INVITE (RFC 3261 15.1.2)

  @id:two-calls @needs:floor-control
  Scenario: the end of one call leaves another as it was
    Given a prearranged group "police" with member carol
    And alice calls "fire"
    And the call is set up
    And carol calls "police"
    And the call is set up
    When carol sends a BYE
    Then the controlling function receives a BYE from carol (step 4)
    And the controlling function receives no BYE from alice (step 4)
    When alice talks
    Then the controlling function hears alice (step 4)

  @id:emergency @needs:emergency-call
  Scenario: an upgrade still says that it is an emergency
    Policy may remove a Resource-Priority that comes from another trust domain.

    Given alice calls "fire"
    And the call is set up
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE (step 4) where:
      | 4; TS 24.229 5.7.5.1 | emergency-ind         | shall be true                    |
      | 4; TS 24.229 5.7.5.1 | alert-ind             | shall be as in alice's re-INVITE |
      | 4; TS 24.229 5.7.5.1 | session-type          | shall be as in alice's re-INVITE |
      | 4; TS 24.229 5.7.5.1 | mcptt-request-uri     | shall be as in alice's re-INVITE |
      | 4; TS 24.229 5.7.5.1 | mcptt-calling-user-id | shall be as in alice's re-INVITE |
      | 4; TS 24.229 5.7.5.1 | mcptt-client-id       | shall be as in alice's re-INVITE |
      | 4; TS 24.229 5.7.5.1 | Resource-Priority     | should be {emergency priority}   |
    And alice receives 200 (6.8.2 step 4)

  @id:private-call @needs:private-call
  Scenario: a private call keeps its callee, and should keep its key and answer mode
    When alice calls bob with:
      | sdp/audio/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    Then the controlling function receives an INVITE (step 4) where:
      | 4; TS 24.229 5.7.5.1 | session-type               | shall be private               |
      | 4; TS 24.229 5.7.5.1 | resource-lists//entry/@uri | shall be {bob}                 |
      | 4; TS 24.229 5.7.5.1 | sdp/a=key-mgmt             | should be as in alice's INVITE |
      | 4; TS 24.229 5.7.5.1 | Answer-Mode                | should be Auto                 |
    And alice receives 200 (6.8.2 step 4)

  @id:notify-overtakes
  Scenario: the first NOTIFY overtakes the 200 → it is accepted
    Given the controlling function holds every SUBSCRIBE
    And alice subscribes to the affiliation in "fire"
    When the controlling function reports that alice is affiliated to "fire"
    And 200ms pass
    And the controlling function answers the SUBSCRIBE with 200
    Then the controlling function receives 200 to the NOTIFY (step 4; RFC 6665 4.1.2.4)
    And alice receives a NOTIFY (6.8.2 step 4) where:
      |  | pidf/tuple/status/affiliation/@client | shall be {alice client ID} |
    When alice refreshes the subscription
    Then the controlling function receives a SUBSCRIBE (step 4)
    And alice receives 200 (6.8.2 step 4)

  @id:fetch @sip
  Scenario: a fetch, and its one NOTIFY
    When alice subscribes to the affiliation in "fire" with:
      | Expires | 0 |
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      | 4; RFC 6665 4.4.3 | Expires | shall be 0 |
    And alice receives 200 (6.8.2 step 4)
    And alice receives a NOTIFY (6.8.2 step 4) where:
      |  | Subscription-State | shall be terminated |
      |  | pidf/@entity       | shall be {fire}     |

  @id:notifier-ends
  Scenario: the notifier ends the subscription, and its reason should come through
    Given alice subscribes to the affiliation in "fire"
    And alice receives a NOTIFY
    When the controlling function reports that alice is not affiliated to "fire" with:
      | Subscription-State | terminated;reason=noresource |
    Then alice receives a NOTIFY (6.8.2 step 4) where:
      | 4                    | Subscription-State | shall be terminated                    |
      | 4; TS 24.229 5.7.5.1 | Subscription-State | should be terminated;reason=noresource |
    And the controlling function receives 200 (step 4)

  @id:target-after-notify
  Scenario: the Contact of a NOTIFY becomes the remote target
    Given alice subscribes to the affiliation in "fire"
    And alice receives a NOTIFY
    And the controlling function reports that alice is affiliated to "fire" with:
      | Contact | <{controlling PSI};gr=moved> |
    And the controlling function receives 200
    When alice refreshes the subscription
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      | 4; RFC 6665 3.2 | Request-URI | shall contain gr=moved |

  @id:conference-events @needs:conference-event @sip
  Scenario: a subscription to the session identity, which outlasts the subscriber's own BYE
    Given the controlling function answers every INVITE with 200 and:
      | Contact | <{controlling PSI};gr=session>;isfocus |
    And alice calls "fire"
    And the call is set up
    When alice subscribes to the conference events of "fire"
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      | 3 | Request-URI | should contain gr=session |
      |   | Event       | shall be conference       |
    And alice receives a NOTIFY (6.8.2 step 4) where:
      |                      | conference-info/users/user/@entity         | shall be {alice}   |
      | 4; TS 24.229 5.7.5.1 | conference-info/@entity                    | shall be {fire}    |
      | 4; TS 24.229 5.7.5.1 | conference-info/users/user/endpoint        | shall be present   |
      | 4; TS 24.229 5.7.5.1 | conference-info/users/user/endpoint/status | shall be connected |
      | 4; TS 24.229 5.7.5.1 | mcptt-request-uri                          | shall be {alice}   |
      | 4; TS 24.229 5.7.5.1 | mcptt-calling-group-id                     | shall be {fire}    |
    When alice sends a BYE
    And alice receives 200
    And the controlling function reports that bob is also in the call
    Then alice receives a NOTIFY (6.8.2 step 4) where:
      |  | conference-info/users/user/@entity | shall be {bob} |
