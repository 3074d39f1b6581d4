@clause:10.1.2.4.1.2 @role:controlling @needs:chat-call @needs:emergency-call
Feature: A re-INVITE in a chat group call
  A participant upgrades the call to an emergency or cancels that. Here alice and bob join the call, carol is affiliated
  but declines every invitation, and dave is not affiliated. "ACK" is what follows the acknowledgement of the 200.

  Background:
    Given a chat group "fire" with affiliated members alice, bob and carol
    And "fire" also has member dave
    And alice may make emergency calls to "fire"
    And carol answers every INVITE with 480

  Rule: A request that is inconsistent or not authorised is refused (steps 2, 3 and 7)

    Background:
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up

    @id:invalid-combination
    Scenario: an emergency indicator without an alert indicator → 403 warning 150
      When alice upgrades the call to an emergency call with:
        | alert-ind | absent |
      Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 2)
      And bob receives no re-INVITE (step 2)

    @id:unauthorised-upgrade
    Scenario: an unauthorised upgrade → 403 that denies the emergency and the alert
      When bob upgrades the call to an emergency call
      Then bob receives 403 (step 3 b) where:
        | 3 a | emergency-ind | shall be false |
        | 3 a | alert-ind     | shall be false |
      And alice receives no re-INVITE (step 3 b)
      And carol receives no INVITE (step 3 b)

    @id:unfounded-priority
    Scenario Outline: the <priority> priority with neither the request nor the state → 403
      When alice sends a re-INVITE with:
        | Resource-Priority | {<priority> priority} |
      Then alice receives 403 (step <step>)
      When alice sends a re-INVITE with:
        | Resource-Priority | {normal priority} |
      Then alice receives 200 (step 7; step 15)

      Examples:
        | case      | priority  | step |
        | emergency | emergency | 7 a  |

      @needs:imminent-peril-call
      Examples:
        | case           | priority       | step |
        | imminent-peril | imminent peril | 7 b  |

  Rule: An authorised upgrade starts the emergency (step 4 c)

    @id:upgrade @sip
    Scenario: participants get a re-INVITE, and the other affiliated members an INVITE
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 15) where:
        | 9  | sdp/audio/codec | shall include AMR-WB/16000 |
        | 10 | Supported       | shall include tdialog      |
      And bob receives a re-INVITE (step 4 c v A) where:
        | 4 c v | emergency-ind         | shall be true                 |
        | 4 c v | mcptt-calling-user-id | shall be {alice}              |
        | 4 c v | Resource-Priority     | shall be {emergency priority} |
      And carol receives an INVITE (step 4 c vi A) where:
        | 4 c vi | emergency-ind          | shall be true                 |
        | 4 c vi | mcptt-calling-user-id  | shall be {alice}              |
        | 4 c vi | mcptt-calling-group-id | shall be {fire}               |
        | 4 c vi | Resource-Priority      | shall be {emergency priority} |
      And alice receives no re-INVITE (step 4 c v)
      And bob receives no INVITE (step 4 c vi)
      And dave receives no INVITE (step 4 c vi)

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 15) where:
        | 9; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:upgrade-sets-state
    Scenario: afterwards every participant may use the emergency priority
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      And alice upgrades the call to an emergency call
      And the call is set up
      And bob receives a re-INVITE
      When bob sends a re-INVITE with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 200 (step 4 c i; step 7 a)

    @id:speech-after-upgrade @needs:floor-control
    Scenario: the earlier participants and the invited members hear the talker
      Given "fire" also has affiliated member erin
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      And alice upgrades the call to an emergency call
      And the call is set up with erin
      When alice has the floor
      Then bob hears alice (step 4 c v B; step 14)
      And erin hears alice (step 4 c vi B)

    @id:upgrade-corrected @topology:controlling
    Scenario: an upgrade without its Resource-Priority is corrected, and then goes on
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call with:
        | Resource-Priority | {normal priority} |
      Then alice receives an UPDATE (step 4 a i) where:
        | 4 a i | Resource-Priority | shall be present |
      And alice receives 200 (step 4 a ii)
      And bob receives a re-INVITE (step 4 a ii)

    @id:correction-awaited @topology:controlling
    Scenario: the emergency does not begin until its sender accepts the correction
      Given alice holds every UPDATE
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call with:
        | Resource-Priority | {normal priority} |
      Then alice receives an UPDATE (step 4 a i)
      And bob receives no re-INVITE (step 4 a ii) where:
        |  | emergency-ind | shall be true |
      And carol receives no INVITE (step 4 a ii)
      When alice answers the UPDATE with 200
      Then bob receives a re-INVITE (step 4 a ii)
      And carol receives an INVITE (step 4 a ii)

    @id:emergency-timer @exclusive
    Scenario: the emergency ends when TNG2 expires
      Given the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call
      And the call is set up
      Then after {TNG2} alice receives a re-INVITE (step 4 c iv) where:
        | 4 c iv | emergency-ind | shall be false |

    @id:upgrade-ends-imminent-peril @needs:imminent-peril-call @needs:group-state-cancellation
    Scenario: the emergency replaces an imminent peril, which does not come back
      Given alice may make imminent peril calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-imminent-peril  | true |
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      And the call is set up
      When alice cancels the emergency
      And the call is set up
      When bob sends a re-INVITE with:
        | Resource-Priority | {imminent peril priority} |
      Then bob receives 403 (step 4 c vii; step 7 b)

    @id:authorised-alert @needs:emergency-alert
    Scenario: an authorised alert goes with the upgrade, and needs no warning
      Given alice may send emergency alerts to "fire"
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 without warning 149 (step 11)
      And bob receives a re-INVITE (step 4 c v A) where:
        | 4 c v | alert-ind | shall be true |

    @id:unauthorised-alert @needs:emergency-alert @sip
    Scenario: an unauthorised alert → 200 warning 149, and an INFO
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 11)
      And alice's participating function receives an INFO (step ACK) where:
        | ACK | emergency-ind | shall be true  |
        | ACK | alert-ind     | shall be false |
      And bob receives a re-INVITE (step 4 c v A) where:
        | 4 c v | alert-ind | shall be false |

    @id:answer-with-warning @topology:controlling @needs:emergency-alert @needs:floor-control @sip
    Scenario: the 200 that announces an INFO is built like any other
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 (step 15) where:
        | 9; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number     |
        | 10                    | Supported                      | shall include tdialog |

  Rule: A second user's emergency is announced by MESSAGE (step 4 b)

    Background:
      Given bob may make emergency calls to "fire"

    @id:second-emergency
    Scenario: each other affiliated member gets one, in the call or not
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call
      Then bob receives 200 (step 15)
      And alice receives a MESSAGE (step 4 b iii C) where:
        | 4 b iii   | mcptt-calling-group-id | shall be {fire} |
        | 4 b iii A | emergency-ind          | shall be true   |
      And carol receives a MESSAGE (step 4 b iii C) where:
        | 4 b iii A | emergency-ind | shall be true |
      And bob receives no MESSAGE (step 4 b iii)
      And dave receives no MESSAGE (step 4 b iii)
      And alice receives no re-INVITE (step 4 c)

    @id:repeated-emergency
    Scenario: the same user's emergency is not announced again
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 15) where:
        | 9 | sdp/audio/codec | shall include AMR-WB/16000 |
      And bob receives no MESSAGE (step 4 b; 10.1.2.4.1.1 step 14 c v)
      And bob receives no re-INVITE (step 4 c)

    @id:second-emergency-with-alert @needs:emergency-alert
    Scenario: it carries an authorised alert, with organisation and location
      Given bob may send emergency alerts to "fire"
      And the user profile of bob has:
        | MissionCriticalOrganization | Northern Brigade |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call with:
        | alert-ind     | true    |
        | location-info | present |
      Then alice receives a MESSAGE (step 4 b iii C) where:
        | 4 b iii B | alert-ind                                  | shall be true                  |
        | 4 b iii B | mc-org                                     | shall be Northern Brigade      |
        | 4 b iii B | location-info/Report//longitude/threebytes | shall be as in bob's re-INVITE |

    @id:second-emergency-with-unauthorised-alert @needs:emergency-alert
    Scenario: it does not carry an unauthorised alert
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives a MESSAGE (step 4 b iii C) where:
        | 4 b iii A | emergency-ind | shall be true            |
        | 4 b iii B | alert-ind     | shall be absent or false |

    @id:second-alert-remembered @needs:emergency-alert @needs:group-state-cancellation=profile
    Scenario: the second user's alert is outstanding, as a refused cancellation shows
      Given bob may send emergency alerts to "fire"
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call with:
        | alert-ind | true |
      And the call is set up
      When bob cancels the emergency with:
        | alert-ind | false |
      And bob receives 403
      Then that message has:
        | 4 b ii | alert-ind | shall be true |

  Rule: A cancellation that is not authorised is refused (step 5)

    @id:unauthorised-cancellation
    Scenario Outline: the 403 says that the emergency goes on, and it does
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob cancels the emergency
      Then bob receives 403 (step 5 a; step 5 d) where:
        | 5 b | emergency-ind | shall be true |
      And alice receives no re-INVITE (step 5 d)
      And carol receives no MESSAGE (step 5 d)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 5 d)

      @needs:group-state-cancellation=profile
      Examples:
        | case    |
        | profile |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      |
        | initiator |

    @id:unauthorised-cancellation-with-alert @needs:emergency-alert @needs:group-state-cancellation=profile
    Scenario Outline: the 403 says that the alert goes on if there is one
      Given <authorised> may send emergency alerts to "fire"
      And alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      And alice upgrades the call to an emergency call with:
        | alert-ind | <raised> |
      And the call is set up
      When alice cancels the emergency with:
        | alert-ind | false |
      Then alice receives 403 (step 5 a) where:
        | 5 c; 4 c iii | alert-ind | shall be <alert> |

      Examples:
        | case          | authorised | raised | alert           |
        | outstanding   | alice      | true   | true            |
        | never-raised  | alice      | false  | absent or false |
        | never-granted | bob        | true   | absent or false |

  Rule: An authorised cancellation ends the emergency (step 6)

    Background:
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |

    @id:cancellation @needs:group-state-cancellation
    Scenario: participants get a re-INVITE, and the other affiliated members a MESSAGE
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      Then alice receives 200 without warning 149 (step 12; step 15) where:
        | 9  | sdp/audio/codec | shall include AMR-WB/16000 |
        | 10 | Supported       | shall include tdialog      |
      And bob receives a re-INVITE (step 6 e i) where:
        | 6 e | emergency-ind     | shall be false             |
        | 6 e | Resource-Priority | shall be {normal priority} |
      And carol receives a MESSAGE (step 6 f iv) where:
        | 6 f i   | mcptt-calling-group-id | shall be {fire}     |
        | 6 f ii  | emergency-ind          | shall be false      |
        | 6 f iii | alert-ind              | should not be false |
      And alice receives no re-INVITE (step 6 e)
      And bob receives no MESSAGE (step 6 f)
      And dave receives no MESSAGE (step 6 f)

    @id:cancellation-clears-state @needs:group-state-cancellation
    Scenario: afterwards the emergency priority is no longer the group's
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      And the call is set up
      When bob sends a re-INVITE with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 403 (step 6 b; step 7 a)

    @id:nothing-to-cancel @needs:group-state-cancellation=profile
    Scenario: with no emergency in progress nobody is told
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up
      When alice cancels the emergency
      Then alice receives 200 (step 15) where:
        | 9 | sdp/audio/codec | shall include AMR-WB/16000 |
      And bob receives no re-INVITE (step 6)
      And carol receives no MESSAGE (step 6)

    @id:cancellation-corrected @topology:controlling @needs:group-state-cancellation
    Scenario: a cancellation without the normal priority is corrected, and then goes on
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency with:
        | Resource-Priority | absent |
      Then alice receives an UPDATE (step 6 a i) where:
        | 6 a i | Resource-Priority | shall be present |
      And alice receives 200 (step 6 a ii)
      And bob receives a re-INVITE (step 6 a ii)

    @id:cancellation-with-alert @needs:emergency-alert @needs:group-state-cancellation
    Scenario: an authorised cancellation of the alert is announced with it
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      Then alice receives 200 without warning 149 (step 12)
      And bob receives a re-INVITE (step 6 e i) where:
        | 6 e | alert-ind | shall be false |
      And carol receives a MESSAGE (step 6 f iv) where:
        | 6 f iii | alert-ind | shall be false |

    @id:alert-forgotten @needs:emergency-alert @needs:group-state-cancellation
    Scenario: a cancelled alert is no longer outstanding, so it is not announced as cancelled again
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      And the call is set up
      When alice upgrades the call to an emergency call
      And the call is set up
      When alice cancels the emergency with:
        | alert-ind | false |
      Then carol receives a MESSAGE (step 6 f iv) where:
        | 6 f ii          | emergency-ind | shall be false   |
        | 6 d ii; 6 f iii | alert-ind     | should be absent |

    @id:third-party-cancellation @needs:emergency-alert @needs:group-state-cancellation=profile
    Scenario: a user cancels the alert of another, which is then no longer outstanding
      Both have an alert, since step 6 d does not say whose must be outstanding.

      Given bob may make emergency calls to "fire"
      And alice and bob may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When bob upgrades the call to an emergency call with:
        | alert-ind | true |
      And the call is set up
      When alice cancels the emergency with:
        | alert-ind     | false |
        | originated-by | {bob} |
      Then bob receives a re-INVITE (step 6 e i) where:
        | 6 e | alert-ind     | shall be false |
        | 6 e | originated-by | shall be {bob} |
      When alice upgrades the call to an emergency call
      And the call is set up
      When bob cancels the emergency with:
        | alert-ind | false |
      And bob receives 403
      Then that message has:
        | 6 d i | alert-ind | shall be absent or false |

    @id:unauthorised-alert-cancellation @needs:emergency-alert @needs:group-state-cancellation
    Scenario: the alert may not be cancelled → 200 warning 149 and an INFO, and only the emergency ends
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | false |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 12)
      And alice's participating function receives an INFO (step ACK) where:
        | ACK | alert-ind | shall be true |
      And carol receives a MESSAGE (step 6 f iv) where:
        | 6 f ii  | emergency-ind | shall be false     |
        | 6 f iii | alert-ind     | shall not be false |

  Rule: An imminent peril does not displace an emergency (steps 8 and 13)

    @id:imminent-peril-in-emergency @needs:imminent-peril-call
    Scenario: the request is accepted, and nobody is told of an imminent peril
      Step 8 leaves the clause before step 13 can add warning 149, so a missing warning is only an advisory.

      Given bob may make imminent peril calls to "fire"
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 200 (step 8; 10.1.2.4.1.3 step 9) where:
        | 13 | Warning | should include 149 |
      And alice receives no re-INVITE (10.1.2.4.1.3 step 2)
      And carol receives no INVITE (10.1.2.4.1.3 step 2)

    @id:imminent-peril-not-corrected @topology:controlling @needs:imminent-peril-call
    Scenario: nor is its emergency priority lowered to that of an imminent peril
      Given bob may make imminent peril calls to "fire"
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 200 (step 8; 10.1.2.4.1.3 step 9)
      And bob receives no UPDATE (10.1.2.4.1.3 step 2; 6.3.3.1.8 step PRACK 4) where:
        |  | Resource-Priority | shall include {imminent peril priority} |
      And alice receives no MESSAGE (10.1.2.4.1.3 step 2)

    @id:imminent-peril-answer @topology:controlling @needs:imminent-peril-call @needs:floor-control @sip
    Scenario: the 200 to an imminent peril in an emergency has an SDP answer and tdialog
      Given bob may make imminent peril calls to "fire"
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 200 (step 8; 10.1.2.4.1.3 step 9) where:
        | 10.1.2.4.1.3 step 5                     | sdp/audio/codec                | shall include AMR-WB/16000 |
        | 10.1.2.4.1.3 step 5; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number          |
        | 10.1.2.4.1.3 step 7                     | Supported                      | shall include tdialog      |
