@clause:10.1.2.4.1.3 @role:controlling @needs:chat-call @needs:imminent-peril-call
Feature: A re-INVITE about an imminent peril in a chat group call
  Here alice and bob join the call, carol is affiliated but declines every invitation, and dave is not affiliated.

  Background:
    Given a chat group "fire" with affiliated members alice, bob and carol
    And "fire" also has member dave
    And alice may make imminent peril calls to "fire"
    And the user profile of alice has:
      | allow-cancel-imminent-peril | true |
    And carol answers every INVITE with 480

  Rule: An authorised participant starts an imminent peril (steps 1 and 2 c)

    Background:
      Given alice calls "fire"
      And the call is set up
      And bob calls "fire"
      And the call is set up

    @id:unauthorised-upgrade @sip
    Scenario: an unauthorised upgrade → 403 that denies the imminent peril
      With the imminent peril priority, 10.1.2.4.1.2 step 7 b would refuse it first, and with no body.

      When bob upgrades the call to an imminent peril call with:
        | Resource-Priority | absent |
      Then bob receives 403 (step 1 b) where:
        | 1 a | imminentperil-ind | shall be false |
      And alice receives no re-INVITE (step 1 b)
      And carol receives no INVITE (step 1 b)

    @id:unauthorised-upgrade-with-priority
    Scenario: an unauthorised upgrade with the imminent peril priority → 403
      When bob upgrades the call to an imminent peril call
      Then bob receives 403 (step 1; 10.1.2.4.1.2 step 7 b)
      And alice receives no re-INVITE (step 1 b)

    @id:upgrade @sip
    Scenario: participants get a re-INVITE, and the other affiliated members an INVITE
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 (step 9; 10.1.2.4.1.2 step 8) where:
        | 5 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 6 | Supported       | shall include norefersub   |
        | 7 | Supported       | shall include tdialog      |
      And bob receives a re-INVITE (step 2 c ii) where:
        | 2 c ii | imminentperil-ind     | shall be true                      |
        | 2 c ii | mcptt-calling-user-id | shall be {alice}                   |
        | 2 c ii | Resource-Priority     | shall be {imminent peril priority} |
      And carol receives an INVITE (step 2 c iii A) where:
        | 2 c iii | imminentperil-ind      | shall be true                      |
        | 2 c iii | mcptt-calling-group-id | shall be {fire}                    |
        | 2 c iii | Resource-Priority      | shall be {imminent peril priority} |
      And alice receives no re-INVITE (step 2 c ii)
      And bob receives no INVITE (step 2 c iii)
      And dave receives no INVITE (step 2 c iii)

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 (step 9) where:
        | 5; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:upgrade-sets-state
    Scenario: afterwards every participant may use the imminent peril priority
      Given alice upgrades the call to an imminent peril call
      And the call is set up
      And bob receives a re-INVITE
      When bob sends a re-INVITE with:
        | Resource-Priority | {imminent peril priority} |
      Then bob receives 200 (step 2 c i; 10.1.2.4.1.2 step 7 b)

    @id:speech-after-upgrade @needs:floor-control
    Scenario: the earlier participants and the invited members hear the talker
      Given carol answers every INVITE with 200
      And alice upgrades the call to an imminent peril call
      And the call is set up with carol
      When alice has the floor
      Then bob hears alice (step 8)
      And carol hears alice (step 2 c iii B)

    @id:upgrade-corrected @topology:controlling
    Scenario: an upgrade without its Resource-Priority is corrected, and then goes on
      When alice upgrades the call to an imminent peril call with:
        | Resource-Priority | {normal priority} |
      Then alice receives an UPDATE (step 2 a ii) where:
        | 2 a i | Resource-Priority | shall be present |
      And alice receives 200 (step 2 a iii)
      And bob receives a re-INVITE (step 2 a iii)

  Rule: A second user's imminent peril is announced by MESSAGE (step 2 b)

    @id:second-imminent-peril
    Scenario: each other affiliated member gets one, in the call or not
      Given bob may make imminent peril calls to "fire"
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 200 (step 9)
      And alice receives a MESSAGE (step 2 b i B) where:
        | 2 b i   | mcptt-calling-group-id | shall be {fire} |
        | 2 b i A | imminentperil-ind      | shall be true   |
      And carol receives a MESSAGE (step 2 b i B) where:
        | 2 b i A | imminentperil-ind | shall be true |
      And bob receives no MESSAGE (step 2 b i)
      And dave receives no MESSAGE (step 2 b i)
      And alice receives no re-INVITE (step 2 c)

    @id:repeated-imminent-peril
    Scenario: the same user's imminent peril again is accepted, and brings no second re-INVITE
      Given alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 (step 9) where:
        | 5 | sdp/audio/codec | shall include AMR-WB/16000 |
      And bob receives no re-INVITE (step 2 c)

  Rule: Only an authorised participant cancels it (steps 3 and 4)
    Step 2 a can be read to correct the priority of a cancellation too, so an UPDATE before the answer is not judged.

    Background:
      Given alice makes an imminent peril call to "fire"
      And the call is set up with bob

    @id:unauthorised-cancellation
    Scenario Outline: an unauthorised cancellation → 403, and the imminent peril goes on
      The text puts "false" in the 403, though the state stays true. "true" is an advisory.

      When bob cancels the imminent peril
      Then bob receives 403 (step 3 a; step 3 b ii) where:
        | 3 b i | imminentperil-ind | shall be false or true |
        | 3 b i | imminentperil-ind | should be false        |
      And alice receives no re-INVITE (step 3 b iii)
      And carol receives no MESSAGE (step 3 b iii)
      When carol calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then carol receives 200 (step 3 b iii)

      @needs:group-state-cancellation=profile
      Examples:
        | case    |
        | profile |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      |
        | initiator |

    @id:cancellation @needs:group-state-cancellation
    Scenario: participants get a re-INVITE, and the other affiliated members a MESSAGE
      When alice cancels the imminent peril
      Then alice receives 200 (step 9) where:
        | 6 | Supported | shall include norefersub |
        | 7 | Supported | shall include tdialog    |
      And bob receives a re-INVITE (step 4 d i) where:
        | 4 d | imminentperil-ind | shall be false             |
        | 4 d | Resource-Priority | shall be {normal priority} |
      And carol receives a MESSAGE (step 4 e iii) where:
        | 4 e i  | mcptt-calling-group-id | shall be {fire} |
        | 4 e ii | imminentperil-ind      | shall be false  |
      And alice receives no re-INVITE (step 4 d)
      And bob receives no MESSAGE (step 4 e)
      And dave receives no MESSAGE (step 4 e)

    @id:cancellation-clears-state @needs:group-state-cancellation
    Scenario: afterwards the imminent peril priority is no longer the group's
      When alice cancels the imminent peril
      And the call is set up
      When bob sends a re-INVITE with:
        | Resource-Priority | {imminent peril priority} |
      Then bob receives 403 (step 4 b; 10.1.2.4.1.2 step 7 b)

    @id:nothing-to-cancel @needs:group-state-cancellation=profile
    Scenario: nobody is told of a second cancellation
      Given alice cancels the imminent peril
      And the call is set up
      And bob receives a re-INVITE
      And carol receives a MESSAGE
      When alice cancels the imminent peril
      Then alice receives 200 (step 9)
      And bob receives no re-INVITE (step 4)
      And carol receives no MESSAGE (step 4)

    @id:cancellation-corrected @topology:controlling @needs:group-state-cancellation @sip
    Scenario: a cancellation without the normal priority is corrected, and then goes on
      When alice cancels the imminent peril with:
        | Resource-Priority | absent |
      Then alice receives an UPDATE (step 4 a i) where:
        | 4 a i | Resource-Priority | shall be present |
      And alice receives 200 (step 4 a ii)
      And bob receives a re-INVITE (step 4 a ii)
