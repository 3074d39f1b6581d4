@clause:10.1.1.4.8 @role:controlling @needs:imminent-peril-call
Feature: A re-INVITE about an imminent peril in a prearranged group call
  Here alice and bob are in the call, and carol is affiliated but has declined it. Whoever upgrades a call also has the
  right to cancel, because 10.1.1.4.7 step 4 cites that rule for an upgrade.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice and bob may make imminent peril calls to "fire"
    And the user profile of alice and bob has:
      | allow-cancel-imminent-peril | true |
    And carol answers every INVITE with 480

  Rule: An imminent peril is announced (step 1)

    @id:upgrade
    Scenario: the first one → a re-INVITE for each other participant
      Given "fire" also has affiliated member dave
      And alice calls "fire"
      And the call is set up with bob and dave
      When bob upgrades the call to an imminent peril call
      Then alice receives a re-INVITE (step 1 b iii; 10.1.1.4.7 step 9) where:
        | 1 b ii | imminentperil-ind | shall be true |
      And dave receives a re-INVITE (step 1 b iii) where:
        | 1 b ii | imminentperil-ind | shall be true |
      And bob receives no re-INVITE (step 1 b iii)
      And alice receives no MESSAGE (step 1 b iv)

    @id:upgrade-answer @sip
    Scenario: the upgrade is answered
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 without warning 149 (step 8) where:
        | 4 | sdp/audio       | shall occur once           |
        | 4 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 4 | sdp/control     | shall occur once           |
        | 5 | Supported       | shall include norefersub   |
        | 6 | Supported       | shall include tdialog      |

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      Given alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 (step 8) where:
        | 4; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:upgrade-notification
    Scenario: the first one → a MESSAGE for each affiliated member outside the call
      Given "fire" also has member dave
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an imminent peril call
      Then carol receives a MESSAGE (step 1 b iv B) where:
        | 1 b iv   | mcptt-calling-group-id | shall be {fire} |
        | 1 b iv A | imminentperil-ind      | shall be true   |
      And dave receives no MESSAGE (step 1 b iv)

    @id:second-imminent-peril
    Scenario: another user's → a MESSAGE for every other affiliated member, in the call or not
      Given "fire" also has member dave
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When bob upgrades the call to an imminent peril call
      Then bob receives 200 (step 8)
      And alice receives a MESSAGE (step 1 a i B) where:
        | 1 a i   | mcptt-calling-group-id | shall be {fire} |
        | 1 a i A | imminentperil-ind      | shall be true   |
      And carol receives a MESSAGE (step 1 a i B) where:
        | 1 a i A | imminentperil-ind | shall be true |
      And bob receives no MESSAGE (step 1 a i)
      And dave receives no MESSAGE (step 1 a i)
      And alice receives no re-INVITE (step 1 b)

    @id:repeated-imminent-peril
    Scenario: the same user's again is accepted, and brings no second re-INVITE
      Given alice calls "fire"
      And the call is set up with bob
      And alice upgrades the call to an imminent peril call
      And bob receives a re-INVITE
      And carol receives a MESSAGE
      And the call is set up
      When alice upgrades the call to an imminent peril call
      Then alice receives 200 (step 8)
      And bob receives no re-INVITE (step 1 b)

  Rule: A cancellation that is not authorised is refused (step 2)

    @id:unauthorised-cancellation
    Scenario Outline: 403, and the imminent peril goes on
      Given the user profile of bob has:
        | allow-cancel-imminent-peril | false |
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When bob cancels the imminent peril
      Then bob receives 403 (step 2 a; step 2 c) where:
        | 2 b | imminentperil-ind | shall be false or true |
        | 2 b | imminentperil-ind | should be false        |
      And alice receives no re-INVITE (step 2 d)
      And carol receives no MESSAGE (step 2 d)
      When carol calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then carol receives 200 (step 2 d)

      @needs:group-state-cancellation=profile
      Examples:
        | case    |
        | profile |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      |
        | initiator |

  Rule: An authorised cancellation ends the imminent peril (step 3)

    @id:cancellation @needs:group-state-cancellation
    Scenario: each other participant gets a re-INVITE
      Given "fire" also has affiliated member dave
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob and dave
      When alice cancels the imminent peril
      And the call is set up
      Then alice receives 200 (step 8) where:
        | 4 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 5 | Supported       | shall include norefersub   |
        | 6 | Supported       | shall include tdialog      |
      And bob receives a re-INVITE (step 3 c i) where:
        | 3 c | imminentperil-ind | shall be false |
      And dave receives a re-INVITE (step 3 c i) where:
        | 3 c | imminentperil-ind | shall be false |
      And alice receives no re-INVITE (step 3 c)
      And bob receives no MESSAGE (step 3 d)

    @id:cancellation-notification @needs:group-state-cancellation
    Scenario: each affiliated member outside the call gets a MESSAGE
      Given "fire" also has member dave
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When alice cancels the imminent peril
      And the call is set up
      Then carol receives a MESSAGE (step 3 d iii) where:
        | 3 d i  | mcptt-calling-group-id | shall be {fire} |
        | 3 d ii | imminentperil-ind      | shall be false  |
      And dave receives no MESSAGE (step 3 d)

    @id:cancellation-clears-state @needs:group-state-cancellation
    Scenario: afterwards the imminent peril priority is no longer the group's
      Given alice makes an imminent peril call to "fire"
      And the call is set up with bob
      And alice cancels the imminent peril
      And the call is set up
      When carol calls "fire" with:
        | Resource-Priority | {imminent peril priority} |
      Then carol receives 403 (step 3 a; 10.1.1.4.2 step 12 b)

    @id:next-imminent-peril @needs:group-state-cancellation
    Scenario: the same user can raise a new one
      Given alice makes an imminent peril call to "fire"
      And the call is set up with bob
      And alice cancels the imminent peril
      And the call is set up
      When alice upgrades the call to an imminent peril call
      Then bob receives a re-INVITE (step 3 b) where:
        | 1 b ii | imminentperil-ind | shall be true |

    @id:nothing-to-cancel @needs:group-state-cancellation=profile
    Scenario: with no imminent peril in progress nobody is told
      Given alice calls "fire"
      And the call is set up with bob
      When alice cancels the imminent peril
      Then alice receives 200 (step 8)
      And bob receives no re-INVITE (step 3)
      And carol receives no MESSAGE (step 3)
