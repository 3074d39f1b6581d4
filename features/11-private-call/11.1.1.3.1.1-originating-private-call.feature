@clause:11.1.1.3.1.1 @role:participating @needs:private-call
Feature: The caller's participating function in a private or first-to-answer call
  It checks the request against the caller's profile, passes it to the controlling function, and passes the answers back.
  Steps written "180 n" and "200 n" are those for that response, and "other" is the rule for any other response.

  Rule: A request that the caller may not make is refused

    Background:
      Given alice, bob, carol and dave are authorised

    @id:unknown-user @sip
    Scenario: a caller with no binding → 404 warning 141
      Given erin is registered but not authorised
      When erin calls bob
      Then erin receives 404 with warning "141 user unknown to the participating function" (step 3; step 4)
      And bob receives no INVITE (step 4)
      And the controlling function receives no INVITE (step 4)

    # Only a server that chooses the controlling function by the callee can be left without one.
    @id:unknown-controlling-function @needs:routes-unknown-groups=false @needs:partner-controls-private-calls=true @sip
    Scenario: a callee in a system with no known controlling function → 404 warning 142
      When alice calls bob with:
        | resource-lists/list/entry/@uri | sip:nobody@unknown.example.net |
      Then alice receives 404 with warning "142 unable to determine the controlling function" (step 7)
      And the controlling function receives no INVITE (step 7)

    @id:no-called-party
    Scenario Outline: no resource list → 403 warning 145
      When alice calls <callee> with:
        | resource-lists | absent |
      Then alice receives 403 with warning "145 unable to determine called party" (step 8)
      And the controlling function receives no INVITE (step 8)

      Examples:
        | case    | callee |
        | private | bob    |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       |
        | first-to-answer | bob or carol |

    @id:two-called-parties
    Scenario Outline: a private call to two users → 403 warning 145
      When alice calls bob with:
        | resource-lists/<list>/entry[@uri={carol}] | present |
      Then alice receives 403 with warning "145 unable to determine called party" (step 5 a; step 9)
      And bob receives no INVITE (step 9)
      And carol receives no INVITE (step 9)
      And the controlling function receives no INVITE (step 9)

      Examples:
        | case      | list               |
        | one-list  | list               |
        | two-lists | list[@name=second] |

    @id:not-authorised
    Scenario Outline: allow-private-call is <right> → 403 warning 107
      Given the user profile of alice has:
        | allow-private-call | <right> |
      When alice calls <callee>
      Then alice receives 403 with warning "107 user not authorised to make private calls" (step 10)
      And bob receives no INVITE (step 10)
      And the controlling function receives no INVITE (step 10)

      Examples:
        | case      | right  | callee |
        | forbidden | false  | bob    |
        | silent    | absent | bob    |

      @needs:first-to-answer-call
      Examples:
        | case            | right | callee       |
        | first-to-answer | false | bob or carol |

    @id:automatic-not-authorised @sip
    Scenario Outline: "Auto" where allow-automatic-commencement is <right> → 403 warning 125
      Given the user profile of alice has:
        | allow-automatic-commencement | <right> |
      When alice calls bob with:
        | Answer-Mode | Auto |
      Then alice receives 403 with warning "125 user not authorised to make private call with automatic commencement" (step 11 a)
      And bob receives no INVITE (step 11 a)
      And the controlling function receives no INVITE (step 11 a)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:manual-not-authorised @needs:manual-commencement @sip
    Scenario Outline: "Manual" where allow-manual-commencement is <right> → 403 warning 126
      Given the user profile of alice has:
        | allow-manual-commencement | <right> |
      When alice calls bob with:
        | Answer-Mode | Manual |
      Then alice receives 403 with warning "126 user not authorised to make private call with manual commencement" (step 11 b)
      And bob receives no INVITE (step 11 b)
      And the controlling function receives no INVITE (step 11 b)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:callee-not-listed @sip
    Scenario Outline: a callee outside the list, where allow-private-call-to-any-user is <right> → 403 warning 144
      Given the user profile of alice has:
        | PrivateCallList                | {carol}, {dave} |
        | allow-private-call-to-any-user | <right>         |
      When alice calls bob
      Then alice receives 403 with warning "144 user not authorised to call this particular user" (step 11 e)
      And bob receives no INVITE (step 11 e)
      And the controlling function receives no INVITE (step 11 e)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:first-to-answer-not-authorised @needs:first-to-answer-call @sip
    Scenario Outline: allow-request-first-to-answer-call is <right> → 403 warning 156
      Given the user profile of alice has:
        | allow-request-first-to-answer-call | <right> |
      When alice calls bob or carol
      Then alice receives 403 with warning "156 user not authorised to originate a first-to-answer call" (step 5 b; step 11A)
      And bob receives no INVITE (step 11A)
      And the controlling function receives no INVITE (step 11A)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:no-callee-listed @needs:first-to-answer-call @sip
    Scenario: a first-to-answer call with every callee outside the list → 403 warning 153
      Given the user profile of alice has:
        | PrivateCallList                | {dave} |
        | allow-private-call-to-any-user | false  |
      When alice calls bob or carol
      Then alice receives 403 with warning "153 user not authorised to call any of the users requested in the first-to-answer call" (step 12)
      And bob receives no INVITE (step 12)
      And carol receives no INVITE (step 12)
      And the controlling function receives no INVITE (step 12)

    @id:no-speech-codec @sip
    Scenario: an offer without the MCPTT speech codec → 488
      When alice calls bob with:
        | sdp/audio/codec | L16/8000 |
      Then alice receives 488 (step 14)
      And bob receives no INVITE (step 14)
      And the controlling function receives no INVITE (step 14)
      When alice calls bob
      And the call is set up

    @id:force-not-authorised @sip
    Scenario Outline: Priv-Answer-Mode "Auto" where allow-force-auto-answer is <right> → 403 warning 143
      Given the user profile of alice has:
        | allow-force-auto-answer | <right> |
      When alice calls bob with:
        | Answer-Mode      | absent |
        | Priv-Answer-Mode | Auto   |
      Then alice receives 403 with warning "143 not authorised to force auto answer" (step 18 b)
      And bob receives no INVITE (step 18 b)
      And the controlling function receives no INVITE (step 18 b)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

  @topology:server
  Rule: A permitted request reaches the callee

    Background:
      Given alice, bob, carol and dave are authorised

    @id:connected
    Scenario: the callee learns who calls, whatever the request claims
      When alice calls bob with:
        | mcptt-calling-user-id | {carol} |
      Then bob receives an INVITE (step 22) where:
        | 3; step 17 | mcptt-calling-user-id | shall be {alice}           |
        | 15         | session-type          | shall be private           |
        | 19         | sdp/audio/codec       | shall include AMR-WB/16000 |

    @id:other-right-missing
    Scenario Outline: Answer-Mode <mode> does not need <right>
      Given the user profile of alice has:
        | <right> | false |
      When alice calls bob with:
        | Answer-Mode | <mode> |
      Then bob receives an INVITE (step <step>) where:
        | 18 d | Answer-Mode | shall be <mode> |
      And alice receives 200 (step <step>)

      Examples:
        | case      | mode | right                              | step |
        | automatic | Auto | allow-manual-commencement          | 11 b |
        | private   | Auto | allow-request-first-to-answer-call | 11A  |

      @needs:manual-commencement
      Examples:
        | case   | mode   | right                        | step |
        | manual | Manual | allow-automatic-commencement | 11 a |

    @id:no-answer-mode
    Scenario: a request that names no commencement mode needs the right to neither
      Given the user profile of alice has:
        | allow-automatic-commencement | false |
        | allow-manual-commencement    | false |
      When alice calls bob with:
        | Answer-Mode | absent |
      Then bob receives an INVITE (step 11 a; step 11 b)
      And alice receives 200 (step 11 a; step 11 b)

    @id:callee-permitted
    Scenario Outline: the list has <list> and allow-private-call-to-any-user is <right> → the call goes through
      Given the user profile of alice has:
        | PrivateCallList                | <list>  |
        | allow-private-call-to-any-user | <right> |
      When alice calls bob
      Then bob receives an INVITE (step <step>)
      And alice receives 200 (step <step>)

      Examples:
        | case     | list           | right | step     |
        | listed   | {carol}, {bob} | false | 11 e i A |
        | any-user | {carol}        | true  | 11 e i B |

    @id:listed-callees-only @needs:first-to-answer-call
    Scenario: a first-to-answer call goes only to the callees in the list
      Given the user profile of alice has:
        | PrivateCallList                | {carol}, {dave} |
        | allow-private-call-to-any-user | false           |
      When alice calls bob or carol
      Then carol receives an INVITE (step 12 a i) where:
        | 15 a | session-type | shall be first-to-answer |
      And bob receives no INVITE (step 15 a)
      And dave receives no INVITE (step 15 a)

    @id:first-to-answer-without-commencement-rights @needs:first-to-answer-call
    Scenario: the rights to a commencement mode are asked only of a private call
      Given the user profile of alice has:
        | allow-automatic-commencement | false |
      When alice calls bob or carol with:
        | Answer-Mode | Auto |
      Then bob receives an INVITE (step 11; step 22)

    @id:no-callee-listed-any-user @needs:first-to-answer-call @sip
    Scenario: a caller who may call anyone is not told that the callees are outside the list
      Given the user profile of alice has:
        | PrivateCallList                | {dave} |
        | allow-private-call-to-any-user | true   |
      When alice calls bob or carol
      Then alice receives a final response without warning 153 (step 12 a ii)
      When alice calls dave
      And the call is set up with dave

    @id:forced
    Scenario: Priv-Answer-Mode "Auto" from a caller who may force it reaches the callee
      Given the user profile of alice has:
        | allow-force-auto-answer | true |
      When alice calls bob with:
        | Answer-Mode      | absent |
        | Priv-Answer-Mode | Auto   |
      Then bob receives an INVITE (step 22) where:
        | 18 c | Priv-Answer-Mode | shall be Auto |

    @id:privileged-manual-dropped
    Scenario: Priv-Answer-Mode "Manual" does not reach the callee
      When alice calls bob with:
        | Answer-Mode      | absent |
        | Priv-Answer-Mode | Manual |
      Then bob receives an INVITE (step 22) where:
        | 18 a | Priv-Answer-Mode | shall be absent |

    @id:privileged-manual-dropped-from-manual @needs:manual-commencement
    Scenario: nor does it in a call with manual commencement
      When alice calls bob with:
        | Answer-Mode      | Manual |
        | Priv-Answer-Mode | Manual |
      Then bob receives an INVITE (step 22) where:
        | 18 a; 6.3.2.2.6.2 step 6 | Priv-Answer-Mode | shall be absent |
        | 18 d                     | Answer-Mode      | shall be Manual |

    @id:first-to-answer-not-forced @needs:first-to-answer-call
    Scenario: the right to force an answer is asked only of a private call
      Given the user profile of alice has:
        | allow-force-auto-answer | false |
      And carol holds every INVITE
      When alice calls bob or carol with:
        | Answer-Mode      | absent |
        | Priv-Answer-Mode | Auto   |
      Then bob receives an INVITE (step 18; step 22)
      And alice receives 200 (step 18)

    @id:ringing @needs:manual-commencement
    Scenario: the caller hears that the callee rings
      Given bob holds every INVITE
      When alice calls bob with:
        | Answer-Mode | Manual |
      And bob answers the INVITE with 180
      Then alice receives 180 (step 180 4) where:
        | 180 2 | P-Asserted-Identity | shall be {participating PSI} |

    @id:answered
    Scenario: the caller's 200 names the participating function and the session
      When alice calls bob
      Then alice receives 200 (step 200 6) where:
        | 200 1 | Require             | shall include timer          |
        | 200 1 | Contact;isfocus     | shall be present             |
        | 200 2 | sdp/audio/codec     | shall include AMR-WB/16000   |
        | 200 4 | P-Asserted-Identity | shall be {participating PSI} |
        | 200 5 | Contact             | shall be a SIP URI           |
        | 200 8 | Session-Expires     | shall be present             |

  @topology:participating @needs:partner-controls-private-calls=true
  Rule: The leg to the controlling function

    Background:
      Given alice is authorised
      And bob and carol are in the partner system

    @id:forwarded @sip
    Scenario Outline: the INVITE names the caller, whatever the request claims, and the callees
      When alice calls <callee> with:
        | mcptt-calling-user-id | {carol} |
      Then the controlling function receives an INVITE (step 22) where:
        | 6; step 16           | Request-URI                    | shall be {controlling PSI}                     |
        | 3; step 17           | mcptt-calling-user-id          | shall be {alice}                               |
        | 15                   | P-Asserted-Identity            | shall be {participating PSI}                   |
        | 15                   | session-type                   | shall be <case>                                |
        | 15                   | resource-lists/list/entry/@uri | shall consist of <list>                        |
        | 19                   | sdp/audio/codec                | shall include AMR-WB/16000                     |
        | 19                   | sdp/control/endpoint           | shall occur once                               |
        | 19                   | sdp/control/endpoint           | shall not be as in alice's INVITE              |
        | 15; 6.3.2.1.3 step 1 | Accept-Contact                 | shall include those in alice's INVITE          |
        | 15; 6.3.2.1.3 step 3 | Supported                      | shall include timer                            |
        | 15; 6.3.2.1.3 step 5 | Contact;+g.3gpp.mcptt          | shall be present                               |
        | 15; 6.3.2.1.3 step 6 | P-Asserted-Service             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 15; 6.3.2.1.3 step 8 | mcptt-client-id                | shall be as in alice's INVITE                  |

      Examples:
        | case    | callee | list  |
        | private | bob    | {bob} |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       | list           |
        | first-to-answer | bob or carol | {bob}, {carol} |

    @id:list-filtered @needs:first-to-answer-call
    Scenario: callees outside the caller's list are taken out
      Given the user profile of alice has:
        | PrivateCallList                | {carol} |
        | allow-private-call-to-any-user | false   |
      When alice calls bob or carol
      Then the controlling function receives an INVITE (step 12 a i) where:
        | 15 a | resource-lists/list/entry/@uri | shall consist of {carol} |
        | 15 a | session-type                   | shall be first-to-answer |

    @id:list-copied
    Scenario: a list with nothing to take out is copied as it is
      When alice calls bob with:
        | resource-lists/list/entry/display-name | Bob |
      Then the controlling function receives an INVITE (step 22) where:
        | 15; 6.3.2.1.3 step 7 | resource-lists/list/entry/display-name | shall be Bob |

    @id:refused-here
    Scenario Outline: <what> is refused here, and not left to the controlling function
      When alice calls bob with:
        | <field> | <value> |
      Then alice receives <response> (step <step>)
      And the controlling function receives no INVITE (step <step>)
      When alice calls bob
      And the call is set up

      Examples:
        | case               | what                                    | field                                   | value    | response                                                | step |
        | two-called-parties | a private call to two users             | resource-lists/list/entry[@uri={carol}] | present  | 403 with warning "145 unable to determine called party" | 9    |
        | no-speech-codec    | an offer without the MCPTT speech codec | sdp/audio/codec                         | L16/8000 | 488                                                     | 14   |

    @id:answer-mode
    Scenario Outline: Answer-Mode <mode> and Priv-Answer-Mode <privileged> → <field> is <sent>
      Given the user profile of alice has:
        | allow-force-auto-answer | true |
      When alice calls bob with:
        | Answer-Mode      | <mode>       |
        | Priv-Answer-Mode | <privileged> |
      Then the controlling function receives an INVITE (step 22) where:
        | <step> | <field> | shall be <sent> |

      Examples:
        | case                     | mode   | privileged | field            | sent   | step |
        | privileged-manual        | absent | Manual     | Priv-Answer-Mode | absent | 18 a |
        | forced                   | absent | Auto       | Priv-Answer-Mode | Auto   | 18 c |
        | automatic                | Auto   | absent     | Answer-Mode      | Auto   | 18 d |
        | beside-privileged-manual | Auto   | Manual     | Answer-Mode      | Auto   | 18 d |

      @needs:manual-commencement
      Examples:
        | case   | mode   | privileged | field       | sent   | step |
        | manual | Manual | absent     | Answer-Mode | Manual | 18 d |

    @id:resource-priority @needs:emergency-call
    Scenario: an emergency call is passed on with its Resource-Priority
      Given the user profile of alice has:
        | allow-emergency-private-call     | true              |
        | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry  | {bob}             |
      When alice makes an emergency call to bob
      Then the controlling function receives an INVITE (step 22) where:
        | 15                   | emergency-ind     | shall be true                 |
        | 20                   | Resource-Priority | shall be {emergency priority} |
        | 15; 6.3.2.1.3 step 8 | alert-ind         | shall be false                |

    @id:location
    Scenario: a location is passed on with an implicit floor request, if the profile allows it
      Given the user profile of alice has:
        | allow-location-info-when-talking | true |
      When alice calls bob with:
        | sdp/control/fmtp/mc_implicit_request | present      |
        | location-info                        | present      |
        | location-info/Report/@ReportType     | NonEmergency |
      Then the controlling function receives an INVITE (step 22) where:
        | 21 | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
        | 21 | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |

    @id:location-not-allowed
    Scenario: it is not, if the profile forbids it
      TS 24.484 8.3.2.7 says that the participating function may not send it then.

      Given the user profile of alice has:
        | allow-location-info-when-talking | false |
      When alice calls bob with:
        | sdp/control/fmtp/mc_implicit_request | present      |
        | location-info                        | present      |
        | location-info/Report/@ReportType     | NonEmergency |
      Then the controlling function receives an INVITE (step 22) where:
        | 21 b | location-info/Report | shall be absent |

    @id:ringing-forwarded @sip
    Scenario: a 180 is passed on with its warning
      Given the controlling function holds every INVITE
      When alice calls bob
      And the controlling function answers the INVITE with 180 and:
        | Warning | 399 peer.example.org "149 SIP INFO request pending" |
      Then alice receives 180 (step 180 4) where:
        | 180 1 | Contact;isfocus     | shall be present                           |
        | 180 1 | Supported           | shall include norefersub                   |
        | 180 2 | P-Asserted-Identity | shall be {participating PSI}               |
        | 180 3 | Warning             | shall include 149 SIP INFO request pending |

    @id:answer-forwarded
    Scenario: the 200 is passed on as the participating function's own
      When alice calls bob
      Then alice receives 200 (step 200 6) where:
        | 200 1                                         | Require                   | shall include timer                               |
        | 200 1                                         | Contact;isfocus           | shall be present                                  |
        | 200 2                                         | sdp/audio/codec           | shall include AMR-WB/16000                        |
        | 200 2                                         | sdp/control/endpoint      | shall occur once                                  |
        | 200 2                                         | sdp/control/endpoint      | shall not be as in the controlling function's 200 |
        | 200 4                                         | P-Asserted-Identity       | shall be {participating PSI}                      |
        | 200 5                                         | Contact                   | shall be a SIP URI                                |
        | 200 5; 4.5                                    | Contact                   | shall not be as in the controlling function's 200 |
        | 200 8                                         | Session-Expires           | shall be present                                  |
        | 200 1; 6.3.2.1.5.2 step 2                     | Session-Expires;refresher | shall be uac                                      |
        | 200 1; 6.3.2.1.5.2 step 4; 6.3.2.1.5.2 step 5 | Supported                 | shall include tdialog, norefersub                 |
      And the controlling function receives an ACK (RFC 3261 13.2.2.4)

    @id:warning-in-answer @sip
    Scenario: a warning in the 200 is passed on
      Given the controlling function answers every INVITE with 200 and:
        | Warning | 399 peer.example.org "149 SIP INFO request pending" |
      When alice calls bob
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 3) where:
        | 200 1; 6.3.2.1.5.2 step 1                     | Require                   | shall include timer                                 |
        | 200 1; 6.3.2.1.5.2 step 2                     | Session-Expires;refresher | shall be uac                                        |
        | 200 1; 6.3.2.1.5.2 step 3 a                   | Contact;+g.3gpp.mcptt     | shall be present                                    |
        | 200 1; 6.3.2.1.5.2 step 3 b                   | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 200 1; 6.3.2.1.5.2 step 3 c                   | Contact;isfocus           | shall be present                                    |
        | 200 1; 6.3.2.1.5.2 step 4; 6.3.2.1.5.2 step 5 | Supported                 | shall include tdialog, norefersub                   |
        | 200 4                                         | P-Asserted-Identity       | shall be {participating PSI}                        |

    @id:body-in-answer @needs:first-to-answer-call
    Scenario: a 200 with a warning still names the user who answered
      Given the controlling function answers every INVITE with 200 and:
        | Warning               | 399 peer.example.org "149 SIP INFO request pending" |
        | mcptt-called-party-id | {carol}                                             |
      When alice calls bob or carol
      Then alice receives 200 (step 200 6) where:
        | 200 1; 6.3.2.1.5.2 step 7 | mcptt-called-party-id | shall be {carol} |

    @id:floor-ssrc @needs:floor-control
    Scenario Outline: the offer, and the answer in a 200 <with> a warning, name an SSRC for floor control
      Given the controlling function answers every INVITE with 200 and:
        | Warning | <warning> |
      When alice calls bob
      Then the controlling function receives an INVITE (step 22) where:
        | 19; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
      And alice receives 200 (step 200 6) where:
        | 200 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

      Examples:
        | case    | with    | warning                                             |
        | plain   | without | absent                                              |
        | warning | with    | 399 peer.example.org "149 SIP INFO request pending" |

    @id:answer-state
    Scenario: the answer state in the 200 is passed on
      Given the controlling function answers every INVITE with 200 and:
        | P-Answer-State | Unconfirmed |
      When alice calls bob
      Then alice receives 200 (step 200 6) where:
        | 200 5A | P-Answer-State | shall be Unconfirmed |

    @id:progress-forwarded @needs:first-to-answer-call
    Scenario: a 183 is passed on
      Given the controlling function holds every INVITE
      When alice calls bob or carol
      And the controlling function answers the INVITE with 183
      Then alice receives 183 (step other)

    @id:unconfirmed-forwarded
    Scenario: an unconfirmed 183 does not become a confirmed one
      Given the controlling function holds every INVITE
      When alice calls bob
      And the controlling function answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 183 (step other) where:
        | other | P-Answer-State | shall be absent or Unconfirmed |

    @id:refusal-forwarded @sip
    Scenario: a refusal is passed on with its body
      Given the controlling function answers every INVITE with 486 and:
        | mcptt-called-party-id | {bob} |
      When alice calls bob
      Then alice receives 486 (step other) where:
        | other | mcptt-called-party-id | shall be {bob} |

    @id:refusal-with-other-body
    Scenario: a refusal is passed on with a body that is not mcptt-info
      Given the controlling function answers every INVITE with 486 and:
        | text/plain | Try again later |
      When alice calls bob
      Then alice receives 486 (step other) where:
        | other | text/plain | shall contain Try again later |

    @id:refusal-with-warning
    Scenario: a refusal is passed on with its warning
      Given the controlling function answers every INVITE with 403 and:
        | Warning | 399 peer.example.org "172 functional alias not allowed to be called from this functional alias" |
      When alice calls bob
      Then alice receives 403 with warning "172 functional alias not allowed to be called from this functional alias" (step other)
