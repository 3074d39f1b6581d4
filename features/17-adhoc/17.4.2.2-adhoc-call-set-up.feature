@clause:17.4.2.2 @role:controlling @needs:adhoc-call
Feature: The controlling function sets up an ad hoc group call
  It makes a group of the listed users, or of those who meet the criteria, and accepts the call on the first answer.
  The lists for a 183 and a 200 are cited as "unconfirmed" and "answer".

  Rule: By a list

    Background:
      Given an ad hoc group "rescue" of alice, bob and carol

    @id:call
    Scenario: the listed users are invited, and the caller learns the group
      Given an ad hoc group "reserve" of dave
      When alice calls "rescue"
      Then bob receives an INVITE (step 12 i; step 15) where:
        |  | mcptt-calling-group-id | is noted as {group} |
      And carol receives an INVITE (step 12 i; step 15)
      And alice receives 200 (step answer 5) where:
        | answer 2       | sdp/audio/codec        | shall include AMR-WB/16000 |
        | 10; answer 4 a | mcptt-calling-group-id | shall be {group}           |
      And dave receives no INVITE (step 12 i)
      And alice receives no INVITE (step 12 i)

    @id:response @topology:controlling
    Scenario: the 200 is that of 6.3.3.2.3.2, for the session that the others are invited to
      When alice calls "rescue"
      And bob receives an INVITE where:
        |  | Contact | is noted as {session} |
      Then alice receives 200 (step answer 5) where:
        | 13; answer 1 | Contact                   | shall be {session}                                    |
        | answer 1     | Contact;isfocus           | shall be present                                      |
        | answer 1     | Contact;+g.3gpp.mcptt     | shall be present                                      |
        | answer 1     | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
        | answer 1     | P-Asserted-Identity       | shall be {controlling PSI}                            |
        | answer 1     | Require                   | shall include timer                                   |
        | answer 1     | Session-Expires;refresher | shall be uac                                          |
        | answer 1     | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer's control channel has an SSRC of the controlling function's choice
      When alice calls "rescue"
      Then alice receives 200 (step answer 5) where:
        | answer 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
        | answer 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |

    @id:caller-cancels
    Scenario: the caller gives up before anyone has answered
      Given bob and carol hold every INVITE
      And alice calls "rescue"
      And bob receives an INVITE
      When alice sends a CANCEL
      Then alice receives 200 to the CANCEL (RFC 3261 9.2)
      And alice should receive 487 to the INVITE (RFC 3261 9.2)

    @id:own-group-each
    Scenario: two calls have two groups
      Given an ad hoc group "search" of dave and erin
      And alice calls "rescue"
      And alice receives 200 where:
        |  | mcptt-calling-group-id | is noted as {first} |
      When dave calls "search"
      Then dave receives 200 (step answer 5) where:
        | 10 | mcptt-calling-group-id | shall be a SIP URI   |
        | 10 | mcptt-calling-group-id | shall not be {first} |

    @id:proposed-group
    Scenario: whether or not a proposed identity is kept, all are told the same
      When alice calls "rescue" with:
        | mcptt-request-uri | {rescue} |
      Then bob receives an INVITE (step 15) where:
        |  | mcptt-calling-group-id | is noted as {group} |
      And alice receives 200 (step answer 5) where:
        | 10; answer 4 a | mcptt-calling-group-id | shall be {group} |

    @id:proposed-group-in-use @topology:controlling
    Scenario: a caller who proposes the identity of another call's group still gets a call to its own list
      What makes an identity acceptable is left open, so keeping this one is an advisory.

      Given an ad hoc group "search" of dave and erin
      And alice calls "rescue"
      And alice receives 200 where:
        |  | mcptt-calling-group-id | is noted as {first} |
      And the call is set up with bob and carol
      When dave calls "search" with:
        | mcptt-request-uri | {first} |
      Then erin receives an INVITE (step 12 i; step 15)
      And dave receives 200 (step answer 5) where:
        | 10 | mcptt-calling-group-id | should not be {first} |
      And bob receives no INVITE (step 12 i)

    @id:speech @needs:floor-control
    Scenario: the participants share a floor
      Given alice calls "rescue"
      And the call is set up with bob and carol
      And bob has the floor
      When bob talks
      Then alice hears bob (step 17; step answer 3)
      And carol hears bob (step 17; 17.4.2.1.1 step answer 1)

    @id:broadcast-floor @needs:floor-control @needs:broadcast-call
    Scenario: in a broadcast call only the caller may talk
      Given alice makes a broadcast call to "rescue"
      And the call is set up with bob and carol
      When bob sends Floor Request
      Then bob receives Floor Deny (step 17; 24380-6.3.5.3.4 step 2) where:
        | 24380-6.3.5.3.4 step 2 a | Reject Cause    | shall be 5              |
        | 24380-6.3.5.3.4 step 2 d | Floor Indicator | shall include broadcast |
      When alice sends Floor Request
      Then alice receives Floor Granted (step 17; 24380-6.3.5.3.4 step 1)

    @id:priority-floor @topology:controlling @needs:floor-control @needs:adhoc-emergency @assumed
    Scenario Outline: floor control tells that the call is an <priority> call
      Given the user profile of alice has:
        | allow-<case>-adhoc-group-call | true |
      And alice makes an <priority> call to "rescue"
      And the call is set up with bob and carol
      When alice sends Floor Request with:
        | Floor Indicator | <case> |
      Then bob receives Floor Taken (step 17) where:
        | 24380-6.3.4.4.2 step 3 f | Floor Indicator | shall include <case> |

      Examples:
        | case           | priority       |
        | emergency      | emergency      |
        | imminent-peril | imminent peril |

    @id:first-answer
    Scenario: the caller is accepted on the first 200, and not on a refusal
      Given bob and carol hold every INVITE
      When alice calls "rescue"
      And carol answers the INVITE with 486
      And bob answers the INVITE with 200
      Then alice receives 200 (step answer 5)

    @id:warning-of-answer @topology:controlling
    Scenario: the warning in the first 200 is passed on
      Given bob and carol hold every INVITE
      When alice calls "rescue"
      And bob answers the INVITE with 200 and:
        | Warning | 399 peer.example.org "weak signal" |
      Then alice receives 200 (step answer 5) where:
        | answer 1; 6.3.3.2.3.2 step 7 | Warning | shall include "weak signal" |

    @id:warning-of-refusal @topology:controlling @needs:floor-control @sip
    Scenario: the warning of an earlier refusal is in a 200 that is otherwise the same
      6.3.3.2.3.2 may mean only the responses of the user who accepts, so a missing warning is an advisory.

      Given bob and carol hold every INVITE
      When alice calls "rescue"
      And bob receives an INVITE where:
        |  | mcptt-calling-group-id | is noted as {group} |
      And carol answers the INVITE with 403 and:
        | Warning | 399 peer.example.org "188 user is not allowed to participate in adhoc group call" |
      When bob answers the INVITE with 200
      Then alice receives 200 (step answer 5) where:
        | answer 1; 6.3.3.2.3.2 step 7 | Warning                        | should include "188 user is not allowed to participate in adhoc group call" |
        | answer 1                     | Contact;isfocus                | shall be present                                                            |
        | answer 1                     | P-Asserted-Identity            | shall be {controlling PSI}                                                  |
        | answer 1                     | Require                        | shall include timer                                                         |
        | answer 1                     | Session-Expires;refresher      | shall be uac                                                                |
        | answer 1                     | Supported                      | shall include tdialog, norefersub, explicitsub, nosub                       |
        | answer 2                     | sdp/audio/codec                | shall include AMR-WB/16000                                                  |
        | answer 2                     | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                                           |
        | answer 4 a                   | mcptt-calling-group-id         | shall be {group}                                                            |

    @id:waits-for-answer @topology:controlling
    Scenario: the caller is not accepted before anyone has answered
      Given bob and carol hold every INVITE
      When alice calls "rescue"
      Then bob receives an INVITE (step 15)
      And alice receives no 200 (step answer 5)

    @id:nobody-answers @topology:controlling @sip
    Scenario: nor when all refuse
      The clause does not say what the caller gets instead.

      Given bob and carol answer every INVITE with 480
      When alice calls "rescue"
      Then bob receives an INVITE (step 15)
      And alice receives no 200 (step answer 5)

    @id:unconfirmed @topology:controlling @needs:media-buffering=true
    Scenario: an unconfirmed 183 is enough for a server that buffers media
      Given bob and carol hold every INVITE
      When alice calls "rescue"
      And bob receives an INVITE where:
        |  | mcptt-calling-group-id | is noted as {group} |
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives 200 (step unconfirmed 6) where:
        | unconfirmed 1   | Contact;isfocus        | shall be present     |
        | unconfirmed 2   | sdp/audio              | shall occur once     |
        | unconfirmed 3   | P-Answer-State         | shall be Unconfirmed |
        | unconfirmed 5 a | mcptt-calling-group-id | shall be {group}     |

    @id:unconfirmed-without-buffering @topology:controlling @needs:media-buffering=false
    Scenario: it is not enough for a server that does not
      Given bob and carol hold every INVITE
      When alice calls "rescue"
      And bob answers the INVITE with 183 and:
        | P-Answer-State | Unconfirmed |
      Then alice receives no final response (step unconfirmed)
      When bob answers the INVITE with 200
      Then alice receives 200 (step answer 5)

    @id:end-to-end-security
    Scenario: all are told the same preconfigured group
      Which group that is, is the server's choice.

      Given a prearranged group "keys" with members alice, bob and carol
      And the group document of "keys" has:
        | preconfigured-group-use-only | true |
      When alice calls "rescue" with:
        | end-to-end-security | true |
      Then alice receives 200 (step answer 5) where:
        | 11; answer 4 b | preconfigured-group-id | shall be a SIP URI          |
        |                | preconfigured-group-id | is noted as {preconfigured} |
      And bob receives an INVITE (step 15) where:
        | 17.4.2.1.1 step 4 c | preconfigured-group-id | shall be {preconfigured} |
        | 6.3.3.1.2 step 11   | end-to-end-security    | shall be true            |

    @id:no-speech-codec @topology:controlling @sip
    Scenario: the MCPTT speech codec is not offered → 488
      When alice calls "rescue" with:
        | sdp/audio/codec | L16/8000 |
      Then alice receives 488 (step 2)
      And bob receives no INVITE (step 2)

    @id:accept-contact @topology:controlling @sip
    Scenario Outline: Accept-Contact lacks a feature tag → 403
      When alice calls "rescue" with:
        | Accept-Contact | <value> |
      Then alice receives 403 (step <step>)
      And bob receives no INVITE (step <step>)

      Examples:
        | case     | value                                                                           | step |
        | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | 3 a  |
        | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | 3 b  |

    @id:not-authorised @topology:controlling
    Scenario: allow-adhoc-group-call is false → 403 warning 185
      Given the user profile of alice has:
        | allow-adhoc-group-call | false |
      When alice calls "rescue"
      Then alice receives 403 with warning "185 user is not authorised to initiate the adhoc group call" (step 4)
      And bob receives no INVITE (step 4)

    @id:not-supported @exclusive @sip
    Scenario Outline: allow-adhoc-group-call-support is <case> → 403 warning 186
      Given the service configuration has:
        | allow-adhoc-group-call-support | <case> |
      When alice calls "rescue"
      Then alice receives 403 with warning "186 the MCPTT system do not support adhoc group call" (step 5)
      And bob receives no INVITE (step 5)

      Examples:
        | case   |
        | false  |
        | absent |

    @id:limit @exclusive @sip
    Scenario Outline: two are invited where the limit is <limit> → <case>
      The step counts the invited participants, so not the caller.

      Given the service configuration has:
        | adhoc-group-call/max-no-participants | <limit> |
      When alice calls "rescue"
      Then alice receives <outcome> (step 6)
      And bob receives <invitation> INVITE (step 6)

      Examples:
        | case     | limit | outcome                                                                            | invitation |
        | refused  | 1     | 403 with warning "189 maximum number of allowed adhoc group participants exceeded" | no         |
        | accepted | 2     | 200                                                                                | an         |

    @id:list-and-criteria @sip
    Scenario: both a list and criteria → 403 warning 187
      Given a prearranged group "fire" with affiliated member bob
      When alice calls "rescue" with:
        | call-participants-criterias | {fire} |
      Then alice receives 403 with warning "187 can't determine the adhoc group participants" (step 7)
      And bob receives no INVITE (step 7)

    @id:maximum-duration @exclusive
    Scenario: the call is released at max-duration-of-call
      Given the service configuration has:
        | adhoc-group-call/max-duration-of-call | {TNG3} |
      When alice calls "rescue"
      And the call is set up with bob and carol
      Then after {TNG3} alice receives a BYE (step 13; 6.3.8.1 step 5)
      And after {TNG3} bob receives a BYE (step 13; 6.3.8.1 step 5)

    @id:inactivity @exclusive @needs:floor-control
    Scenario: the call is released when nobody has talked for its hang time
      Given the service configuration has:
        | adhoc-group-call/hang-time | {T4} |
      And alice calls "rescue"
      And the call is set up with bob and carol
      And alice has the floor
      When alice sends Floor Release
      Then after {T4} bob receives a BYE (step 17; 6.3.8.1 step 1)

  Rule: By criteria, whose meaning the target file declares

    @id:criteria-groups @needs:adhoc-criteria-groups=true
    Scenario: those affiliated to the group are invited
      Given a prearranged group "fire" with affiliated members alice, bob and carol
      And "fire" also has member dave
      And an ad hoc group "rescue" of alice, bob, carol and dave chosen by "{fire}"
      When alice calls "rescue"
      Then bob receives an INVITE (step 12 ii; step 15) where:
        | 15                    | session-type                | shall be adhoc                |
        | 15; 6.3.3.1.2 step 11 | call-participants-criterias | shall be as in alice's INVITE |
      And carol receives an INVITE (step 12 ii; step 15)
      And alice receives 200 (step answer 5)
      And dave receives no INVITE (step 12 ii)

    @id:criteria-aliases @needs:adhoc-criteria-aliases=true @needs:functional-alias
    Scenario: those who hold the alias are invited
      Given a functional alias "driver" for bob and carol
      And an ad hoc group "rescue" of alice, bob and carol chosen by "{driver}"
      And bob has activated "driver"
      When alice calls "rescue"
      Then bob receives an INVITE (step 12 ii; step 15)
      And alice receives 200 (step answer 5)
      And carol receives no INVITE (step 12 ii)

    @id:several-criteria @needs:adhoc-criteria-groups=true
    Scenario: a user who meets each of several criteria is invited once
      The clause does not say whether it is enough to meet one.

      Given a prearranged group "fire" with affiliated member bob
      And a prearranged group "police" with affiliated member bob
      And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire},{police}"
      When alice calls "rescue"
      Then bob receives an INVITE (step 12 ii; step 15)
      And bob receives no INVITE (step 15)
      And carol receives no INVITE (step 12 ii)

    @id:criteria-unmet @needs:adhoc-criteria-groups=true
    Scenario: there is no call until somebody meets the criteria
      Given a prearranged group "fire" with member bob
      And an ad hoc group "rescue" of alice and bob chosen by "{fire}"
      When alice calls "rescue"
      Then bob receives no INVITE (step 12 ii)
      And alice receives no 200 (step answer 5)
      When bob affiliates to "fire"
      And bob is affiliated to "fire"
      And alice calls "rescue"
      Then bob receives an INVITE (step 12 ii)

    @id:after-alert @needs:adhoc-criteria-groups=true @needs:adhoc-emergency @assumed
    Scenario: a call that follows an alert names only its group, and reaches those who were alerted
      Given a prearranged group "fire" with affiliated member bob
      And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
      And the user profile of alice has:
        | allow-activate-adhoc-group-emergency-alert                        | true |
        | allow-cancel-adhoc-group-emergency-alert                          | true |
        | allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group | true |
      And alice sends an emergency alert to "rescue"
      And alice receives a MESSAGE where:
        |  | mcptt-calling-group-id | is noted as {group} |
      When alice calls "rescue"
      Then bob receives an INVITE (step 15) where:
        | 10                    | mcptt-calling-group-id      | shall be {group} |
        | 15; 6.3.3.1.2 step 11 | adhoc-grp-emg-alert-grp-ind | shall be true    |
      And alice receives 200 (step answer 5)
      And carol receives no INVITE (step 15)

    @id:after-alert-unauthorised @needs:adhoc-criteria-groups=true @needs:adhoc-emergency @assumed @sip
    Scenario: a user whose profile forbids a call to an alert's group → a refusal
      Given a prearranged group "fire" with affiliated member bob
      And an ad hoc group "rescue" of alice and bob chosen by "{fire}"
      And the user profile of alice has:
        | allow-activate-adhoc-group-emergency-alert                        | true  |
        | allow-cancel-adhoc-group-emergency-alert                          | true  |
        | allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group | false |
      And alice sends an emergency alert to "rescue"
      And alice receives a MESSAGE where:
        |  | mcptt-calling-group-id | is noted as {group} |
      When alice calls "rescue"
      Then alice receives a refusal (step 4)
      And bob receives no INVITE (step 4)
