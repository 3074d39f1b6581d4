@clause:24380-6.5.4.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:floor-control
Feature: A member's floor control messages go on to the controlling function
  The Track Info field says whose they are.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:floor-request
  Scenario: a Floor Request gains the user's identity and a Track Info field
    Given the entry of alice in "fire" has:
      | user-priority    | 3          |
      | participant-type | dispatcher |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends Floor Request with:
      | Floor Priority | 2 |
    Then the controlling function receives Floor Request (step 1) where:
      | 1 a     | Floor Priority              | shall be 2              |
      | 1 c i   | Queueing Capability         | shall be 0 or 1         |
      | 1 c ii  | Participant Type            | shall be dispatcher     |
      | 1 c iii | Floor Participant Reference | shall occur once        |
      | 1 d     | User ID                     | shall be {alice}        |
      |         | Floor Participant Reference | is noted as {reference} |
    When bob sends Floor Request
    Then the controlling function receives Floor Request (step 1) where:
      | 1 c ii                          | Participant Type            | shall be unknown         |
      | 1 c iii; 24380-6.5.2.2 step 2 a | Floor Participant Reference | shall not be {reference} |

  @id:nested-track-info
  Scenario: a Track Info field that is there already is extended, and cut back on the way down
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends Floor Request with:
      | Track Info | 0007 756e6b6e6f776e00 00000007 |
    Then the controlling function receives Floor Request (step 1) where:
      | 1 b | Floor Participant Reference | shall occur 2 times |
      | 1 b | Floor Participant Reference | shall include 7     |
      |     | Track Info                  | is noted as {track} |
    When the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    Then alice receives Floor Granted (24380-6.5.4.6 step 1) where:
      | 24380-6.5.4.6 step 1 a ii | Floor Participant Reference | shall be 7 |

  @id:floor-release
  Scenario: a Floor Release has the same reference
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info                  | is noted as {track}     |
      |  | Floor Participant Reference | is noted as {reference} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When alice sends Floor Release
    Then the controlling function receives Floor Release (24380-6.5.4.3 step 1) where:
      | 24380-6.5.4.3 step 1 c ii | Floor Participant Reference | shall be {reference} |

  @id:queue-position @needs:floor-queueing
  Scenario: the queue position is asked for and told through the function
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And alice receives Floor Taken
    And alice sends Floor Request
    And the controlling function receives Floor Request
    When alice sends Floor Queue Position Request
    Then the controlling function receives Floor Queue Position Request (24380-6.5.4.4 step 1) where:
      | 24380-6.5.4.4 step 1 c i  | Queueing Capability         | shall be 1          |
      | 24380-6.5.4.4 step 1 c ii | Floor Participant Reference | shall occur once    |
      |                           | Track Info                  | is noted as {track} |
    When the controlling function sends Floor Queue Position Info with:
      | Track Info          | {track} |
      | Queue Position Info | 2       |
    Then alice receives Floor Queue Position Info (24380-6.5.4.11 step 3) where:
      | 24380-6.5.4.11 step 3   | Queue Position Info | shall be 2      |
      | 24380-6.5.4.11 step 2 a | Track Info          | shall be absent |
    And bob receives no Floor Queue Position Info (24380-6.5.4.11 step 1)

  @id:floor-ack
  Scenario: a member's Floor Ack is passed on
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Granted with:
      | Track Info              | {track}                 |
      | Duration                | 30                      |
      | Floor Priority          | 1                       |
      | Floor Indicator         | normal, temporary-group |
      | Acknowledgment required | true                    |
    Then the controlling function receives Floor Ack (24380-6.5.4.5 step 1) where:
      | 24380-6.5.4.5 step 1 c | Floor Participant Reference | shall occur once |

  @id:queue-survives-split @needs:floor-queueing
  Scenario: a request that is still queued at a split is served afterwards
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And alice receives Floor Taken
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Queue Position Info with:
      | Track Info          | {track} |
      | Queue Position Info | 1       |
    And alice receives Floor Queue Position Info
    When the controlling function sends a BYE
    Then alice should receive Floor Granted (step 2; 24380-6.3.2.3)
    And the controlling function receives 200 (10.1.1.5.2.4 step 2)

  @id:queue-follows-talker @needs:floor-queueing
  Scenario: a request that is queued behind a member's is granted when that one releases the floor after a split
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    And alice keeps talking
    And bob sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {queued} |
    And the controlling function sends Floor Queue Position Info with:
      | Track Info          | {queued} |
      | Queue Position Info | 1        |
    And bob receives Floor Queue Position Info
    And bob sends Floor Queue Position Request
    And the controlling function receives Floor Queue Position Request
    And the controlling function sends a BYE
    And the controlling function receives 200
    When alice sends Floor Release
    Then bob receives Floor Granted (step 2; 24380-6.3.2.3; 24380-6.3.4.3.2 step 3 d)
    And alice receives no Floor Granted (24380-6.5.4.6 step 3)

  @id:idle-empties-queue @needs:floor-queueing
  Scenario Outline: a request from before a Floor Idle for <whom> is not served after a split
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And bob sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Idle with:
      | <field> | <value> |
    And bob receives Floor Idle
    When the controlling function sends a BYE
    And the controlling function receives 200
    Then bob receives no Floor Granted (24380-6.5.4.8 step 3)
    When alice sends Floor Request
    Then alice receives Floor Granted (24380-6.5.4.8 step 3; 24380-6.3.2.3)

    Examples:
      | case | whom       | field                   | value   |
      | all  | all        | Message Sequence Number | 500     |
      | one  | its member | Track Info              | {track} |

  @id:no-procedure
  Scenario: a message that no participant may send is discarded
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends Floor Taken with:
      | Granted Party's Identity | {alice} |
    Then the controlling function receives no Floor Taken (24380-6.5.5.1 step 1)
    And bob receives no Floor Taken (24380-6.5.5.1 step 1)
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 1)

  @id:without-queueing
  Scenario: the request of a member who has no queueing says so, and is not kept for a split
    Given alice answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 1) where:
      | 1 c i | Queueing Capability | shall be 0 |
    When the controlling function sends a BYE
    And the controlling function receives 200
    Then alice receives no Floor Granted (step 2; 24380-6.3.2.3)

  @id:settled-before-split @needs:floor-queueing
  Scenario Outline: a request that was <case> is not served after a split
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And <sender> sends <message> with:
      | <field> | <value> |
    And <receiver> receives <message>
    When the controlling function sends a BYE
    And the controlling function receives 200
    Then alice receives no Floor Granted (<step>)
    When bob sends Floor Request
    Then bob receives Floor Granted (<step>; 24380-6.3.2.3)

    Examples:
      | case      | sender                   | message       | field      | value   | receiver                 | step                 |
      | withdrawn | alice                    | Floor Release | User ID    | {alice} | the controlling function | 24380-6.5.4.3 step 2 |
      | denied    | the controlling function | Floor Deny    | Track Info | {track} | alice                    | 24380-6.5.4.7 step 4 |

  @id:unexpected-floor-ack
  Scenario: a Floor Ack that nothing has asked for is not passed on
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When alice sends Floor Ack with:
      | Source       | 0 |
      | Message Type | 1 |
    Then the controlling function receives no Floor Ack (24380-6.5.5.5.2 step 1)
    When alice sends Floor Release
    Then the controlling function receives Floor Release (24380-6.5.5.5.2 step 2; 24380-6.5.5.4.3 step 1)

  @id:second-floor-ack
  Scenario: nor is a second one for the same message
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Deny with:
      | Track Info              | {track} |
      | Reject Cause            | 1       |
      | Acknowledgment required | true    |
    Then the controlling function receives Floor Ack (24380-6.5.5.3.6 step 2; 24380-6.5.5.5.2 step 1 a) where:
      | 24380-6.5.4.5 step 1 a | Message Type | shall be 3 |
    When alice sends Floor Ack with:
      | Source       | 0 |
      | Message Type | 3 |
    Then the controlling function receives no Floor Ack (24380-6.5.5.5.2 step 1 b)

  @id:ack-for-release
  Scenario: the talker's Floor Release is acknowledged through the function
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When alice sends Floor Release with:
      | Acknowledgment required | true |
    Then the controlling function receives Floor Release (24380-6.5.5.4.3 step 1) where:
      |  | Track Info | is noted as {release} |
    And the controlling function sends Floor Ack with:
      | Source       | 2         |
      | Message Type | 4         |
      | Track Info   | {release} |
    And alice receives Floor Ack (24380-6.5.5.4.4 step 1) where:
      | 24380-6.5.5.4.4 step 1 | Message Type | shall be 4 |
    And bob receives no Floor Ack (24380-6.5.5.4.4 step 1)
