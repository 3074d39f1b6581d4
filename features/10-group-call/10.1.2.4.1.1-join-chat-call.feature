@clause:10.1.2.4.1.1 @role:controlling @needs:chat-call
Feature: The controlling function admits a user to a chat group call
  Each member joins for itself, and only a priority call invites the others. "ACK" is what follows the acknowledgement.
  Read literally, step 6 refuses the users whom step 13 affiliates; they are taken to be admitted.
  Whoever starts an imminent peril also has the right to cancel one, because step 8 cites that rule.

  Background:
    Given a chat group "fire" with affiliated members alice, bob and carol

  Rule: A request that is malformed or not authorised is refused (steps 2 to 10)

    @id:feature-tags @topology:controlling
    Scenario Outline: Accept-Contact lacks a feature tag → 403
      When alice calls "fire" with:
        | Accept-Contact | <value> |
      Then alice receives 403 (step <step>)
      When alice calls "fire"
      And the call is set up

      Examples:
        | case       | value                                                                                                             | step |
        | no-mcptt   | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit                                   | 2 a  |
        | no-icsi    | *;+g.3gpp.mcptt;require;explicit                                                                                  | 2 b  |
        | other-icsi | *;+g.3gpp.mcptt;require;explicit, *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mmtel";require;explicit | 2 b  |

    @id:isfocus @topology:controlling
    Scenario: the caller claims to be a focus → 403
      When alice calls "fire" with:
        | Contact;isfocus | present |
      Then alice receives 403 (step 2 c)
      When alice calls "fire"
      And the call is set up

    @id:invalid-combination @needs:emergency-call @needs:imminent-peril-call @sip
    Scenario Outline: indicators that contradict each other → 403 warning 150
      Given alice may make emergency and imminent peril calls to "fire"
      When alice makes an <priority> call to "fire" with:
        | alert-ind | <alert> |
      Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 3)
      And bob receives no INVITE (step 3)

      Examples:
        | case            | priority       | alert  |
        | emergency-alone | emergency      | absent |
        | peril-and-alert | imminent peril | false  |

    @id:disabled @sip
    Scenario: the group is disabled → 403 warning 115
      Given the group document of "fire" has:
        | on-network-disabled | present |
      When alice calls "fire"
      Then alice receives 403 with warning "115 group is disabled" (step 4 a; step 4 d)

    @id:preconfigured @sip
    Scenario: the group serves only as a template for regrouping → 403 warning 167
      Given the group document of "fire" has:
        | preconfigured-group-use-only | true |
      When alice calls "fire"
      Then alice receives 403 with warning "167 call is not allowed on the preconfigured group" (step 4 b)

    @id:regrouped @sip
    Scenario: the group is regrouped → 403 warning 148
      Given a group "incident" with no group document
      And the group document of "fire" has:
        | on-network-regrouped                             | present    |
        | temporary-MCPTT-group-ID                         | {incident} |
        | temporary-MCPTT-group-requestor                  | {bob}      |
        | on-network-regrouped/constituent-MCPTT-group-IDs | {fire}     |
      When alice calls "fire"
      Then alice receives 403 with warning "148 group is regrouped" (step 4 c i)

    @id:not-eligible
    Scenario: a user who is neither affiliated nor eligible → 403 warning 116 or 120
      Such a user is no member, so both step 4 and step 6 fit.

      Given dave is authorised
      When dave calls "fire"
      Then dave receives 403 with warning "116 user is not part of the MCPTT group" or "120 user is not affiliated to this group" (step 4 a; step 6)

    @id:unauthorised-priority @sip
    Scenario Outline: an unauthorised <priority> call → 403, and nobody is invited
      Given bob may make <priority> calls to "fire"
      When alice makes an <priority> call to "fire"
      Then alice receives 403 (step <step>)
      And bob receives no INVITE (step <step> b)
      When alice calls "fire"
      And the call is set up

      @needs:emergency-call
      Examples:
        | case      | priority  | step |
        | emergency | emergency | 7    |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step |
        | imminent-peril | imminent peril | 8    |

    @id:unauthorised-emergency-body @needs:emergency-call @topology:controlling
    Scenario: that 403 says that there is neither emergency nor alert
      When alice makes an emergency call to "fire"
      Then alice receives 403 (step 7 b) where:
        | 7 a | emergency-ind | shall be false |
        | 7 a | alert-ind     | shall be false |

    @id:unauthorised-imminent-peril-body @needs:imminent-peril-call @topology:controlling
    Scenario: that 403 says that there is no imminent peril
      When alice makes an imminent peril call to "fire"
      Then alice receives 403 (step 8 b) where:
        | 8 a | imminentperil-ind | shall be false |

    @id:unfounded-priority
    Scenario Outline: the <priority> priority with neither the indicator nor the state → 403
      Given alice may make <priority> calls to "fire"
      When alice calls "fire" with:
        | Resource-Priority | {<priority> priority} |
      Then alice receives 403 (step <step>)
      When alice calls "fire" with:
        | Resource-Priority | {normal priority} |
      Then alice receives 200 (step 9)

      @needs:emergency-call
      Examples:
        | case      | priority  | step |
        | emergency | emergency | 9 a  |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step |
        | imminent-peril | imminent peril | 9 b  |

    @id:no-speech-codec @topology:controlling @sip
    Scenario: an offer without the MCPTT speech codec → 488
      When alice calls "fire" with:
        | sdp/audio/codec | L16/8000 |
      Then alice receives 488 (step 10)

  Rule: A member opens the session or joins it (steps 11 to 13, and 16 to 26)

    @id:open
    Scenario: the first member is answered, and nobody is invited
      When alice calls "fire"
      Then alice receives 200 (step 11 a; step 16; step 25) where:
        | 17 | sdp/audio       | shall occur once           |
        | 17 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 17 | sdp/control     | shall occur once           |
      And bob receives no INVITE (step 11)

    @id:header-fields @topology:controlling
    Scenario: the 200 names the focus and the extensions
      When alice calls "fire"
      Then alice receives 200 (step 25) where:
        | 18   | Session-Expires           | should be present                                   |
        | 18   | Session-Expires;refresher | shall be absent or uac                              |
        | 19   | Require                   | shall include timer                                 |
        | 20 a | Contact;+g.3gpp.mcptt     | shall be present                                    |
        | 20 b | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 20 c | Contact                   | shall be a SIP URI                                  |
        | 20 d | Contact;isfocus           | shall be present                                    |
        | 21   | Supported                 | shall include tdialog                               |

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      When alice calls "fire"
      Then alice receives 200 (step 25) where:
        | 17; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:one-session @topology:controlling
    Scenario: the second member gets the same session identity
      Given alice calls "fire"
      And alice receives 200 where:
        |  | Contact | is noted as {session} |
      When bob calls "fire"
      Then bob receives 200 (step 25) where:
        | 11; 20 c | Contact | shall be {session} |

    @id:speech @needs:floor-control
    Scenario: those who have joined hear each other
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When bob has the floor
      Then alice hears bob (step 11; step 24)

    @id:full @sip
    Scenario: the call is full, and nobody in it has a lower priority → 486 warning 122
      Given the group document of "fire" has:
        | on-network-max-participant-count | 2 |
      And the entry of alice and bob in "fire" has:
        | user-priority | 3 |
      And the entry of carol in "fire" has:
        | user-priority | 1 |
      And alice calls "fire"
      And the call is set up
      When bob calls "fire"
      Then bob receives 200 (step 12)
      When carol calls "fire"
      Then carol receives 486 with warning "122 too many participants" (step 12 b)
      And alice receives no BYE (step 12 b)
      And bob receives no BYE (step 12 b)

    @id:displaces @needs:displaces-lower-priority=true
    Scenario: by local policy, a member of higher priority takes a participant's place
      Given "fire" also has affiliated member dave
      And the group document of "fire" has:
        | on-network-max-participant-count | 3 |
      And the entry of alice, carol and dave in "fire" has:
        | user-priority | 3 |
      And the entry of bob in "fire" has:
        | user-priority | 1 |
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      And carol calls "fire"
      And the call is set up
      When dave calls "fire"
      Then dave receives 200 (step 12 a)
      And bob receives a BYE (step 12 a; 10.1.2.4.3.3)
      And alice receives no BYE (step 12 a)
      And carol receives no BYE (step 12 a)

    @id:implicit-affiliation @needs:implicit-affiliation
    Scenario: a member who is not affiliated is admitted and affiliated
      Given "fire" also has member dave
      When dave calls "fire"
      Then dave receives 200 (step 6; step 13)
      And dave is affiliated to "fire" (step 13)

    @id:conference-event @needs:conference-event
    Scenario: a subscriber is told of the member who joins
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      And alice subscribes to the conference events of "fire"
      And alice receives a NOTIFY
      And 5s pass
      When carol calls "fire"
      And the call is set up
      Then alice receives a NOTIFY (step 26) where:
        | 26 | conference-info/users/user/@entity | shall include {carol} |

  Rule: An emergency or an imminent peril draws in the whole group (steps 14 and 15)

    Background:
      Given "fire" also has member dave
      And the user profile of alice and carol has:
        | allow-cancel-imminent-peril | true |

    @id:priority-call
    Scenario Outline: participants get a re-INVITE for the <priority>, and the other affiliated members an INVITE
      Given alice may make <priority> calls to "fire"
      And bob calls "fire"
      And the call is set up
      When alice makes an <priority> call to "fire"
      Then alice receives 200 without warning 149 (step 22; step 23; step 25)
      And bob receives a re-INVITE (step <joined>) where:
        | <joined> | <indicator>           | shall be true                  |
        | <joined> | mcptt-calling-user-id | shall be {alice}               |
        | <joined> | Resource-Priority     | shall be {<priority> priority} |
      And carol receives an INVITE (step <others> A) where:
        | <others> | <indicator>            | shall be true                  |
        | <others> | mcptt-calling-user-id  | shall be {alice}               |
        | <others> | mcptt-calling-group-id | shall be {fire}                |
        | <others> | Resource-Priority      | shall be {<priority> priority} |
      And alice receives no re-INVITE (step <joined>)
      And alice receives no INVITE (step <others>)
      And bob receives no INVITE (step <others>)
      And dave receives no INVITE (step <others>)

      @needs:emergency-call
      Examples:
        | case      | priority  | indicator     | joined   | others  |
        | emergency | emergency | emergency-ind | 14 c iii | 14 c iv |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | indicator         | joined  | others   |
        | imminent-peril | imminent peril | imminentperil-ind | 15 c ii | 15 c iii |

    @id:invited-member-hears @needs:floor-control
    Scenario Outline: a member who accepts the invitation to an <priority> call hears the talker
      Given alice may make <priority> calls to "fire"
      And alice makes an <priority> call to "fire"
      And the call is set up with bob and carol
      When alice has the floor
      Then bob hears alice (step <step>)

      @needs:emergency-call
      Examples:
        | case      | priority  | step      |
        | emergency | emergency | 14 c iv B |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step       |
        | imminent-peril | imminent peril | 15 c iii B |

    @id:join-in-priority
    Scenario Outline: during an <priority> a member joins with its priority, and nobody is told
      Given alice may make <priority> calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an <priority> call to "fire"
      And the call is set up with bob
      When carol calls "fire" with:
        | Resource-Priority | {<priority> priority} |
      Then carol receives 200 (step <allowed>; step <step> c i)
      And bob receives no MESSAGE (step <step> b)
      And bob receives no re-INVITE (step <step> c)

      @needs:emergency-call
      Examples:
        | case      | priority  | allowed | step |
        | emergency | emergency | 9 a     | 14   |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | allowed | step |
        | imminent-peril | imminent peril | 9 b     | 15   |

    @id:priority-corrected-on-opening @topology:controlling
    Scenario Outline: an <priority> call without its Resource-Priority is corrected, and then goes on
      Given alice may make <priority> calls to "fire"
      When alice makes an <priority> call to "fire" with:
        | Resource-Priority | absent |
      Then alice receives an UPDATE (step <step> a ii) where:
        | <step> a i | Resource-Priority | shall be present |
      And alice receives 200 (step <step> a iii)
      And bob receives an INVITE (step <step> a iii)

      @needs:emergency-call
      Examples:
        | case      | priority  | step |
        | emergency | emergency | 14   |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step |
        | imminent-peril | imminent peril | 15   |

    @id:correction-awaited @topology:controlling
    Scenario Outline: the <priority> does not begin until the caller accepts the correction
      Given alice may make <priority> calls to "fire"
      And alice holds every UPDATE
      And bob calls "fire"
      And the call is set up
      When alice makes an <priority> call to "fire" with:
        | Resource-Priority | absent |
      Then alice receives an UPDATE (step <step> a ii)
      And bob receives no re-INVITE (step <step> a iii) where:
        |  | <indicator> | shall be true |
      And carol receives no INVITE (step <step> a iii)
      When alice answers the UPDATE with 200
      Then bob receives a re-INVITE (step <step> a iii)
      And carol receives an INVITE (step <step> a iii)

      @needs:emergency-call
      Examples:
        | case      | priority  | indicator     | step |
        | emergency | emergency | emergency-ind | 14   |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | indicator         | step |
        | imminent-peril | imminent peril | imminentperil-ind | 15   |

    @id:priority-corrected-on-joining @topology:controlling
    Scenario Outline: so is an ordinary join during an <priority>
      Given alice may make <priority> calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an <priority> call to "fire"
      And the call is set up with bob
      When carol calls "fire" with:
        | Resource-Priority | {normal priority} |
      Then carol receives an UPDATE (step <step> a ii) where:
        | <step> a i | Resource-Priority | shall include {<priority> priority} |
      And carol receives 200 (step <step> a iii)

      @needs:emergency-call
      Examples:
        | case      | priority  | step |
        | emergency | emergency | 14   |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step |
        | imminent-peril | imminent peril | 15   |

    @id:imminent-peril-priority-corrected @topology:controlling @needs:emergency-call @needs:imminent-peril-call
    Scenario: an imminent peril call during an emergency is corrected to the emergency priority
      Given alice may make emergency calls to "fire"
      And carol may make imminent peril calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an imminent peril call to "fire"
      Then carol receives an UPDATE (step 14 a ii) where:
        | 14 a i; 6.3.3.1.8 step PRACK 4 | Resource-Priority | shall include {emergency priority} |
      And carol receives 200 (step 14 a iii)

    @id:second-priority-call
    Scenario Outline: a second user's <priority> reaches the other affiliated members by MESSAGE
      Given "fire" also has affiliated member erin
      And alice and carol may make <priority> calls to "fire"
      And carol and erin answer every INVITE with 480
      And alice makes an <priority> call to "fire"
      And the call is set up with bob
      When carol makes an <priority> call to "fire"
      Then carol receives 200 without warning 149 (step 23; step 25)
      And alice receives a MESSAGE (step <step> b i) where:
        | <step> b i   | mcptt-calling-group-id | shall be {fire}          |
        | <step> b i A | <indicator>            | shall be true            |
        | <step> b i   | alert-ind              | shall be absent or false |
      And erin receives a MESSAGE (step <step> b i) where:
        | <step> b i A | <indicator> | shall be true |
      And carol receives no MESSAGE (step <step> b i)
      And dave receives no MESSAGE (step <step> b i)
      And bob receives no re-INVITE (step <step> c)
      And erin receives no INVITE (step <step> c)

      @needs:emergency-call
      Examples:
        | case      | priority  | indicator     | step |
        | emergency | emergency | emergency-ind | 14   |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | indicator         | step |
        | imminent-peril | imminent peril | imminentperil-ind | 15   |

    @id:second-emergency-with-alert @needs:emergency-call @needs:emergency-alert
    Scenario: that MESSAGE carries an authorised alert, with organisation and location
      Given alice and carol may make emergency calls to "fire"
      And carol may send emergency alerts to "fire"
      And the user profile of carol has:
        | MissionCriticalOrganization      | Northern Brigade |
        | allow-location-info-when-talking | true             |
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire" with:
        | alert-ind     | true    |
        | location-info | present |
      Then bob receives a MESSAGE (step 14 b i C) where:
        | 14 b i B | alert-ind                                  | shall be true                 |
        | 14 b i B | mc-org                                     | shall be Northern Brigade     |
        | 14 b i B | location-info/Report//longitude/threebytes | shall be as in carol's INVITE |

    @id:second-emergency-with-unauthorised-alert @needs:emergency-call @needs:emergency-alert
    Scenario: that MESSAGE does not carry an unauthorised alert
      Given alice and carol may make emergency calls to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire" with:
        | alert-ind | true |
      Then bob receives a MESSAGE (step 14 b i C) where:
        | 14 b i A | emergency-ind | shall be true            |
        | 14 b i B | alert-ind     | shall be absent or false |

    @id:alert-remembered @needs:emergency-call @needs:emergency-alert @needs:group-state-cancellation=profile @sip
    Scenario: the alert of the first emergency is outstanding, as a refused cancellation shows
      Given alice may make emergency calls to "fire"
      And alice may send emergency alerts to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step 22)
      When alice cancels the emergency with:
        | alert-ind | false |
      And alice receives 403
      Then that message has:
        | 14 c vi | alert-ind | shall be true |

    @id:second-alert-remembered @needs:emergency-call @needs:emergency-alert @needs:group-state-cancellation=profile
    Scenario: so is that of a second emergency
      Given alice and carol may make emergency calls to "fire"
      And carol may send emergency alerts to "fire"
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up
      When carol cancels the emergency with:
        | alert-ind | false |
      And carol receives 403
      Then that message has:
        | 14 b iii | alert-ind | shall be true |

    @id:emergency-timer @needs:emergency-call @exclusive
    Scenario: the emergency ends when TNG2 expires
      Given alice may make emergency calls to "fire"
      And the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      When alice makes an emergency call to "fire"
      And the call is set up with bob
      Then after {TNG2} bob receives a re-INVITE (step 14 c ii) where:
        | 14 c ii | emergency-ind | shall be false |

    @id:emergency-ends-imminent-peril @needs:emergency-call @needs:imminent-peril-call @needs:group-state-cancellation @sip
    Scenario: an emergency replaces an imminent peril, which does not come back
      Given "fire" also has affiliated member erin
      And alice may make imminent peril calls to "fire"
      And carol may make emergency calls to "fire"
      And the user profile of carol has:
        | allow-cancel-group-emergency | true |
      And carol and erin answer every INVITE with 480
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When carol makes an emergency call to "fire"
      And the call is set up
      Then bob receives a re-INVITE (step 14 c iii) where:
        | 14 c iii | emergency-ind     | shall be true  |
        | 14 c iii | imminentperil-ind | shall be false |
      When carol cancels the emergency
      And the call is set up
      When erin calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then erin receives 403 (step 14 c vii; step 9 b)

  Rule: What is not granted is announced by warning 149 and explained in an INFO (steps 22 and 23)

    @id:unauthorised-alert @needs:emergency-call @needs:emergency-alert @sip
    Scenario: an emergency call with an unauthorised alert
      Given alice may make emergency calls to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 22)
      And alice's participating function receives an INFO (step ACK) where:
        | ACK | emergency-ind | shall be true  |
        | ACK | alert-ind     | shall be false |

    @id:answer-with-warning @topology:controlling @needs:emergency-call @needs:emergency-alert @needs:floor-control
    Scenario: the 200 that announces an INFO is built like any other
      Given alice may make emergency calls to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 (step 25) where:
        | 17; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                   |
        | 18                     | Session-Expires;refresher      | shall be absent or uac                              |
        | 19                     | Require                        | shall include timer                                 |
        | 20 a                   | Contact;+g.3gpp.mcptt          | shall be present                                    |
        | 20 b                   | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 20 d                   | Contact;isfocus                | shall be present                                    |
        | 21                     | Supported                      | shall include tdialog                               |

    @id:authorised-alert @needs:emergency-call @needs:emergency-alert
    Scenario: an authorised alert gets neither, and reaches the members
      Given alice may make emergency calls to "fire"
      And alice may send emergency alerts to "fire"
      When alice makes an emergency call to "fire" with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step 22)
      And bob receives an INVITE (step 14 c iv A) where:
        | 14 c iv | alert-ind | shall be true |
      And alice receives no INFO (step ACK) where:
        |  | alert-ind | shall be false |

    @id:imminent-peril-in-emergency @needs:emergency-call @needs:imminent-peril-call
    Scenario: an imminent peril call during an emergency joins the emergency
      Given alice may make emergency calls to "fire"
      And carol may make imminent peril calls to "fire"
      And the user profile of carol has:
        | allow-cancel-imminent-peril | true |
      And carol answers every INVITE with 480
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When carol makes an imminent peril call to "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 with warning "149 SIP INFO request pending" (step 23)
      And carol's participating function receives an INFO (step ACK) where:
        | ACK | emergency-ind     | shall be true  |
        | ACK | imminentperil-ind | shall be false |
      And bob receives no re-INVITE (step 15)
