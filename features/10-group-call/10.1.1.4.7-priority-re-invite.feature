@clause:10.1.1.4.7 @role:controlling
Feature: A re-INVITE in a prearranged group call
  A participant upgrades the call or cancels its emergency. Here alice and bob are in the call, and carol is affiliated
  but has declined it. Steps written "200 n" are those for the answer, and "ACK" is what follows its acknowledgement.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480

  Rule: A request that is inconsistent or not authorised is refused (steps 2 to 5)

    @id:invalid-combination @needs:emergency-call @needs:imminent-peril-call
    Scenario Outline: indicators that contradict each other → 403 warning 150
      Given alice may make emergency and imminent peril calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-imminent-peril  | true |
        | allow-cancel-emergency-alert | true |
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an <kind> call with:
        | <indicator> | <value> |
      Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 2)
      And bob receives no re-INVITE (step 2)

      Examples:
        | case                | kind           | indicator         | value  |
        | emergency-alone     | emergency      | alert-ind         | absent |
        | emergency-and-peril | emergency      | imminentperil-ind | true   |
        | peril-and-alert     | imminent peril | alert-ind         | false  |

    @id:unauthorised-emergency @needs:emergency-call
    Scenario: an emergency that is not authorised → 403, and the call stays as it is
      Given alice may make emergency calls to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call
      Then bob receives 403 (step 3 b) where:
        | 3 a | emergency-ind | shall be false |
        | 3 a | alert-ind     | shall be false |
      And alice receives no re-INVITE (step 3 b)
      And carol receives no MESSAGE (step 3 b)
      And bob receives no BYE (step 3 b)

    @id:unauthorised-imminent-peril @needs:imminent-peril-call
    Scenario: an imminent peril that is not authorised → 403, and the call stays as it is
      Given alice may make imminent peril calls to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 403 (step 4 b) where:
        | 4 a | imminentperil-ind | shall be false |
      And alice receives no re-INVITE (step 4 b)
      And carol receives no MESSAGE (step 4 b)
      And bob receives no BYE (step 4 b)

    @id:priority-without-indicator
    Scenario Outline: the <kind> priority with no indicator → 403
      Given alice may make <kind> calls to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an <kind> call with:
        | <indicator> | absent |
        | alert-ind   | absent |
      Then alice receives 403 (step <step>)
      And bob receives no re-INVITE (step <step>)

      @needs:emergency-call
      Examples:
        | case      | kind      | indicator     | step |
        | emergency | emergency | emergency-ind | 5 a  |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | indicator         | step |
        | imminent-peril | imminent peril | imminentperil-ind | 5 b  |

    @id:priority-of-group-state
    Scenario Outline: the <kind> priority needs neither indicator nor right once an upgrade has set that state
      Given alice may make <kind> calls to "fire"
      And the user profile of alice has:
        | allow-cancel-imminent-peril | true |
      And alice calls "fire"
      And the call is set up with bob
      And alice upgrades the call to an <kind> call
      And the call is set up
      When bob upgrades the call to an <kind> call with:
        | <indicator> | absent |
        | alert-ind   | absent |
      Then bob receives 200 (step <step>; <set>)

      @needs:emergency-call
      Examples:
        | case      | kind      | indicator     | step | set        |
        | emergency | emergency | emergency-ind | 5 a  | step 6 d i |

      @needs:imminent-peril-call
      Examples:
        | case           | kind           | indicator         | step | set                   |
        | imminent-peril | imminent peril | imminentperil-ind | 5 b  | 10.1.1.4.8 step 1 b i |

    @id:no-change
    Scenario: a re-INVITE that asks for no priority is answered, and concerns nobody else
      Given alice calls "fire"
      And the call is set up with bob
      When alice sends a re-INVITE
      Then alice receives 200 without warning 149 (step 200 9) where:
        | 200 2 | sdp/audio/codec | shall include AMR-WB/16000 |
      And carol receives no MESSAGE (step 6)
      And bob receives no re-INVITE (step 6) where:
        |  | emergency-ind | shall be present |

  Rule: An authorised emergency is announced (step 6)

    Background:
      Given alice and bob may make emergency calls to "fire"
      And the user profile of alice and bob has:
        | allow-cancel-emergency-alert | true |

    @id:upgrade @needs:emergency-call
    Scenario: the first emergency → a re-INVITE for each other participant
      Given "fire" also has affiliated member dave
      And alice calls "fire"
      And the call is set up with bob and dave
      When bob upgrades the call to an emergency call
      Then alice receives a re-INVITE (step 6 d iv) where:
        | 6 d iii | emergency-ind | shall be true |
      And dave receives a re-INVITE (step 6 d iv) where:
        | 6 d iii | emergency-ind | shall be true |
      And bob receives no re-INVITE (step 6 d iv)
      And alice receives no MESSAGE (step 6 d v)

    @id:upgrade-answer @needs:emergency-call @sip
    Scenario: the upgrade is answered
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      Then alice receives 200 without warning 149 (step 200 1; step 200 9) where:
        | 200 2 | sdp/audio       | shall occur once           |
        | 200 2 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 200 2 | sdp/control     | shall occur once           |
        | 200 3 | Supported       | shall include norefersub   |
        | 200 4 | Supported       | shall include tdialog      |
      And alice receives no INFO (step ACK)

    @id:floor-ssrc @topology:controlling @needs:emergency-call @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 200 9) where:
        | 200 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:upgrade-notification @needs:emergency-call
    Scenario: the first emergency → a MESSAGE for each affiliated member outside the call
      Given "fire" also has member dave
      And alice calls "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call
      Then carol receives a MESSAGE (step 6 d v E) where:
        | 6 d v A | mcptt-calling-group-id | shall be {fire}          |
        | 6 d v B | mcptt-calling-user-id  | shall be {bob}           |
        | 6 d v C | emergency-ind          | shall be true            |
        | 6 d v D | alert-ind              | shall be absent or false |
      And dave receives no MESSAGE (step 6 d v)

    @id:upgrade-notification-after-leaving @needs:emergency-call
    Scenario: a member who has left the call is outside it too
      Given "fire" also has affiliated member dave
      And alice calls "fire"
      And the call is set up with bob and dave
      And dave sends a BYE
      And dave receives 200
      When alice upgrades the call to an emergency call
      Then dave receives a MESSAGE (step 6 d v E) where:
        | 6 d v C | emergency-ind | shall be true |

    @id:upgrade-with-alert @needs:emergency-call @needs:emergency-alert
    Scenario Outline: that MESSAGE has the alert only if it is authorised
      Given <authorised> may send emergency alerts to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then carol receives a MESSAGE (step 6 d v E) where:
        | 6 d v C | emergency-ind | shall be true    |
        | 6 d v D | alert-ind     | shall be <alert> |

      Examples:
        | case         | authorised | alert           |
        | authorised   | alice      | true            |
        | unauthorised | bob        | absent or false |

    @id:upgrade-starts-timer @needs:emergency-call @exclusive
    Scenario: TNG2 runs from the upgrade
      Given the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      And alice calls "fire"
      And the call is set up with bob
      And 1.5s pass
      When alice upgrades the call to an emergency call
      And bob receives a re-INVITE
      Then after {TNG2} bob receives a re-INVITE (step 6 d ii) where:
        |  | emergency-ind | shall be false |

    @id:second-emergency @needs:emergency-call
    Scenario: another user's emergency → a MESSAGE for every other affiliated member, in the call or not
      Given "fire" also has member dave
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call
      Then bob receives 200 (step 200 9)
      And alice receives a MESSAGE (step 6 c ii) where:
        | 6 c i A | mcptt-calling-group-id | shall be {fire}          |
        | 6 c i B | emergency-ind          | shall be true            |
        | 6 c i C | mcptt-calling-user-id  | shall be {bob}           |
        | 6 c i D | alert-ind              | shall be absent or false |
      And carol receives a MESSAGE (step 6 c ii) where:
        | 6 c i B | emergency-ind         | shall be true  |
        | 6 c i C | mcptt-calling-user-id | shall be {bob} |
      And bob receives no MESSAGE (step 6 c i)
      And dave receives no MESSAGE (step 6 c i)
      And alice receives no re-INVITE (step 6 d)

    @id:second-emergency-with-alert @needs:emergency-call @needs:emergency-alert
    Scenario Outline: that MESSAGE too has the alert only if it is authorised
      Given <authorised> may send emergency alerts to "fire"
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives a MESSAGE (step 6 c ii) where:
        | 6 c i B | emergency-ind | shall be true    |
        | 6 c i D | alert-ind     | shall be <alert> |

      Examples:
        | case         | authorised | alert           |
        | authorised   | bob        | true            |
        | unauthorised | alice      | absent or false |

    @id:repeated-emergency @needs:emergency-call
    Scenario: the same user's emergency is not announced again
      Given alice calls "fire"
      And the call is set up with bob
      And alice upgrades the call to an emergency call
      And bob receives a re-INVITE
      And carol receives a MESSAGE
      And the call is set up
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 200 9)
      And bob receives no MESSAGE (step 6 a; step 6 c)
      And bob receives no re-INVITE (step 6 d)

    @id:second-emergency-keeps-timer @needs:emergency-call @exclusive
    Scenario: another user's emergency does not start TNG2 again
      Given the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      When alice makes an emergency call to "fire"
      And the stopwatch starts
      And the call is set up with bob
      And 1.5s pass
      And bob upgrades the call to an emergency call
      And the call is set up
      Then after {TNG2} alice receives a re-INVITE (step 6 d ii) where:
        |  | emergency-ind | shall be false |

    @id:second-emergency-ends-imminent-peril @needs:emergency-call @needs:imminent-peril-call @needs:group-state-cancellation
    Scenario: no imminent peril is left once another user's emergency has come
      Given alice may make imminent peril calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      And alice upgrades the call to an emergency call
      And the call is set up
      When bob upgrades the call to an emergency call
      And the call is set up
      When alice cancels the emergency
      And the call is set up
      When carol calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then carol receives 403 (step 6 c iii; 10.1.1.4.2 step 12 b)

  Rule: A cancellation that is not authorised is refused (step 7)

    Background:
      Given alice may make emergency calls to "fire"
      And the user profile of alice and bob has:
        | allow-cancel-group-emergency | false |
        | allow-cancel-emergency-alert | true  |

    @id:unauthorised-cancellation @needs:emergency-call
    Scenario Outline: the 403 says that the emergency goes on, and it does
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob cancels the emergency
      Then bob receives 403 (step 7 a; step 7 d) where:
        | 7 b | emergency-ind | shall be true |
      And alice receives no re-INVITE (step 7 d)
      And carol receives no MESSAGE (step 7 d)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 7 d)

      @needs:group-state-cancellation=profile
      Examples:
        | case    |
        | profile |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      |
        | initiator |

    @id:unauthorised-cancellation-with-alert @needs:emergency-call @needs:emergency-alert
    @needs:group-state-cancellation=profile
    Scenario Outline: the 403 says that the alert goes on if there is one
      Given <authorised> may send emergency alerts to "fire"
      And alice calls "fire"
      And the call is set up with bob
      And alice upgrades the call to an emergency call with:
        | alert-ind | <raised> |
      And the call is set up
      When alice cancels the emergency with:
        | alert-ind | false |
      Then alice receives 403 (step 7 a) where:
        | 7 b           | emergency-ind | shall be true    |
        | 7 c; step 6 b | alert-ind     | shall be <alert> |

      Examples:
        | case          | authorised | raised | alert           |
        | outstanding   | alice      | true   | true            |
        | never-raised  | alice      | false  | absent or false |
        | never-granted | bob        | true   | absent or false |

  Rule: An emergency cannot be cancelled while another user who is in it talks (step 7a)

    Background:
      Given alice and bob may make emergency calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-emergency-alert | true |

    @id:emergency-talker @needs:emergency-call @needs:floor-control @needs:group-state-cancellation
    Scenario: another user in an emergency talks → 403
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob upgrades the call to an emergency call
      And the call is set up
      And bob has the floor
      When alice cancels the emergency
      Then alice receives 403 (step 7a a; step 7a d; step 6 a) where:
        | 7a b | emergency-ind | shall be true |
      And bob receives no re-INVITE (step 7a d)

    @id:emergency-talker-with-alert @needs:emergency-call @needs:emergency-alert @needs:floor-control @needs:group-state-cancellation
    Scenario: that 403 says that the sender's alert goes on too
      Given alice may send emergency alerts to "fire"
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And bob upgrades the call to an emergency call
      And the call is set up
      And bob has the floor
      When alice cancels the emergency with:
        | alert-ind | false |
      Then alice receives 403 (step 7a a) where:
        | 7a c | alert-ind | shall be true |

    @id:other-talker @needs:emergency-call @needs:floor-control @needs:group-state-cancellation=profile
    Scenario Outline: <talker> talks in alice's emergency → she can cancel it
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      And <talker> has the floor
      When alice cancels the emergency
      Then alice receives 200 (step 7a)
      And bob receives a re-INVITE (step 8 d i)

      Examples:
        | case             | talker |
        | not-in-emergency | bob    |
        | sender           | alice  |

    @id:silent-emergency-user @needs:emergency-call @needs:group-state-cancellation=profile
    Scenario: another user in an emergency is silent → it can be cancelled
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob upgrades the call to an emergency call
      And the call is set up
      When alice cancels the emergency
      Then alice receives 200 (step 7a)
      And bob receives a re-INVITE (step 8 d i)

    @id:users-forgotten @needs:emergency-call @needs:floor-control @needs:group-state-cancellation=profile
    Scenario: a cancellation ends the emergency of every user, so none stands in the way of the next
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob upgrades the call to an emergency call
      And the call is set up
      When alice cancels the emergency
      And the call is set up
      When alice upgrades the call to an emergency call
      And the call is set up
      When bob has the floor
      And alice cancels the emergency
      Then alice receives 200 (step 8 b)

  Rule: An authorised cancellation ends the emergency (step 8)

    Background:
      Given alice may make emergency calls to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-emergency-alert | true |

    @id:cancellation @needs:emergency-call @needs:group-state-cancellation
    Scenario: each other participant gets a re-INVITE
      Given "fire" also has affiliated member dave
      And alice makes an emergency call to "fire"
      And the call is set up with bob and dave
      When alice cancels the emergency
      And the call is set up
      Then alice receives 200 without warning 149 (step 200 9) where:
        | 200 2 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 200 3 | Supported       | shall include norefersub   |
        | 200 4 | Supported       | shall include tdialog      |
      And bob receives a re-INVITE (step 8 d i) where:
        | 8 d | emergency-ind | shall be false |
      And dave receives a re-INVITE (step 8 d i) where:
        | 8 d | emergency-ind | shall be false |
      And alice receives no re-INVITE (step 8 d i)
      And bob receives no MESSAGE (step 8 f)

    @id:cancellation-notification @needs:emergency-call @needs:group-state-cancellation
    Scenario: each affiliated member outside the call gets a MESSAGE
      Given "fire" also has member dave
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      And the call is set up
      Then carol receives a MESSAGE (step 8 f iv) where:
        | 8 f i  | mcptt-calling-group-id | shall be {fire} |
        | 8 f ii | emergency-ind          | shall be false  |
      And dave receives no MESSAGE (step 8 f)

    @id:cancellation-with-alert @needs:emergency-call @needs:emergency-alert @needs:group-state-cancellation
    Scenario Outline: that MESSAGE cancels the alert only if the request does, and may
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | <right> |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | <sent> |
      And the call is set up
      Then carol receives a MESSAGE (step 8 f iv) where:
        | 8 f ii  | emergency-ind | shall be false |
        | 8 f iii | alert-ind     | <alert>        |

      Examples:
        | case         | right | sent   | alert              |
        | authorised   | true  | false  | shall be false     |
        | unauthorised | false | false  | shall not be false |
        | unrequested  | true  | absent | shall not be false |

    @id:cancellation-clears-state @needs:emergency-call @needs:group-state-cancellation
    Scenario: afterwards the emergency priority is no longer the group's
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      And alice cancels the emergency
      And the call is set up
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 403 (step 8 a; 10.1.1.4.2 step 12 a)

    @id:cancellation-stops-timer @needs:emergency-call @exclusive @needs:group-state-cancellation
    Scenario: TNG2 no longer expires
      Given the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      And the call is set up
      And bob receives a re-INVITE
      And carol receives a MESSAGE
      Then bob receives no re-INVITE for {TNG2} (step 8 e)
      And carol receives no MESSAGE (step 8 e)

    @id:cancellation-stops-timer-of-two @needs:emergency-call @exclusive @needs:group-state-cancellation=profile
    Scenario: nor does it after two users' emergencies
      Given bob may make emergency calls to "fire"
      And the service configuration has:
        | emergency-call/group-time-limit | {TNG2} |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob upgrades the call to an emergency call
      And the call is set up
      And alice cancels the emergency
      And the call is set up
      And bob receives a re-INVITE where:
        |  | emergency-ind | shall be false |
      Then bob receives no re-INVITE for {TNG2} (step 6 d ii; step 8 e)

    @id:third-party-alert-forgotten @needs:emergency-call @needs:emergency-alert
    @needs:group-state-cancellation=profile
    Scenario Outline: bob's alert is outstanding until a cancellation names him
      Given bob may make emergency calls to "fire"
      And bob may send emergency alerts to "fire"
      And the user profile of bob has:
        | allow-cancel-group-emergency | false |
        | allow-cancel-emergency-alert | true  |
      And bob makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with alice
      When alice cancels the emergency with:
        | alert-ind     | false   |
        | originated-by | <named> |
      And the call is set up
      When alice upgrades the call to an emergency call
      And the call is set up
      When bob cancels the emergency with:
        | alert-ind | false |
      And bob receives 403
      Then that message has (step <step>):
        |  | alert-ind | shall be <alert> |

      Examples:
        | case      | named  | alert           | step   |
        | named     | {bob}  | absent or false | 8 c i  |
        | not-named | absent | true            | 8 c ii |

    @id:own-alert-forgotten @needs:emergency-call @needs:emergency-alert @needs:floor-control @needs:group-state-cancellation
    Scenario: a cancellation that names nobody ends the sender's own alert
      Given bob may make emergency calls to "fire"
      And alice may send emergency alerts to "fire"
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      And the call is set up
      When bob upgrades the call to an emergency call
      And the call is set up
      When bob has the floor
      And alice cancels the emergency with:
        | alert-ind | false |
      And alice receives 403
      Then that message has (step 8 c ii):
        |  | alert-ind | shall be absent or false |

    @id:nothing-to-cancel @needs:emergency-call @needs:group-state-cancellation=profile
    Scenario: with no emergency in progress nobody is told
      Given alice calls "fire"
      And the call is set up with bob
      When alice cancels the emergency
      Then alice receives 200 (step 200 9)
      And bob receives no re-INVITE (step 8)
      And carol receives no MESSAGE (step 8)

  Rule: A request that is granted only in part gets warning 149, and an INFO

    Background:
      Given alice may make emergency calls to "fire"

    @id:unauthorised-alert @needs:emergency-call @needs:emergency-alert
    Scenario: an emergency with an alert that is not authorised
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 5)
      And alice's participating function receives an INFO (step ACK)

    @id:answer-with-warning @topology:controlling @needs:emergency-call @needs:emergency-alert @needs:floor-control @sip
    Scenario: the 200 that announces an INFO is built like any other
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | true |
      Then alice receives 200 (step 200 9) where:
        | 200 2; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number        |
        | 200 3                     | Supported                      | shall include norefersub |
        | 200 4                     | Supported                      | shall include tdialog    |

    @id:unauthorised-alert-cancellation @needs:emergency-call @needs:emergency-alert @needs:group-state-cancellation
    Scenario: a cancellation that may not cancel the alert
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-group-emergency | true  |
        | allow-cancel-emergency-alert | false |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      And the call is set up
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 6)
      And alice's participating function receives an INFO (step ACK)

    @id:imminent-peril-in-emergency @needs:emergency-call @needs:imminent-peril-call
    Scenario: an imminent peril during an emergency, which stays as it is
      Given bob may make imminent peril calls to "fire"
      And the user profile of bob has:
        | allow-cancel-imminent-peril | true |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 200 with warning "149 SIP INFO request pending" (step 200 7)
      And bob's participating function receives an INFO (step ACK)
      And alice receives no re-INVITE (step 9)
      And carol receives no MESSAGE (step 9)

  Rule: An imminent peril indicator counts only outside an emergency (step 9)

    @id:imminent-peril-cancellation-in-emergency @needs:emergency-call @needs:imminent-peril-call
    Scenario: cancelling the imminent peril that an emergency has replaced does not lower the call's priority
      Given alice may make emergency and imminent peril calls to "fire"
      And the user profile of alice has:
        | allow-cancel-imminent-peril | true |
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      And alice upgrades the call to an emergency call
      And the call is set up
      When alice cancels the imminent peril
      And alice receives a final response
      Then bob receives no re-INVITE (step 9)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 9)
