@clause:11.1.1.4.2 @role:controlling @needs:private-call
Feature: The controlling function receives a private or first-to-answer call
  Steps are prefixed with the event that they follow: "180", "unconfirmed" (a 183), "private" and "first" (a 200 in each
  kind of call), "ACK" and "BYE". "other" is the rule for any other response.

  Background:
    Given alice, bob and carol are authorised

  @topology:controlling
  Rule: Requests that a participating function would not have passed on

    @id:unallocated-psi
    Scenario Outline: a PSI that is not allocated → 404
      When alice calls <callee> with:
        | Request-URI | {unallocated PSI} |
      Then alice receives 404 (step <step>)
      And bob receives no INVITE (step <step>)
      When alice calls bob
      And the call is set up with bob

      Examples:
        | case    | callee | step |
        | private | bob    | 1 a  |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       | step |
        | first-to-answer | bob or carol | 2    |

    @id:no-calling-user
    Scenario: a request that names no inviting user should not be accepted
      It cannot be verified, but only local policy decides on a refusal.

      When alice calls bob with:
        | mcptt-calling-user-id | absent |
      Then alice receives a final response where:
        | 1 b | sdp/audio | should be absent |
      When alice calls carol
      And the call is set up with carol

    @id:no-called-party
    Scenario Outline: no resource list → 403 warning 145
      When alice calls <callee> with:
        | resource-lists | absent |
      Then alice receives 403 with warning "145 unable to determine called party" (step 3)

      Examples:
        | case    | callee |
        | private | bob    |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       |
        | first-to-answer | bob or carol |

    @id:two-called-parties
    Scenario: a private call to two users → 403 warning 145
      When alice calls bob or carol with:
        | session-type | private |
      Then alice receives 403 with warning "145 unable to determine called party" (step 4)
      And bob receives no INVITE (step 4)
      And carol receives no INVITE (step 4)

    @id:unacceptable-media @sip
    Scenario: an offer with no acceptable stream → 488
      When alice calls bob with:
        | sdp/audio/codec | X-UNKNOWN/8000 |
        | sdp/control     | absent         |
      Then alice receives 488 (step 5)
      And bob receives no INVITE (step 5)
      When alice calls bob
      And the call is set up with bob

  Rule: A private call

    @id:private
    Scenario: the callee alone is invited, and the caller gets an answer
      When alice calls bob
      Then bob receives an INVITE (step 13)
      And alice receives 200 (step private 5) where:
        | 11        | Contact              | shall be a SIP URI         |
        | private 1 | Contact;isfocus      | shall be present           |
        | private 2 | sdp/audio/codec      | shall include AMR-WB/16000 |
        | private 2 | sdp/control/endpoint | shall occur once           |
      And carol receives no INVITE (step 13)
      And bob receives no INVITE (step 13)

    @id:private-answer @topology:controlling
    Scenario: the 200 is the controlling function's own
      When alice calls bob
      Then alice receives 200 (step private 5) where:
        | private 1 | Session-Expires;refresher | shall be uac                                          |
        | private 1 | Require                   | shall include timer                                   |
        | private 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
        | private 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
        | private 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
        | private 1 | Contact;isfocus           | shall be present                                      |
        | private 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |
        | private 2 | sdp/control/endpoint      | shall not be as in bob's 200                          |

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      When alice calls bob
      Then alice receives 200 (step private 5) where:
        | private 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:ringing @needs:manual-commencement
    Scenario: the caller hears ringing, and is answered only when the callee answers
      Given bob holds every INVITE
      When alice calls bob with:
        | Answer-Mode | Manual |
      And bob answers the INVITE with 180
      Then alice receives 180 (step 180 1)
      And alice receives no final response for 1s (step private)
      When bob answers the INVITE with 200
      Then alice receives 200 (step private 5)

    @id:progress @topology:controlling @sip
    Scenario: the callee's other provisional responses without SDP are passed on, before and after the 180
      Given bob holds every INVITE
      When alice calls bob
      And bob answers the INVITE with 183
      Then alice receives 183 (step other)
      When bob answers the INVITE with 180
      And alice receives 180
      And bob answers the INVITE with 182
      Then alice receives 182 (step other)

    @id:refused @needs:manual-commencement @sip
    Scenario Outline: the callee's <status> is passed on
      Given bob answers every INVITE with <status>
      When alice calls bob with:
        | Answer-Mode | Manual |
      Then bob receives an INVITE (step 13)
      And alice receives <status> (step other)

      Examples:
        | case     | status |
        | declined | 480    |
        | busy     | 486    |

    @id:refusal-with-body @topology:controlling @sip
    Scenario: a refusal keeps its body
      Given bob answers every INVITE with 486 and:
        | mcptt-called-party-id | {bob} |
      When alice calls bob
      Then alice receives 486 (step other) where:
        | other | mcptt-called-party-id | shall be {bob} |

    @id:cancelled @needs:manual-commencement
    Scenario: a caller who gives up stops the ringing
      Given bob holds every INVITE
      And alice calls bob with:
        | Answer-Mode | Manual |
      And bob answers the INVITE with 180
      And alice receives 180
      When alice sends a CANCEL
      Then alice receives 200 to the CANCEL (RFC 3261 9.2)
      And alice should receive 487 to the INVITE (RFC 3261 9.2)
      And bob receives a CANCEL (6.3.8.2 step 3)

    @id:cancel-crosses-answer @needs:manual-commencement @sip
    Scenario: the callee answers as the caller gives up → the callee is not left in the call
      If the 200 reaches the caller first, the caller ends the call with a BYE, to the same effect.

      Given bob holds every INVITE
      And alice calls bob with:
        | Answer-Mode | Manual |
      And bob answers the INVITE with 180
      And alice receives 180
      When alice sends a CANCEL
      And bob answers the INVITE with 200
      Then alice receives a final response to the INVITE (RFC 3261 9.2)
      And bob receives an ACK (RFC 3261 13.2.2.4)
      And bob receives a BYE (6.3.8.2 step 3)

    @id:unconfirmed @needs:media-buffering=true @topology:controlling
    Scenario: an unconfirmed 183 is enough for a server that buffers media
      Given bob holds every INVITE
      When alice calls bob
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 (step unconfirmed 6) where:
        | unconfirmed 1 | Contact;isfocus | shall be present           |
        | unconfirmed 2 | sdp/audio/codec | shall include AMR-WB/16000 |
        | unconfirmed 3 | P-Answer-State  | shall be Unconfirmed       |

    @id:unconfirmed-without-buffering @needs:media-buffering=false @topology:controlling @sip
    Scenario: it is not enough for a server that does not
      Given bob holds every INVITE
      When alice calls bob
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives no final response for 1s (step unconfirmed)
      When bob answers the INVITE with 200
      Then alice receives 200 (step private 5)

    @id:floor-control @needs:floor-control
    Scenario: the users take turns to talk
      Given alice calls bob
      And the call is set up with bob
      When alice sends Floor Request
      Then alice receives Floor Granted (step private 4)
      And alice talks
      And bob hears alice (step private 4)
      When alice sends Floor Release
      And bob receives Floor Idle
      And bob sends Floor Request
      Then bob receives Floor Granted (11.1.1.4.1 step 200 2)
      And bob talks
      And alice hears bob (11.1.1.4.1 step 200 2)

    @id:floor-indicator @needs:floor-control
    Scenario: floor control does not show an ordinary call as an emergency
      Given alice calls bob
      And the call is set up with bob
      When alice sends Floor Request
      Then bob receives Floor Taken (step private 4) where:
        | 24380-8.2.3.15 | Floor Indicator | shall not include emergency, imminent-peril |

  @needs:first-to-answer-call
  Rule: A first-to-answer call

    Background:
      Given bob and carol hold every INVITE

    @id:first-wins
    Scenario Outline: <winner> answers first → the caller is told so, and <loser> stops ringing
      When alice calls bob or carol
      Then bob receives an INVITE (step 12)
      And carol receives an INVITE (step 12)
      When <loser> answers the INVITE with 180
      And <winner> answers the INVITE with 200
      Then alice receives 200 (step first 7) where:
        | first 1 | Contact;isfocus       | shall be present           |
        | first 2 | sdp/audio/codec       | shall include AMR-WB/16000 |
        | first 5 | mcptt-called-party-id | shall be {<winner>}        |
      And <loser> receives a CANCEL (step first 8 b)
      And <loser> receives an ACK (step first 8 c)
      And <winner> receives no BYE (step first 8)

      Examples:
        | case          | winner | loser |
        | first-listed  | bob    | carol |
        | second-listed | carol  | bob   |

    @id:first-answer @topology:controlling
    Scenario: the 200 is the controlling function's own, and names a callee that did not name itself
      When alice calls bob or carol
      And carol answers the INVITE with 200 and:
        | mcptt-info | absent |
      Then alice receives 200 (step first 7) where:
        | first 1 | Session-Expires;refresher | shall be uac                                          |
        | first 1 | Require                   | shall include timer                                   |
        | first 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
        | first 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
        | first 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
        | first 1 | Contact;isfocus           | shall be present                                      |
        | first 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |
        | first 5 | mcptt-called-party-id     | shall be {carol}                                      |

    @id:first-progress
    Scenario: ringing reaches the caller as 183
      When alice calls bob or carol
      And bob answers the INVITE with 180
      And carol answers the INVITE with 180
      Then alice receives 183 (step 180 2)
      And alice receives no 180 (step 180 1)
      And alice receives no final response (step first)

    @id:first-progress-fields @topology:controlling
    Scenario: that 183 is the controlling function's own
      When alice calls bob or carol
      And bob answers the INVITE with 180
      Then alice receives 183 (step 180 2) where:
        | 6.3.3.2.3.1 step 2   | P-Asserted-Identity      | shall be {controlling PSI}                          |
        | 6.3.3.2.3.1 step 4 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
        | 6.3.3.2.3.1 step 4 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 6.3.3.2.3.1 step 4 c | Contact;isfocus          | shall be present                                    |

    @id:first-other-progress @topology:controlling
    Scenario: a provisional response other than 180 is passed on as it is
      When alice calls bob or carol
      And bob answers the INVITE with 182
      Then alice receives 182 (step other)

    @id:first-not-unconfirmed @topology:controlling
    Scenario: an unconfirmed 183 does not win the call
      When alice calls bob or carol
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives no final response for 1s (step unconfirmed)
      When carol answers the INVITE with 200
      Then alice receives 200 (step first 7) where:
        | first 5 | mcptt-called-party-id | shall be {carol} |

    @id:second-answer @topology:controlling @sip
    Scenario: a 200 that crosses the CANCEL is ended as "not selected for call"
      Given alice calls bob or carol
      And bob receives an INVITE
      And carol receives an INVITE
      When bob answers the INVITE with 200
      And carol answers the INVITE with 200
      And alice receives 200 where:
        |  | mcptt-called-party-id | shall be {bob} |
      Then carol receives a BYE (step first 8 a) where:
        | first 8 a | release-reason | shall be not selected for call |
      And bob receives no BYE (step first 8)
      And alice receives no BYE (step first 8)

    @id:first-cancelled
    Scenario: a caller who gives up stops the ringing of every callee
      Given alice calls bob or carol
      And bob answers the INVITE with 180
      And carol answers the INVITE with 180
      And alice receives 183
      When alice sends a CANCEL
      Then alice receives 200 to the CANCEL (RFC 3261 9.2)
      And alice should receive 487 to the INVITE (RFC 3261 9.2)
      And bob receives a CANCEL (6.3.8.2 step 3)
      And carol receives a CANCEL (6.3.8.2 step 3)

    @id:all-refuse
    Scenario: every callee refuses → so does the controlling function
      When alice calls bob or carol
      And bob answers the INVITE with 486
      And carol answers the INVITE with 486
      Then alice receives a refusal (step other)

    @id:first-speech @needs:floor-control
    Scenario: the caller's speech goes to the user who answered
      Given alice calls bob or carol
      And carol answers the INVITE with 200
      And the call is set up with carol
      When alice sends Floor Request
      Then alice receives Floor Granted (step first 6)
      And alice talks
      And carol hears alice (step first 6)

  @needs:emergency-call
  Rule: An emergency call

    Background:
      Given the user profile of alice has:
        | allow-emergency-private-call        | true              |
        | allow-cancel-private-emergency-call | true              |
        | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry     | {bob}             |

    @id:invalid-combination @sip
    Scenario: emergency-ind without alert-ind → 403 warning 150
      When alice makes an emergency call to bob with:
        | alert-ind | absent |
      Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 6)
      And bob receives no INVITE (step 6)

    @id:unauthorised-emergency @sip
    Scenario: a caller without the right → 403 with both indicators false
      When carol makes an emergency call to bob
      Then carol receives 403 (step 7 b) where:
        | 7 a | emergency-ind | shall be false |
        | 7 a | alert-ind     | shall be false |
      And bob receives no INVITE (step 7 b)

    @id:priority-without-emergency
    Scenario: the emergency priority on an ordinary call → 403
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 8)
      And bob receives no INVITE (step 8)
      When alice calls bob
      And the call is set up with bob

    @id:priority-after-ordinary-call
    Scenario Outline: an ordinary <case> call puts the caller in no emergency
      Given carol holds every INVITE
      And alice calls <callee>
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 8; step <step>)
      And bob receives no INVITE (step 8)

      Examples:
        | case    | callee | step |
        | private | bob    | 9 a  |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       | step    |
        | first-to-answer | bob or carol | first 3 |

    @id:priority-in-emergency
    Scenario: it is accepted towards a user with whom the caller's emergency is not cancelled
      Given alice makes an emergency call to bob
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then bob receives an INVITE (step 8 b; step 9)
      And alice receives 200 (step 8 b; step 9)

    @id:priority-while-ringing @topology:controlling
    Scenario: the emergency state begins with the INVITE, and not with its answer
      Local policy (step 1 b) may refuse a second call to the same user, so one is made first as a precondition.

      Given bob holds every INVITE
      And alice makes an emergency call to bob
      And bob receives an INVITE
      And alice calls bob
      And bob receives an INVITE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives no 403 (step 8 b; step 9)
      And bob receives an INVITE (step 8 b; step 9)

    @id:priority-towards-another
    Scenario: it is refused towards anyone else
      Given alice makes an emergency call to bob
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice calls carol with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 8 b)
      And carol receives no INVITE (step 8 b)

    @id:emergency
    Scenario: an authorised emergency call → 200, and no INFO
      When alice makes an emergency call to bob
      Then bob receives an INVITE (step 8 a; step 13)
      And alice receives 200 without warning 149 (step private 3)
      And alice receives no INFO (step ACK)

    @id:authorised-alert @needs:emergency-alert
    Scenario: with an authorised alert → 200, and no INFO
      Given the user profile of alice has:
        | allow-activate-emergency-alert   | true              |
        | PrivateEmergencyAlert/entry-info | LocallyDetermined |
        | PrivateEmergencyAlert/uri-entry  | {bob}             |
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then bob receives an INVITE (step 13)
      And alice receives 200 without warning 149 (step private 3)
      And alice receives no INFO (step ACK)

    @id:unauthorised-alert @needs:emergency-alert @sip
    Scenario Outline: with an unauthorised alert → 200 warning 149, then an INFO that denies the alert
      Given carol holds every INVITE
      When alice makes an emergency call to <callee> with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step <step>)
      And alice's participating function receives an INFO (step ACK) where:
        | ACK | Info-Package  | shall be g.3gpp.mcptt-info |
        | ACK | emergency-ind | shall be true              |
        | ACK | alert-ind     | shall be false             |

      Examples:
        | case    | callee | step      |
        | private | bob    | private 3 |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       | step    |
        | first-to-answer | bob or carol | first 4 |

    @id:answer-with-warning @topology:controlling @needs:emergency-alert
    Scenario: the 200 with warning 149 is built like any other
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step private 3) where:
    | private 1 | Session-Expires;refresher | shall be uac                                          |
    | private 1 | Require                   | shall include timer                                   |
    | private 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
    | private 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
    | private 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
    | private 1 | Contact;isfocus           | shall be present                                      |
    | private 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |

    @id:first-answer-with-warning @topology:controlling @needs:emergency-alert @needs:first-to-answer-call
    Scenario: in a first-to-answer call it names the user who answered
      Given carol holds every INVITE
      When alice makes an emergency call to bob or carol with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step first 4) where:
        | first 5 | mcptt-called-party-id | shall be {bob} |

    @id:floor-ssrc-with-warning @topology:controlling @needs:emergency-alert @needs:floor-control
    Scenario: its answer names an SSRC for floor control
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step private 3) where:
        | private 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:unconfirmed-unauthorised-alert @needs:media-buffering=true @topology:controlling @needs:emergency-alert
    Scenario: an unconfirmed 200 has warning 149 too
      Given bob holds every INVITE
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step unconfirmed 4)

    @id:first-emergency @needs:first-to-answer-call
    Scenario Outline: after an emergency first-to-answer call that bob won, the emergency priority towards <user> → <status>
      Given carol holds every INVITE
      And alice makes an emergency call to bob or carol
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      And carol answers every INVITE with 200
      When alice calls <user> with:
        | Resource-Priority | {emergency priority} |
      Then alice receives <status> (step first 3; step 9 c)

      Examples:
        | case   | user  | status |
        | winner | bob   | 200    |
        | loser  | carol | 403    |

    @id:first-emergency-list-order @needs:first-to-answer-call
    Scenario: the emergency is with the user who answered, and not with the first on the list
      Given bob holds every INVITE
      And alice makes an emergency call to bob or carol
      And the call is set up with carol
      And alice sends a BYE
      And carol receives a BYE
      And bob answers every INVITE with 200
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 8 b; step 9 c)
      When alice calls carol with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 200 (step first 3)

    @id:key-failure @needs:first-to-answer-call
    Scenario: a caller that cannot authenticate the winner's key ends the call, and the emergency with it
      Given carol holds every INVITE
      And alice makes an emergency call to bob or carol
      And the call is set up with bob
      When alice sends a BYE with:
        | release-reason | authentication of the MIKEY-SAKE I_MESSAGE failed |
      Then alice receives 200 (step BYE 2)
      And bob receives a BYE (step BYE 2)
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step BYE 1)
