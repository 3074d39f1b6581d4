@clause:24380-6.3.5.4.4 @role:controlling @topology:controlling @needs:temporary-group @needs:floor-control
Feature: The floor of a temporary group tells apart those behind a non-controlling function
  Alice and carol each stand for the function of their group. Each function numbers its own participants, so both use
  the reference 7. Dave has the floor.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And carol sends Floor Request with:
      | User ID    | {dave}                         |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And carol receives Floor Granted
    And carol keeps talking

  @id:tracked-release
  Scenario: the talker's release frees the floor for another group
    When carol sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Idle (24380-6.3.4.4.6 step 4) where:
      | 24380-6.3.4.3.2 step 2 a ii | Floor Indicator | shall include temporary-group |
    When alice sends Floor Request with:
      | User ID    | {bob}                          |
      | Track Info | 0107 756e6b6e6f776e00 00000008 |
    Then alice receives Floor Granted (24380-6.3.4.3.3 step 3 e) where:
      | 24380-6.3.4.4.2 step 1 c | Floor Participant Reference | shall be 8 |
    And carol receives Floor Taken (24380-6.3.4.4.2 step 3) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {bob} |
    And alice talks
    And carol hears alice (24380-6.3.4.4.5 step 4)

  @id:latest-track-info
  Scenario: a grant has the Track Info field of the request that it answers, and not of an earlier one
    Given carol sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And alice receives Floor Idle
    When carol sends Floor Request with:
      | User ID    | {dave}                         |
      | Track Info | 0007 756e6b6e6f776e00 00000007 |
    Then carol receives Floor Granted (24380-6.3.4.3.3 step 3 e) where:
      | 24380-6.3.4.3.3 step 3 d; 24380-6.3.4.4.2 step 1 c | Queueing Capability         | shall be 0 |
      | 24380-6.3.4.3.3 step 3 d; 24380-6.3.4.4.2 step 1 c | Floor Participant Reference | shall be 7 |

  @id:received-track-info @needs:floor-queueing
  Scenario: an answer has the Track Info field of what it answers, and the grant that of the Floor Request
    Only a Floor Request need have the participant's type (6.5.4.2, 6.5.4.4).

    Given alice sends Floor Queue Position Request with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And alice receives Floor Queue Position Info
    And alice sends Floor Request with:
      | User ID    | {bob}                                   |
      | Track Info | 010a 64697370617463686572 0000 00000007 |
    And alice receives Floor Queue Position Info
    When alice sends Floor Queue Position Request with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Queue Position Info (24380-6.3.5.4.7 step 1) where:
      | 24380-6.3.5.4.7 step 1 b | Participant Type | shall be unknown |
    When carol sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Granted (24380-6.3.4.3.2 step 3 d) where:
      | 24380-6.3.4.3.2 step 3 c | Participant Type | shall be dispatcher |

  @id:speech-of-another-group
  Scenario: speech from a function that does not have the talker goes no further
    When alice talks
    Then carol does not hear alice (24380-6.3.5.4.6 step 1)
    When carol talks
    Then alice hears carol (24380-6.3.4.4.5 step 4)

  @id:speech-restarts-t1
  Scenario: speech from the talker's function keeps the floor beyond T1
    When carol talks
    And {T1} passes
    Then alice receives no Floor Idle (24380-6.3.4.4.5 step 2)
    And carol talks
    And alice hears carol (24380-6.3.4.4.5 step 4)

  @id:other-speech-leaves-t1
  Scenario: speech from another function does not
    Given carol sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And alice receives Floor Idle
    When carol sends Floor Request with:
      | User ID    | {dave}                         |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    And carol receives Floor Granted
    And alice keeps talking
    And {T1} passes
    When carol talks
    Then alice does not hear carol (24380-6.3.4.4.3 step 3)

  @id:acknowledgment-without-track-info
  Scenario: a Floor Ack of the function itself, which has no Track Info field, changes nothing
    When alice sends Floor Ack with:
      | Source       | 3 |
      | Message Type | 2 |
    And carol talks
    Then alice hears carol (24380-6.3.4.4.5 step 4)
    And carol receives no Floor Revoke (24380-6.3.4.4.5 step 5)

  @id:tracked-queue @needs:floor-queueing
  Scenario: two participants of one function are queued, and one of them withdraws
    When alice sends Floor Request with:
      | User ID    | {alice}                        |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Queue Position Info (step 8 b) where:
      | 8 b ii  | Floor Participant Reference | shall be 7                    |
      | 8 b iii | Floor Indicator             | shall include temporary-group |
    When alice sends Floor Request with:
      | User ID    | {bob}                          |
      | Track Info | 0107 756e6b6e6f776e00 00000008 |
    Then alice receives Floor Queue Position Info (step 3 a; step 8 b) where:
      | 8 b ii | Floor Participant Reference | shall be 8 |
    When alice sends Floor Queue Position Request with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Queue Position Info (24380-6.3.5.4.7 step 1) where:
      | 24380-6.3.5.4.7 step 1 a | Queue Position Info         | shall be 0 or 1 or 255 |
      | 24380-6.3.5.4.7 step 1 b | Floor Participant Reference | shall be 7             |
    When alice sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Taken (24380-6.3.5.4.5 step 4) where:
      | 24380-6.3.5.4.5 step 4 a | Granted Party's Identity    | shall be {dave} |
      | 24380-6.3.5.4.5 step 4 d | Floor Participant Reference | shall be 7      |
    When carol sends Floor Release with:
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Granted (24380-6.3.5.4.5 step 3; 24380-6.3.4.3.2 step 3 d) where:
      | 24380-6.3.4.3.2 step 3 c | Floor Participant Reference | shall be 8 |
