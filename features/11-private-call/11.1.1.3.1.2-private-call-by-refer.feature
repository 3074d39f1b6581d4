@clause:11.1.1.3.1.2 @role:participating @needs:pre-established-session @needs:private-call
Feature: A private or first-to-answer call through a pre-established session
  The participating function answers the REFER itself, and tells the outcome on the control channel. Steps written
  "1xx n", "200 n", "INFO n" and "refusal n" are those for what the controlling function sends.

  Rule: A request that the caller may not make is refused

    Background:
      Given alice, bob, carol and dave are authorised

    @id:unknown-user @sip
    Scenario: a public user identity with no binding → 404 warning 141
      Given erin is registered but not authorised
      And alice has a pre-established session
      When alice calls bob with:
        | P-Asserted-Identity | <{erin IMPU}> |
      Then alice receives 404 with warning "141 user unknown to the participating function" (step 2; step 3)
      And bob receives no INVITE (step 3)
      And the controlling function receives no INVITE (step 3)

    @id:no-called-party @sip
    Scenario: no resource list → 403 warning 145
      Given alice has a pre-established session
      When alice calls bob with:
        | resource-lists | absent |
      Then alice receives 403 with warning "145 unable to determine called party" (step 4)
      And the controlling function receives no INVITE (step 4)

    @id:callee-in-refer-to @sip
    Scenario: a callee in Refer-To itself is no substitute for the list → 403 warning 145
      Given alice has a pre-established session
      When alice calls bob with:
        | resource-lists      | absent  |
        | Content-ID          | absent  |
        | Require             | absent  |
        | Refer-To            | <{bob}> |
        | nested/session-type | private |
      Then alice receives 403 with warning "145 unable to determine called party" (step 4)
      And bob receives no INVITE (step 4)
      And the controlling function receives no INVITE (step 4)

    @id:wrong-session-type
    Scenario Outline: a <type> call to <callee> → 403 warning 145
      Given alice has a pre-established session
      When alice calls <callee> with:
        | nested/session-type | <type> |
      Then alice receives 403 with warning "145 unable to determine called party" (step <step>)
      And bob receives no INVITE (step <step>)
      And the controlling function receives no INVITE (step <step>)

      Examples:
        | case        | callee       | type    | step |
        | two-entries | bob or carol | private | 5 a  |

      @needs:first-to-answer-call
      Examples:
        | case      | callee | type            | step |
        | one-entry | bob    | first-to-answer | 6 a  |

    # Only a server that chooses the controlling function by the callee can be left without one.
    @id:unknown-controlling-function @needs:routes-unknown-groups=false @needs:partner-controls-private-calls=true @sip
    Scenario: a callee in a system with no known controlling function → 404 warning 142
      Given alice has a pre-established session
      When alice calls bob with:
        | nested/Request-URI | sip:nobody@unknown.example.net |
      Then alice receives 404 with warning "142 unable to determine the controlling function" (step 8)
      And the controlling function receives no INVITE (step 8)

    @id:not-authorised @sip
    Scenario Outline: allow-private-call is <right> → 403 warning 107
      Given the user profile of alice has:
        | allow-private-call | <right> |
      And alice has a pre-established session
      When alice calls bob
      Then alice receives 403 with warning "107 user not authorised to make private calls" (step 9)
      And bob receives no INVITE (step 9)
      And the controlling function receives no INVITE (step 9)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:automatic-not-authorised @sip
    Scenario Outline: "Auto" where allow-automatic-commencement is <right> → 403 warning 125
      Given the user profile of alice has:
        | allow-automatic-commencement | <right> |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode | Auto |
      Then alice receives 403 with warning "125 user not authorised to make private call with automatic commencement" (step 10 a)
      And bob receives no INVITE (step 10 a)
      And the controlling function receives no INVITE (step 10 a)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:manual-not-authorised @needs:manual-commencement @sip
    Scenario Outline: "Manual" where allow-manual-commencement is <right> → 403 warning 126
      Given the user profile of alice has:
        | allow-manual-commencement | <right> |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode | Manual |
      Then alice receives 403 with warning "126 user not authorised to make private call with manual commencement" (step 10 b)
      And bob receives no INVITE (step 10 b)
      And the controlling function receives no INVITE (step 10 b)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:force-not-authorised @sip
    Scenario Outline: Priv-Answer-Mode "Auto" where allow-force-auto-answer is <right> → 403 warning 143
      Given the user profile of alice has:
        | allow-force-auto-answer | <right> |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode      | absent |
        | nested/Priv-Answer-Mode | Auto   |
      Then alice receives 403 with warning "143 not authorised to force auto answer" (step 10 c)
      And bob receives no INVITE (step 10 c)
      And the controlling function receives no INVITE (step 10 c)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:callee-not-listed @sip
    Scenario Outline: a callee outside the list, where allow-private-call-to-any-user is <right> → 403 warning 144
      Given the user profile of alice has:
        | PrivateCallList                | {carol}, {dave} |
        | allow-private-call-to-any-user | <right>         |
      And alice has a pre-established session
      When alice calls bob
      Then alice receives 403 with warning "144 user not authorised to call this particular user" (step 10 f)
      And bob receives no INVITE (step 10 f)
      And the controlling function receives no INVITE (step 10 f)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:first-to-answer-not-authorised @needs:first-to-answer-call @sip
    Scenario Outline: allow-request-first-to-answer-call is <right> → 403 warning 156
      Given the user profile of alice has:
        | allow-request-first-to-answer-call | <right> |
      And alice has a pre-established session
      When alice calls bob or carol
      Then alice receives 403 with warning "156 user not authorised to originate a first-to-answer call" (step 10A)
      And bob receives no INVITE (step 10A)
      And the controlling function receives no INVITE (step 10A)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

    @id:no-callee-listed @needs:first-to-answer-call @sip
    Scenario Outline: every callee is outside the list, and allow-private-call-to-any-user is <right> → 403 warning 153
      Given the user profile of alice has:
        | PrivateCallList                | {dave}  |
        | allow-private-call-to-any-user | <right> |
      And alice has a pre-established session
      When alice calls bob or carol
      Then alice receives 403 with warning "153 user not authorised to call any of the users requested in the first-to-answer call" (step 11)
      And bob receives no INVITE (step 11)
      And the controlling function receives no INVITE (step 11)

      Examples:
        | case      | right  |
        | forbidden | false  |
        | silent    | absent |

  @topology:server
  Rule: A permitted request reaches the callee

    Background:
      Given alice, bob, carol and dave are authorised

    @id:connected
    Scenario: the callee learns who calls, and the caller is connected
      Given alice has a pre-established session
      When alice calls bob
      Then alice receives 200 (step 14; step 15)
      And bob receives an INVITE (step 20) where:
        | 2; step 16 | mcptt-calling-user-id | shall be {alice} |
        | 6 b        | session-type          | shall be private |
      And alice receives Connect (step 200 1)

    @id:no-subscription
    Scenario: Refer-Sub false → no implicit subscription
      Given alice has a pre-established session
      When alice calls bob
      And the call is set up with bob
      Then alice receives 200 (step 13) where:
        | 13; RFC 4488 4 | Refer-Sub | shall be false |
      And alice receives no NOTIFY (step 13) where:
        |  | Event | shall be refer |

    @id:other-right-missing
    Scenario Outline: Answer-Mode <mode> does not need <right>
      Given the user profile of alice has:
        | <right> | false |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode | <mode> |
      Then bob receives an INVITE (step <step>) where:
        | 18 c | Answer-Mode | shall be <mode> |

      Examples:
        | case       | mode | right                              | step |
        | automatic  | Auto | allow-manual-commencement          | 10 b |
        | not-forced | Auto | allow-force-auto-answer            | 10 c |
        | private    | Auto | allow-request-first-to-answer-call | 10A  |

      @needs:manual-commencement
      Examples:
        | case   | mode   | right                        | step |
        | manual | Manual | allow-automatic-commencement | 10 a |

    @id:callee-permitted
    Scenario Outline: the list has <list> and allow-private-call-to-any-user is <right> → the call goes through
      Given the user profile of alice has:
        | PrivateCallList                | <list>  |
        | allow-private-call-to-any-user | <right> |
      And alice has a pre-established session
      When alice calls bob
      Then bob receives an INVITE (step <step>)

      Examples:
        | case     | list           | right | step     |
        | listed   | {carol}, {bob} | false | 10 f i A |
        | any-user | {carol}        | true  | 10 f i B |

    @id:listed-callees-only @needs:first-to-answer-call
    Scenario: a first-to-answer call goes only to the callees in the list
      Given the user profile of alice has:
        | PrivateCallList                | {carol}, {dave} |
        | allow-private-call-to-any-user | false           |
      And alice has a pre-established session
      When alice calls bob or carol
      Then carol receives an INVITE (step 5 b; step 11 a) where:
        | 16 a | session-type | shall be first-to-answer |
      And bob receives no INVITE (step 16 a)
      And alice receives Connect (step 200 1 b)

    @id:first-to-answer-without-commencement-rights @needs:first-to-answer-call
    Scenario: the rights to a commencement mode are asked only of a private call
      Given the user profile of alice has:
        | allow-automatic-commencement | false |
      And alice has a pre-established session
      When alice calls bob or carol with:
        | nested/Answer-Mode | Auto |
      Then alice receives 200 (step 10; step 15)
      And bob receives an INVITE (step 20)

    @id:no-callee-listed-any-user @needs:first-to-answer-call
    Scenario: a caller who may call anyone is not told that the callees are outside the list
      Given the user profile of alice has:
        | PrivateCallList                | {dave} |
        | allow-private-call-to-any-user | true   |
      And dave subscribes to the affiliations of dave
      And dave receives a NOTIFY
      And alice has a pre-established session
      When alice calls bob or carol
      Then alice receives 200 (step 11 b; step 15)

    @id:forced
    Scenario: Priv-Answer-Mode "Auto" from a caller who may force it reaches the callee
      Given the user profile of alice has:
        | allow-force-auto-answer | true |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode      | absent |
        | nested/Priv-Answer-Mode | Auto   |
      Then bob receives an INVITE (step 10 c) where:
        | 18 b | Priv-Answer-Mode | shall be Auto |

    @id:declined @needs:manual-commencement
    Scenario: the callee declines → Disconnect
      Given bob has set the answer mode to manual
      And alice has a pre-established session
      And bob answers every INVITE with 480
      When alice calls bob with:
        | nested/Answer-Mode | Manual |
      Then alice receives Disconnect (step refusal 1)
      And alice receives no Connect (step refusal 1)

  @topology:participating @needs:partner-controls-private-calls=true
  Rule: The leg to the controlling function

    Background:
      Given alice is authorised
      And bob and carol are in the partner system

    @id:forwarded @sip
    Scenario Outline: the INVITE of a <case> call names the caller and the callees
      Given alice has a pre-established session
      When alice calls <callee>
      Then the controlling function receives an INVITE (step 20) where:
        | 7; step 17                             | Request-URI                    | shall be {controlling PSI}                          |
        | 16                                     | mcptt-calling-user-id          | shall be {alice}                                    |
        | 16                                     | session-type                   | shall be <case>                                     |
        | 16                                     | resource-lists/list/entry/@uri | shall consist of <list>                             |
        | 16; 6.3.2.1.4 step 3; 6.3.2.1.4 step 7 | Supported                      | shall include timer, tdialog                        |
        | 16; 6.3.2.1.4 step 4                   | P-Asserted-Identity            | shall be {participating PSI}                        |
        | 16; 6.3.2.1.4 step 5                   | Contact;+g.3gpp.mcptt          | shall be present                                    |
        | 16; 6.3.2.1.4 step 5                   | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 16; 6.3.2.1.4 step 6                   | P-Asserted-Service             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
        | 16; 6.3.2.1.4 step 8                   | sdp/audio/codec                | shall include AMR-WB/16000                          |
        | 16; 6.3.2.1.4 step 8                   | sdp/control                    | shall occur once                                    |
        | 16; 6.3.2.1.4 step 11                  | mcptt-client-id                | shall be {alice client ID}                          |
      And the controlling function receives an ACK (RFC 3261 13.2.2.4)
      And alice receives Connect (step 200 1)

      Examples:
        | case    | callee | list  |
        | private | bob    | {bob} |

      @needs:first-to-answer-call
      Examples:
        | case            | callee       | list           |
        | first-to-answer | bob or carol | {bob}, {carol} |

    @id:floor-ssrc @needs:floor-control
    Scenario: the offer names an SSRC for floor control
      Given alice has a pre-established session
      When alice calls bob
      Then the controlling function receives an INVITE (step 20) where:
        | 16; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:list-filtered @needs:first-to-answer-call
    Scenario: callees outside the caller's list are taken out
      Given the user profile of alice has:
        | PrivateCallList                | {carol} |
        | allow-private-call-to-any-user | false   |
      And alice has a pre-established session
      When alice calls bob or carol
      Then the controlling function receives an INVITE (step 20) where:
        | 16 a | resource-lists/list/entry/@uri | shall consist of {carol} |
        | 16 a | session-type                   | shall be first-to-answer |

    @id:answer-mode
    Scenario Outline: Answer-Mode <mode> and Priv-Answer-Mode <privileged> → <field> is <sent>
      Given the user profile of alice has:
        | allow-force-auto-answer | true |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/Answer-Mode      | <mode>       |
        | nested/Priv-Answer-Mode | <privileged> |
      Then the controlling function receives an INVITE (step 20) where:
        | <step> | <field> | shall be <sent> |

      Examples:
        | case                     | mode   | privileged | field            | sent   | step |
        | privileged-manual        | absent | Manual     | Priv-Answer-Mode | Manual | 18 a |
        | forced                   | absent | Auto       | Priv-Answer-Mode | Auto   | 18 b |
        | automatic                | Auto   | absent     | Answer-Mode      | Auto   | 18 c |
        | beside-privileged-manual | Auto   | Manual     | Answer-Mode      | Auto   | 18 c |

    @id:resource-priority @needs:emergency-call @sip
    Scenario: an emergency call keeps its Resource-Priority, which a re-INVITE then gives the session
      Given the user profile of alice has:
        | allow-emergency-private-call     | true              |
        | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry  | {bob}             |
      And alice has a pre-established session
      When alice makes an emergency call to bob
      Then the controlling function receives an INVITE (step 20) where:
        | 16                    | emergency-ind     | shall be true                 |
        | 19                    | Resource-Priority | shall be {emergency priority} |
        | 16; 6.3.2.1.4 step 11 | alert-ind         | shall be false                |
      And alice receives Connect (step 200 1 a)
      And alice receives a re-INVITE (step 200 2 b) where:
        | 200 2 a      | Resource-Priority | shall be {emergency priority} |
        | RFC 4028 7.1 | Supported         | shall include timer           |

    @id:location
    Scenario: a permitted location report is copied when the floor is requested
      Given the user profile of alice has:
        | allow-location-info-when-talking | true |
      And alice has a pre-established session
      When alice calls bob with:
        | nested/sdp/control/fmtp/mc_implicit_request | present      |
        | location-info                               | present      |
        | location-info/Report/@ReportType            | NonEmergency |
      Then the controlling function receives an INVITE (step 20) where:
        | 19b | location-info/Report//longitude/threebytes | shall be as in alice's REFER |
        | 19b | location-info/Report//latitude/threebytes  | shall be as in alice's REFER |

    @id:answered-first
    Scenario: the REFER is answered before the INVITE is, and a 180 goes no further
      Given alice has a pre-established session
      And the controlling function holds every INVITE
      When alice calls bob
      And the controlling function answers the INVITE with 180
      Then alice receives 200 (step 15)
      And alice receives no 180 (step 1xx 1)
      And alice receives no Connect (step 1xx 1)

    @id:key-in-answer
    Scenario: a key in the answer to a private call does not make Connect wait for a re-INVITE
      Given alice has a pre-established session
      And alice holds every re-INVITE
      And the controlling function answers every INVITE with 200 and:
        | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
      When alice calls bob
      Then alice receives Connect (step 200 1 a)

    @id:refused
    Scenario Outline: a refusal with <status> → Disconnect
      Given alice has a pre-established session
      And the controlling function answers every INVITE with <status>
      When alice calls bob
      Then alice receives 200 (step 15)
      And alice receives Disconnect (step refusal 1)

      Examples:
        | case | status |
        | 4xx  | 486    |
        | 5xx  | 500    |
        | 6xx  | 603    |
