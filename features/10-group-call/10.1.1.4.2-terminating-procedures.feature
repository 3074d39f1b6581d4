@clause:10.1.1.4.2 @role:controlling
Feature: A prearranged group call at the controlling function
  An INVITE for a group is checked, and then starts a call or joins the one in progress. The three lists that answer the
  caller of a new call are cited as "unconfirmed", "required" and "minimum". The last is applied whether or not the
  server buffers media, as no other would answer the caller.

  Rule: Every request is checked (steps 2 to 12)

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob

    @id:no-speech-codec @sip
    Scenario: the MCPTT speech codec is not offered → 488
      When alice calls "fire" with:
        | sdp/audio/codec | G726-32/8000 |
      Then alice receives 488 (step 2)
      And bob receives no INVITE (step 2)

    @id:accept-contact @topology:controlling
    Scenario Outline: Accept-Contact lacks a feature tag → 403
      When alice calls "fire" with:
        | <field> | <value> |
      Then alice receives 403 (step <step>)
      And bob receives no INVITE (step <step>)

      Examples:
        | case       | field          | value                                                                                                             | step |
        | absent     | Accept-Contact | absent                                                                                                            | 3    |
        | no-mcptt   | Accept-Contact | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit                                   | 3 a  |
        | no-icsi    | Accept-Contact | *;+g.3gpp.mcptt;require;explicit                                                                                  | 3 b  |
        | other-icsi | Accept-Contact | *;+g.3gpp.mcptt;require;explicit, *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mmtel";require;explicit | 3 b  |

    @id:accept-contact-in-one-value
    Scenario: both feature tags may stand in one value
      When alice calls "fire" with:
        | Accept-Contact | *;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      Then alice receives 200 (step 3)
      And bob receives an INVITE (step 3)

    @id:preconfigured @sip
    Scenario: the group serves only as a template for regrouping → 403 warning 167
      Given the group document of "fire" has:
        | preconfigured-group-use-only | true |
      When alice calls "fire"
      Then alice receives 403 with warning "167 call is not allowed on the preconfigured group" (step 5 a1)
      And bob receives no INVITE (step 5 a1)

    @id:unauthorised-emergency @needs:emergency-call
    Scenario: an unauthorised emergency call → 403
      Given bob may make emergency calls to "fire"
      When alice makes an emergency call to "fire"
      Then alice receives 403 (step 10)
      And bob receives no INVITE (step 10 b)

    @id:unauthorised-emergency-body @needs:emergency-call @topology:controlling
    Scenario: that 403 says that there is neither emergency nor alert
      Given bob may make emergency calls to "fire"
      When alice makes an emergency call to "fire"
      Then alice receives 403 (step 10) where:
        | 10 a | emergency-ind | shall be false |
        | 10 a | alert-ind     | shall be false |

    @id:unauthorised-imminent-peril @needs:imminent-peril-call
    Scenario: an unauthorised imminent peril call → 403
      Given bob may make imminent peril calls to "fire"
      When alice makes an imminent peril call to "fire"
      Then alice receives 403 (step 11)
      And bob receives no INVITE (step 11 b)

    @id:unauthorised-imminent-peril-body @needs:imminent-peril-call @topology:controlling
    Scenario: that 403 says that there is no imminent peril
      Given bob may make imminent peril calls to "fire"
      When alice makes an imminent peril call to "fire"
      Then alice receives 403 (step 11) where:
        | 11 a | imminentperil-ind | shall be false |

    @id:priority-without-indicator
    Scenario Outline: the <kind> priority on an ordinary call → 403
      Given alice may make <kind> calls to "fire"
      When alice calls "fire" with:
        | Resource-Priority | {<kind> priority} |
      Then alice receives 403 (step <step>)
      And bob receives no INVITE (step <step>)

      @needs:emergency-call
      Examples:
        | case      | kind      | step |
        | emergency | emergency | 12 a |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | step |
        | imminent-peril | imminent peril | 12 b |

    @id:priority-of-group-state
    Scenario Outline: the <kind> priority needs no indicator while the group is in that state
      Given "fire" also has affiliated member carol
      And alice may make <kind> calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an <kind> call to "fire"
      And the call is set up with bob
      When carol calls "fire" with:
        | Resource-Priority | {<kind> priority} |
      Then carol receives 200 (step <step>)

      @needs:emergency-call
      Examples:
        | case      | kind      | step |
        | emergency | emergency | 12 a |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | step |
        | imminent-peril | imminent peril | 12 b |

    @id:normal-priority
    Scenario: the normal priority is accepted
      When alice calls "fire" with:
        | Resource-Priority | {normal priority} |
      Then alice receives 200 (step 12)
      And bob receives an INVITE (step 12)

  Rule: With no call in progress, one is started (step 14)

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob

    @id:new-call
    Scenario: the members are invited, and the caller is answered
      Given "fire" also has affiliated member carol
      When alice calls "fire"
      Then bob receives an INVITE (step 14 g v)
      And carol receives an INVITE (step 14 g v)
      And alice receives 200 without warning 123 where:
        | minimum 3 | sdp/audio/codec | shall include AMR-WB/16000 |
      And bob receives an ACK (RFC 3261 13.2.2.4)
      And carol receives an ACK (RFC 3261 13.2.2.4)

    @id:next-call
    Scenario: after a call has ended, the next request starts a new one
      Given alice calls "fire"
      And the call is set up with bob
      And bob sends a BYE
      And alice receives a BYE
      When bob calls "fire"
      Then alice receives an INVITE (step 9)
      And bob receives 200 without warning 123 (step 9)

    @id:call-in-another-group
    Scenario: a call in another group is not this group's call
      Given a prearranged group "police" with affiliated members carol and dave
      And carol calls "police"
      And the call is set up with dave
      When alice calls "fire"
      Then bob receives an INVITE (step 9)
      And alice receives 200 without warning 123 (step 9)

    @id:not-affiliated
    Scenario: the caller is not affiliated → 403 warning 120
      Given "fire" also has member carol
      When carol calls "fire"
      Then carol receives 403 with warning "120 user is not affiliated to this group" (step 14 a)
      And bob receives no INVITE (step 14 a)

    @id:not-affiliated-with-calling-group @topology:controlling
    Scenario: naming a calling group that is no constituent does not stand in for the affiliation
      Given "fire" also has member carol
      And a prearranged group "police" with affiliated member carol
      When carol calls "fire" with:
        | mcptt-calling-group-id | {police} |
      Then carol receives 403 with warning "120 user is not affiliated to this group" (step 14 a ii)
      And bob receives no INVITE (step 14 a)

    @id:implicit-affiliation @needs:implicit-affiliation
    Scenario Outline: an <kind> call affiliates its caller
      Given "fire" also has member carol
      And carol may make <kind> calls to "fire"
      When carol makes an <kind> call to "fire"
      Then carol receives 200 (step 14 a)
      And bob receives an INVITE (step 14 g v)
      And carol is affiliated to "fire" (step 14 c)

      @needs:emergency-call
      Examples:
        | case      | kind      |
        | emergency | emergency |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           |
        | imminent-peril | imminent peril |

    @id:unauthorised-does-not-affiliate @needs:emergency-call
    Scenario: an unauthorised emergency call does not
      Given "fire" also has member carol
      And bob may make emergency calls to "fire"
      When carol makes an emergency call to "fire"
      Then carol receives 403 (step 10)
      And carol is not affiliated to "fire" (step 14 c)

    @id:too-few-affiliated @sip
    Scenario: fewer members are affiliated than the group needs → 480 warning 112
      Given "fire" also has members carol and dave
      And the group document of "fire" has:
        | on-network-minimum-number-of-affiliated-members | 3 |
      When alice calls "fire"
      Then alice receives 480 with warning "112 group call abandoned due to required group members not part of the group session" or "162 group call abandoned due to required group members not affiliated" (step 14 g i A)
      And bob receives no INVITE (step 14 g i A)

    @id:just-enough-affiliated
    Scenario: just enough are affiliated, the caller included
      Given "fire" also has member carol
      And the group document of "fire" has:
        | on-network-minimum-number-of-affiliated-members | 2 |
      When alice calls "fire"
      Then alice receives 200 (step 14 g i A)
      And bob receives an INVITE (step 14 g i A)

    @id:required-affiliation-missing
    Scenario: a member who must be affiliated is not → 480 warning 112
      Given "fire" also has member carol
      And the entry of carol in "fire" has:
        | on-network-affiliation-to-group-required | present |
      When alice calls "fire"
      Then alice receives 480 with warning "112 group call abandoned due to required group members not part of the group session" or "162 group call abandoned due to required group members not affiliated" (step 14 g i B)
      And bob receives no INVITE (step 14 g i B)

    @id:required-affiliation-present
    Scenario: the members who must be affiliated are
      Given "fire" also has member carol
      And the entry of alice and bob in "fire" has:
        | on-network-affiliation-to-group-required | present |
      When alice calls "fire"
      Then alice receives 200 (step 14 g i B)
      And bob receives an INVITE (step 14 g i B)

  Rule: The members' responses decide the caller's

    Background:
      Given a prearranged group "fire" with affiliated members alice, bob and carol

    @id:unconfirmed @needs:media-buffering=true @topology:controlling
    Scenario: an unconfirmed 183 is enough for a server that buffers media
      Given bob and carol hold every INVITE
      When alice calls "fire"
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 (step unconfirmed 8) where:
        | unconfirmed 3 | sdp/audio      | shall occur once     |
        | unconfirmed 4 | P-Answer-State | shall be Unconfirmed |

    @id:unconfirmed-over-limit @needs:media-buffering=true @topology:controlling
    Scenario: that 200 has warning 122 if the group is larger than its limit
      Given "fire" also has affiliated member dave
      And the group document of "fire" has:
        | on-network-max-participant-count | 2 |
      And bob, carol and dave answer every INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      When alice calls "fire"
      Then alice receives 200 with warning "122 too many participants" (step unconfirmed 2)

    @id:unconfirmed-unauthorised-alert @needs:media-buffering=true @needs:emergency-call @topology:controlling @needs:emergency-alert
    Scenario: that 200 has warning 149 if an alert was not authorised
      Given alice may make emergency calls to "fire"
      And bob and carol hold every INVITE
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step unconfirmed 5)

    @id:unconfirmed-imminent-peril-in-emergency @needs:media-buffering=true @needs:emergency-call @needs:imminent-peril-call @topology:controlling
    Scenario: that 200 has warning 149 for an imminent peril in a group that is in an emergency
      Given alice may make emergency and imminent peril calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob sends a BYE
      And alice receives a BYE
      And bob holds every INVITE
      When alice makes an imminent peril call to "fire"
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step unconfirmed 6)

    @id:unconfirmed-without-buffering @needs:media-buffering=false @topology:controlling
    Scenario: an unconfirmed 183 is not enough for a server that does not buffer media
      Given bob and carol hold every INVITE
      When alice calls "fire"
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives no final response for 1s (step unconfirmed)
      When bob answers the INVITE with 200
      Then alice receives 200 (step minimum 7) where:
        | unconfirmed 4 | P-Answer-State | shall not include Unconfirmed |

    @id:unconfirmed-while-required @topology:controlling
    Scenario: an unconfirmed 183 is not enough while TNG1 runs
      Given the entry of bob in "fire" has:
        | on-network-required | present |
      And the group document of "fire" has:
        | on-network-timeout-for-acknowledgement-of-required-members | 30s |
      And bob and carol hold every INVITE
      When alice calls "fire"
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives no final response for 1s
      When bob answers the INVITE with 200
      Then alice receives 200 (step required 6)

    @id:plain-progress @topology:controlling
    Scenario: a 183 without the answer state is not enough
      Given bob and carol hold every INVITE
      When alice calls "fire"
      And bob answers the INVITE with 183
      Then alice receives no final response for 1s
      When bob answers the INVITE with 200
      Then alice receives 200 (step minimum 7)

    @id:required-over-limit
    Scenario: the required member answers in a group larger than its limit → 200 warning 122
      Given "fire" also has affiliated member dave
      And the entry of bob in "fire" has:
        | on-network-required | present |
      And the group document of "fire" has:
        | on-network-max-participant-count                           | 2   |
        | on-network-timeout-for-acknowledgement-of-required-members | 30s |
      When alice calls "fire"
      Then alice receives 200 with warning "122 too many participants" (step required 3) where:
        | required 4 | sdp/audio/codec | shall include AMR-WB/16000 |

    @id:minimum-to-start @needs:manual-commencement
    Scenario: the caller is answered when the minimum number of members have answered
      The answer mode is manual, so that no participating function answers for its client.

      Given "fire" also has affiliated member dave
      And bob, carol and dave have set the answer mode to manual
      And the group document of "fire" has:
        | on-network-minimum-number-to-start | 2 |
      And bob, carol and dave hold every INVITE
      When alice calls "fire"
      And bob answers the INVITE with 200
      Then alice receives no final response for 1s (step 8)
      When carol answers the INVITE with 200
      Then alice receives 200 (step minimum 7; 10.1.1.4.1.1 step answer 3)

    @id:over-limit
    Scenario: a group larger than its limit → 200 warning 122
      Given "fire" also has affiliated member dave
      And the group document of "fire" has:
        | on-network-max-participant-count | 2 |
      When alice calls "fire"
      Then alice receives 200 with warning "122 too many participants" (step minimum 2)

    @id:unauthorised-alert @needs:emergency-call @needs:emergency-alert @sip
    Scenario: an emergency call with an unauthorised alert → 200 warning 149, and an INFO
      Given alice may make emergency calls to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step minimum 4)
      And alice's participating function receives an INFO where:
        | 6.3.3.1.18 step 3 a | alert-ind | shall be false |

    @id:authorised-alert @needs:emergency-call @needs:emergency-alert
    Scenario: an emergency call with an authorised alert → 200 without that warning
      Given alice may make emergency calls to "fire"
      And alice may send emergency alerts to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step minimum 4)
      And bob receives an INVITE (step 14 g v)

    @id:no-alert @needs:emergency-alert
    Scenario: an ordinary call that says it has no alert → 200 without that warning
      When alice calls "fire" with:
        | alert-ind | false |
      Then alice receives 200 without warning 149 (step minimum 4)
      And bob receives an INVITE (step 14 g v)

    @id:imminent-peril-in-emergency @needs:emergency-call @needs:imminent-peril-call
    Scenario: an imminent peril call in a group that is still in an emergency → 200 warning 149, and an INFO
      Given alice and bob may make emergency and imminent peril calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob sends a BYE
      And alice receives a BYE
      When bob makes an imminent peril call to "fire"
      Then bob receives 200 with warning "149 SIP INFO request pending" (step minimum 5)
      And bob's participating function receives an INFO where:
        | 6.3.3.1.18 step 3 c | imminentperil-ind | shall be false |
      And alice receives an INVITE (step 14 g v) where:
        | 10.1.1.4.1.1 step 6 a | Resource-Priority | shall include {emergency priority} |

    @id:imminent-peril-not-kept @needs:emergency-call @needs:imminent-peril-call @needs:group-state-cancellation
    Scenario: that imminent peril does not become the group's state when the emergency is cancelled
      Given alice may make emergency and imminent peril calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob sends a BYE
      And alice receives a BYE
      When alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      And the call is set up
      When carol calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then carol receives 403 (step 14 g iv; step 12 b)

    @id:one-refuses
    Scenario: one member's refusal does not end the call
      Given carol answers every INVITE with 486
      And bob holds every INVITE
      And alice calls "fire"
      And carol receives an INVITE
      And 500ms pass
      And bob answers the INVITE with 200
      Then alice receives 200
      And alice receives no BYE
      And bob receives no BYE

    @id:all-refuse @needs:manual-commencement @sip
    Scenario: every member refuses → the caller is refused
      Given bob and carol have set the answer mode to manual
      And bob and carol answer every INVITE with 486
      When alice calls "fire"
      And bob receives an INVITE
      And carol receives an INVITE
      Then alice receives a refusal

  Rule: With a call in progress, the caller joins it (step 15)
    Carol turns down her invitation or is not affiliated, and then asks to join.

    Background:
      Given a prearranged group "fire" with affiliated members alice and bob

    @id:join
    Scenario: an affiliated member joins → 200 warning 123
      Given "fire" also has affiliated member carol
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol calls "fire"
      Then carol receives 200 with warning "123 MCPTT session already exists" (step 15 j) where:
        | 15 i | sdp/audio/codec | shall include AMR-WB/16000 |
      And alice receives no INVITE (step 15 r)
      And bob receives no INVITE (step 15 r)
      And bob receives no re-INVITE (step 15 f) where:
        |  | emergency-ind | shall be true |
      And bob receives no re-INVITE (step 15 g) where:
        |  | imminentperil-ind | shall be true |

    @id:join-response @topology:controlling
    Scenario: the 200 is that of 6.3.3.2.3.2, for the session in progress
      Given "fire" also has affiliated member carol
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And alice receives 200 where:
        |  | Contact | is noted as {session} |
      When carol calls "fire"
      Then carol receives 200 (step 15 n) where:
        | 15 h                      | Contact                   | shall be {session}               |
        | 15 h                      | Contact;isfocus           | shall be present                 |
        | 15 h                      | P-Asserted-Identity       | shall be {controlling PSI}       |
        | 15 h                      | Session-Expires;refresher | shall be uac                     |
        | 15 h; 6.3.3.2.3.2 step 8  | Supported                 | shall include tdialog            |
        | 15 h; 6.3.3.2.3.2 step 9  | Supported                 | shall include norefersub         |
        | 15 h; 6.3.3.2.3.2 step 10 | Supported                 | shall include explicitsub, nosub |

    @id:join-floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer to a member who joins names an SSRC for floor control
      Given "fire" also has affiliated member carol
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol calls "fire"
      Then carol receives 200 (step 15 n) where:
        | 15 i; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:joiner-is-participant
    Scenario: a member who joined keeps the call alive, and is released with it
      Given "fire" also has affiliated member carol
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And carol calls "fire"
      And the call is set up
      When bob sends a BYE
      Then alice receives no BYE (step 15)
      When alice sends a BYE
      Then carol receives a BYE (step 15)

    @id:join-is-notified @needs:conference-event
    Scenario: subscribers to the conference events learn who joined
      RFC 4575 3.9 recommends five seconds between notifications, so that much passes first.

      Given "fire" also has affiliated member carol
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And alice subscribes to the conference events of "fire"
      And alice receives a NOTIFY where:
        |  | Event | shall be conference |
      And 5s pass
      When carol calls "fire"
      And the call is set up
      Then alice receives a NOTIFY (step 15 p) where:
        | 15 o | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |

    @id:join-not-affiliated
    Scenario: the member is not affiliated → 403 warning 120
      Given "fire" also has member carol
      And alice calls "fire"
      And the call is set up with bob
      When carol calls "fire"
      Then carol receives 403 with warning "120 user is not affiliated to this group" (step 15 a)

    @id:join-implicit-affiliation @needs:implicit-affiliation
    Scenario Outline: joining with an <kind> affiliates the member
      Given "fire" also has member carol
      And carol may make <kind> calls to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When carol makes an <kind> call to "fire"
      Then carol receives 200 (step 15 a)
      And carol is affiliated to "fire" (step 15 e)

      @needs:emergency-call
      Examples:
        | case      | kind      |
        | emergency | emergency |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           |
        | imminent-peril | imminent peril |

    @id:join-last-place
    Scenario: the last free place is given
      Given "fire" also has affiliated member carol
      And the group document of "fire" has:
        | on-network-max-participant-count | 3 |
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol calls "fire"
      Then carol receives 200 (step 15 d)
      And alice receives no BYE (step 15 d)
      And bob receives no BYE (step 15 d)

    @id:join-with-room
    Scenario: while there is room, a member of higher priority takes nobody's place
      Given "fire" also has affiliated member carol
      And the entry of alice and bob in "fire" has:
        | user-priority | 1 |
      And the entry of carol in "fire" has:
        | user-priority | 3 |
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol calls "fire"
      Then carol receives 200 with warning "123 MCPTT session already exists" (step 15 j)
      And alice receives no BYE (step 15 d)
      And bob receives no BYE (step 15 d)

    @id:join-while-invited @topology:controlling
    Scenario: a member joins although its invitation is unanswered, and another member's invitation stands
      Given "fire" also has affiliated members carol and dave
      And carol and dave hold every INVITE
      And alice calls "fire"
      And the call is set up with bob
      And dave receives an INVITE
      When dave calls "fire"
      Then dave receives 200 with warning "123 MCPTT session already exists" (step 15 j)
      And carol receives no CANCEL (step 15)
      And bob receives no BYE (step 15)

    @id:join-from-second-client
    Scenario: a participant's second client joins, and the first keeps its place
      Given tablet is another client of bob
      And alice calls "fire"
      And the call is set up with bob
      And tablet answers every INVITE with 480
      And tablet affiliates to "fire"
      And tablet is affiliated to "fire"
      When tablet calls "fire"
      Then tablet receives 200 with warning "123 MCPTT session already exists" (step 15 j)
      And bob receives no BYE (step 15 d)

    @id:join-full-call @sip
    Scenario: the call is full, and nobody in it has a lower priority → 486 warning 122
      Given "fire" also has member carol
      And the group document of "fire" has:
        | on-network-max-participant-count | 2 |
      And the entry of alice and bob in "fire" has:
        | user-priority | 3 |
      And the entry of carol in "fire" has:
        | user-priority | 1 |
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And carol affiliates to "fire"
      And carol is affiliated to "fire"
      When carol calls "fire"
      Then carol receives 486 with warning "122 too many participants" (step 15 d ii)
      And alice receives no BYE (step 15 d ii)
      And bob receives no BYE (step 15 d ii)

    @id:join-displaces @needs:displaces-lower-priority=true
    Scenario: by local policy, a member of higher priority takes a participant's place
      Given "fire" also has member carol
      And the group document of "fire" has:
        | on-network-max-participant-count | 2 |
      And the entry of alice and carol in "fire" has:
        | user-priority | 3 |
      And the entry of bob in "fire" has:
        | user-priority | 1 |
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And carol affiliates to "fire"
      And carol is affiliated to "fire"
      And bob receives no BYE
      When carol calls "fire"
      Then carol receives 200 (step 15 d i)
      And bob receives a BYE (step 15 d i; 10.1.1.4.4.3)
      And alice receives no BYE (step 15 d i)

    @id:join-with-priority
    Scenario Outline: joining with an <kind> raises the call for the others
      Given "fire" also has affiliated member carol
      And carol may make <kind> calls to "fire"
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol makes an <kind> call to "fire"
      Then carol receives 200 without warning 149 (step 15 n)
      And alice receives a re-INVITE (step <sent>) where:
        | <built> | <indicator>           | shall be true                   |
        | <built> | mcptt-calling-user-id | shall be {carol}                |
        | <built> | Resource-Priority     | shall include {<kind> priority} |
      And bob receives a re-INVITE (step <sent>) where:
        | <built> | <indicator> | shall be true |

      @needs:emergency-call
      Examples:
        | case      | kind      | indicator     | built      | sent       |
        | emergency | emergency | emergency-ind | 15 f iii C | 15 f iii D |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | indicator         | built     | sent      |
        | imminent-peril | imminent peril | imminentperil-ind | 15 g ii B | 15 g ii C |

    @id:join-starts-emergency-timer @needs:emergency-call @exclusive
    Scenario: an emergency that a joining member brings ends after TNG2
      Given "fire" also has affiliated member carol
      And carol may make emergency calls to "fire"
      And the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      And 1.5s pass
      When carol makes an emergency call to "fire"
      And bob receives a re-INVITE
      Then after {TNG2} bob receives a re-INVITE (step 15 f iii B) where:
        | 6.3.3.1.16 step 2 a | emergency-ind | shall be false |

    @id:join-with-same-priority
    Scenario Outline: a second <kind> is announced to the other affiliated members, in the call or not
      Given "fire" also has affiliated members carol and dave
      And alice and carol may make <kind> calls to "fire"
      And carol and dave answer every INVITE with 480
      And alice makes an <kind> call to "fire"
      And the call is set up with bob
      When carol makes an <kind> call to "fire"
      Then carol receives 200 (step 15 n)
      And bob receives a MESSAGE (step <step> B) where:
        | <step> A | <indicator>            | shall be true   |
        | <step> A | mcptt-calling-group-id | shall be {fire} |
      And alice receives a MESSAGE (step <step> B)
      And dave receives a MESSAGE (step <step> B) where:
        | <step> A | <indicator> | shall be true |

      @needs:emergency-call
      Examples:
        | case      | kind      | indicator     | step    |
        | emergency | emergency | emergency-ind | 15 f iv |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | indicator         | step     |
        | imminent-peril | imminent peril | imminentperil-ind | 15 g iii |

    @id:join-with-alert @needs:emergency-call @needs:emergency-alert
    Scenario: joining with an authorised alert passes the alert on
      Given "fire" also has affiliated member carol
      And carol may make emergency calls to "fire"
      And carol may send emergency alerts to "fire"
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire" with:
        | alert-ind | true |
      Then carol receives 200 without warning 149 (step 15 k)
      And bob receives a re-INVITE (step 15 f iii D) where:
        | 15 f iii C | alert-ind | shall be true |

    @id:join-with-unauthorised-alert @needs:emergency-call @needs:emergency-alert
    Scenario: joining with an unauthorised alert → 200 warning 149, and an INFO
      Given "fire" also has affiliated member carol
      And carol may make emergency calls to "fire"
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire" with:
        | alert-ind | true |
      Then carol receives 200 with warning "149 SIP INFO request pending" (step 15 k) where:
        | 15 j | Warning | shall include 123 |
      And carol's participating function receives an INFO (step 15 q) where:
        | 6.3.3.1.18 step 3 a | alert-ind | shall be false |

    @id:join-emergency-with-imminent-peril @needs:emergency-call @needs:imminent-peril-call
    Scenario: joining an emergency call with an imminent peril → 200 warning 149, and the call stays as it is
      Given "fire" also has affiliated member carol
      And alice and carol may make emergency and imminent peril calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an imminent peril call to "fire"
      Then carol receives 200 with warning "149 SIP INFO request pending" (step 15 l)
      And carol's participating function receives an INFO (step 15 q) where:
        | 6.3.3.1.18 step 3 c | imminentperil-ind | shall be false |
      And bob receives no re-INVITE (step 15 g) where:
        |  | imminentperil-ind | shall be true |

    @id:join-unauthorised-priority
    Scenario Outline: joining with an unauthorised <kind> → 403, and the call stays as it is
      Given "fire" also has affiliated member carol
      And alice may make <kind> calls to "fire"
      And carol answers every INVITE with 480
      And alice calls "fire"
      And the call is set up with bob
      When carol makes an <kind> call to "fire"
      Then carol receives 403 (step <step>)
      And bob receives no re-INVITE (step <step> b)

      @needs:emergency-call
      Examples:
        | case      | kind      | step |
        | emergency | emergency | 10   |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | step |
        | imminent-peril | imminent peril | 11   |
