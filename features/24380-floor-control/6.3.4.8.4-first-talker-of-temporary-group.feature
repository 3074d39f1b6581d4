@clause:24380-6.3.4.8.4 @role:controlling @topology:controlling @needs:temporary-group @needs:floor-control
Feature: Who has the floor once every constituent group has answered
  Alice, carol and erin each stand for the function of their group, whose INFO gives its speaker the reference 1.
  Local policy ranks the speakers, so the choice of the one with the higher floor and user priority is a precondition.

  Background:
    Given a prearranged group "fire" with affiliated member alice
    And a prearranged group "police" with affiliated member carol
    And a prearranged group "rescue" with affiliated member erin
    And a temporary group "incident" of "fire", "police" and "rescue"

  @id:implicit-request
  Scenario: no group has a speaker → the caller's implicit request is granted, but not before the last answer
    Given erin holds every INVITE
    When alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol
    Then alice receives no Floor Granted (24380-6.3.4.2.2 step 4; 24380-6.3.4.8.1)
    When erin answers the INVITE with 200
    Then alice receives Floor Granted (step 3 a)
    And carol receives Floor Taken (step 3 a) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {alice} |
    And alice talks
    And carol hears alice (24380-6.3.4.4.5 step 4)

  @id:caller-releases
  Scenario: the caller gives up that floor with the Track Info field that her function adds
    Given alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol and erin
    And alice receives Floor Granted
    And alice keeps talking
    When alice sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then after 0s carol receives Floor Idle (24380-6.3.5.5.3 step 4 a; 24380-6.3.4.4.6 step 4)

  @id:caller-asks-again
  Scenario: a Floor Request of the caller who has that floor is granted again
    Given alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol and erin
    And alice receives Floor Granted
    And alice keeps talking
    When alice sends Floor Request with:
      | User ID    | {alice}                        |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then after 0s alice receives Floor Granted (24380-6.3.4.4.8 step 1) where:
      | 24380-6.3.4.4.8 step 1 c | Floor Participant Reference | shall be 7 |

  @id:caller-leaves @needs:release-when-initiator-leaves=false
  Scenario: that floor is idle at once when the caller's group leaves
    Given alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol and erin
    And alice receives Floor Granted
    And alice keeps talking
    When alice sends a BYE
    Then after 0s carol receives Floor Idle (24380-6.3.4.4.11 step 1)

  @id:two-speakers
  Scenario Outline: of two speakers one goes on, and the other gets Floor Revoke with cause 4
    Given the entry of carol in "police" has:
      | user-priority | <carol's> |
    And the entry of erin in "rescue" has:
      | user-priority | <erin's> |
    And carol and erin answer every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol and erin
    When carol sends an INFO with:
      | floor-request/floor-priority | <carol's> |
    And carol receives 200
    And erin sends an INFO with:
      | floor-request/floor-priority | <erin's> |
    And alice receives Floor Taken where:
      |  | Granted Party's Identity | shall be {<chosen>} |
    Then <other> receives Floor Revoke (step 1 b) where:
      | 1 b i   | Reject Cause                | shall be 4                    |
      | 1 b ii  | Floor Participant Reference | shall be 1                    |
      | 1 b iii | Floor Indicator             | shall include temporary-group |
    And <chosen> receives Floor Granted (step 1 c ii) where:
      | 1 c i | Floor Participant Reference | shall be 1 |
    And <chosen> receives no Floor Revoke (step 1 b)

    Examples:
      | case   | carol's | erin's | chosen | other |
      | first  | 3       | 1      | carol  | erin  |
      | second | 1       | 3      | erin   | carol |

  @id:speaker-before-caller
  Scenario: a speaker is chosen before the caller, who has nothing to be revoked
    Given the entry of alice in "fire" has:
      | user-priority | 1 |
    And the entry of carol in "police" has:
      | user-priority | 3 |
    And carol answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_priority         | 1       |
    And the call is set up with carol and erin
    When carol sends an INFO with:
      | floor-request/floor-priority | 3 |
    And carol receives Floor Granted
    Then alice receives Floor Taken (step 1 c ii) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {carol} |
    And alice receives no Floor Granted (step 1 a)
    And alice receives no Floor Revoke (step 1 b)

  @id:speaker-has-released
  Scenario: a speaker who has released the floor meanwhile is not granted it
    Given carol answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And erin holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And carol sends an INFO
    And carol receives 200
    When carol sends Floor Release with:
      | Track Info              | 0007 756e6b6e6f776e00 00000001 |
      | Acknowledgment required | true                           |
    Then carol receives Floor Ack (24380-6.3.5.10.7 step 1)
    And carol receives no Floor Idle (24380-6.3.5.10.7 step 4)
    When erin answers the INVITE with 200
    And erin receives an ACK
    Then carol receives no Floor Granted (24380-6.3.5.10.7 step 3; step 3 b)
    When erin sends Floor Request with:
      | User ID    | {erin}                         |
      | Track Info | 0007 756e6b6e6f776e00 00000007 |
    Then erin receives Floor Granted (step 3 b)

  @id:another-has-released
  Scenario: the Floor Release of another participant leaves the speaker its claim
    Given carol answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And erin holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And carol sends an INFO
    And carol receives 200
    And carol sends Floor Release with:
      | Track Info              | 0007 756e6b6e6f776e00 00000008 |
      | Acknowledgment required | true                           |
    And carol receives Floor Ack
    When erin answers the INVITE with 200
    Then carol receives Floor Granted (24380-6.3.5.10.7 step 3; step 1 c ii) where:
      | 1 c i | Floor Participant Reference | shall be 1 |

  @id:queued-meanwhile @needs:floor-queueing
  Scenario: a request that was queued meanwhile is granted
    Given erin holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And carol receives no Floor Idle
    And carol sends Floor Request with:
      | User ID    | {carol}                        |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And carol receives Floor Queue Position Info
    When erin answers the INVITE with 200
    Then carol receives Floor Granted (step 3 b; 24380-6.3.4.3.2 step 3 d) where:
      | 24380-6.3.4.3.2 step 3 c | Floor Participant Reference | shall be 7 |

  @id:no-inactivity-meanwhile
  Scenario: T4 does not run while a group has not answered
    Given the group document of "incident" has:
      | on-network-hang-timer | {T4} |
    And erin holds every INVITE
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And {T4} passes
    Then carol receives no BYE for 1s (24380-6.3.4.8.1)

  @id:speakers-group-leaves
  Scenario: the floor is idle at once when the chosen speaker's group leaves
    Given carol answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol and erin
    And carol sends an INFO
    And carol receives Floor Granted
    And carol keeps talking
    When carol sends a BYE
    Then after 0s alice receives Floor Idle (24380-6.3.4.4.11 step 1)

  @id:negotiated-priority @needs:floor-pre-emption=revoke
  Scenario: a request above the priority that its function negotiated does not pre-empt the speaker
    Given carol answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id          | {fire} |
      | sdp/control/fmtp/mc_priority | 1      |
    And the call is set up with carol and erin
    And carol sends an INFO
    And carol receives Floor Granted
    And carol keeps talking
    When alice sends Floor Request with:
      | User ID        | {alice}                        |
      | Floor Priority | {pre-emptive priority}         |
      | Track Info     | 0107 756e6b6e6f776e00 00000007 |
    Then carol receives no Floor Revoke (24380-6.3.5.4.4 step 1 a i)
    And carol talks
    And erin hears carol (24380-6.3.4.4.5 step 4)

  @id:callers-neighbour-asks
  Scenario: the floor of the caller should not be taken for that of another member of her group
    Her grant has no Track Info field, and no step tells the two apart by User ID.

    Given "fire" also has affiliated member bob
    And alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol and erin
    And alice receives Floor Granted
    And alice keeps talking
    When alice sends Floor Request with:
      | User ID    | {bob}                          |
      | Track Info | 0007 756e6b6e6f776e00 00000008 |
    Then alice should receive Floor Deny (24380-6.3.5.4.4 step 7 a) where:
      | 24380-6.3.5.4.4 step 7 a iii | Floor Participant Reference | shall be 8 |

  @id:callers-neighbour-releases
  Scenario: once the caller's reference is known, a Floor Release with another should leave her the floor
    No step stores the reference of her repeated request (6.3.4.4.8).

    Given alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with carol and erin
    And alice receives Floor Granted
    And alice keeps talking
    And alice sends Floor Request with:
      | User ID    | {alice}                        |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And alice receives Floor Granted where:
      |  | Floor Participant Reference | shall be 7 |
    When alice sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000008 |
    Then alice should receive Floor Taken (24380-6.3.5.4.5) where:
      | 24380-6.3.5.4.5 | Floor Participant Reference | shall be 8 |
