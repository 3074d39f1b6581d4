@clause:24380-6.5.4.6 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:floor-control
Feature: The controlling function's decisions reach the members
  One with a Track Info field is for one member, and one without for all.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:granted
  Scenario: Floor Granted goes to the requester, and the others get Floor Taken
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    Then alice receives Floor Granted (step 1) where:
      | 1 a   | Duration                | shall be 30      |
      | 1 a   | Message Sequence Number | should be absent |
      | 1 a i | Track Info              | shall be absent  |
    And bob receives Floor Taken (step 2 a) where:
      | 2 d i  | Granted Party's Identity        | shall be {alice}              |
      | 2 d ii | Message Sequence Number         | shall be a number             |
      | 2 d iv | Permission to Request the Floor | shall be absent or 1          |
      | 2 d v  | Acknowledgment required         | shall be false                |
      | 2 e    | Floor Indicator                 | shall include temporary-group |
    And bob receives no Floor Granted (step 1)
    And alice receives no Floor Taken (step 2 a)
    And the controlling function receives no Floor Taken (step 2 a)

  @id:denied
  Scenario: Floor Deny goes to the requester alone
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Deny with:
      | Track Info   | {track} |
      | Reject Cause | 1       |
    Then alice receives Floor Deny (24380-6.5.4.7 step 3) where:
      | 24380-6.5.4.7 step 3   | Reject Cause | shall be 1      |
      | 24380-6.5.4.7 step 2 a | Track Info   | shall be absent |
    And bob receives no Floor Deny (24380-6.5.4.7 step 1)

  @id:revoked
  Scenario: Floor Revoke goes to the talker alone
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
    When the controlling function sends Floor Revoke with:
      | Track Info   | {track} |
      | Reject Cause | 4       |
    Then alice receives Floor Revoke (24380-6.5.4.10 step 3) where:
      | 24380-6.5.4.10 step 3   | Reject Cause | shall be 4      |
      | 24380-6.5.4.10 step 2 a | Track Info   | shall be absent |
    And bob receives no Floor Revoke (24380-6.5.4.10 step 1)
    And alice talks
    And the controlling function hears alice (24380-6.5.5.4.7 step 3)

  @id:taken-and-idle
  Scenario: Floor Taken and Floor Idle go to all, and the function acknowledges them itself
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
      | Acknowledgment required  | true                    |
    Then alice receives Floor Taken (24380-6.5.4.9 step 2 c) where:
      | 24380-6.5.4.9 step 2 a   | Acknowledgment required  | shall be false  |
      | 24380-6.5.4.9 step 2 c i | Granted Party's Identity | shall be {dave} |
    And bob receives Floor Taken (24380-6.5.4.9 step 2 c)
    And the controlling function receives Floor Ack (24380-6.5.4.9 step 2 e) where:
      | 24380-6.5.4.9 step 2 e i  | Source       | shall be 3 |
      | 24380-6.5.4.9 step 2 e ii | Message Type | shall be 2 |
    When the controlling function sends Floor Idle with:
      | Acknowledgment required | true |
    Then alice receives Floor Idle (24380-6.5.4.8 step 2 b) where:
      | 24380-6.5.4.8 step 2 a     | Acknowledgment required | shall be false    |
      | 24380-6.5.4.8 step 2 b i B | Message Sequence Number | shall be a number |
    And bob receives Floor Idle (24380-6.5.4.8 step 2 b)
    And the controlling function receives Floor Ack (24380-6.5.4.8 step 2 c) where:
      | 24380-6.5.4.8 step 2 c i  | Source       | shall be 3 |
      | 24380-6.5.4.8 step 2 c ii | Message Type | shall be 5 |

  @id:own-sequence
  Scenario: the sequence numbers are the function's own
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And alice receives Floor Taken
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave} |
      | Message Sequence Number  | 400    |
    Then alice receives Floor Taken (24380-6.5.4.9 step 2 c) where:
      | 24380-6.5.4.9 step 2 c ii | Message Sequence Number increase | shall be at least 1 |

  @id:for-one-member
  Scenario Outline: <message> with a Track Info field goes to that member alone
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends <message> with:
      | Track Info | {track} |
    Then alice receives <message> (<clause> step 1) where:
      | <clause> step 1 b | Track Info | shall be absent |
    And bob receives no <message> (<clause> step 1 a)

    Examples:
      | case  | message     | clause        |
      | idle  | Floor Idle  | 24380-6.5.4.8 |
      | taken | Floor Taken | 24380-6.5.4.9 |

  @id:talker-loses-permission
  Scenario Outline: <message> for the talker alone ends the permission to talk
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
    When the controlling function sends <message> with:
      | Track Info | {track} |
    Then alice receives <message> (<clause> step 1)
    When alice talks
    Then the controlling function does not hear alice (<clause> step 3)

    Examples:
      | case  | message     | clause          |
      | idle  | Floor Idle  | 24380-6.5.5.4.5 |
      | taken | Floor Taken | 24380-6.5.5.4.6 |

  @id:member-has-left
  Scenario: Floor Granted for a member who has left goes to no other
    Given "fire" also has affiliated member carol
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And alice sends a BYE
    And alice receives 200
    When the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    Then bob receives no Floor Granted (step 1)
    And alice receives no Floor Granted (24380-6.5.3 step 1)
    When bob sends Floor Request
    Then the controlling function receives Floor Request (24380-6.5.4.2 step 1)

  @id:for-nobody
  Scenario: Floor Granted without a Track Info field names no member, and goes to none
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends Floor Granted with:
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    Then alice receives no Floor Granted (step 1)
    And bob receives no Floor Granted (step 1)
    When bob sends Floor Request
    Then the controlling function receives Floor Request (24380-6.5.4.2 step 1)

  @id:no-acknowledgment
  Scenario: the function does not acknowledge a Floor Idle that does not ask for it
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends Floor Idle
    Then alice receives Floor Idle (24380-6.5.4.8 step 2 b)
    And the controlling function receives no Floor Ack (24380-6.5.4.8 step 2 c)

  @id:talker-among-all
  Scenario Outline: <message> for all ends the talker's permission too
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
    When the controlling function sends <message>
    Then alice receives <message> (<clause> step 1)
    When alice talks
    Then the controlling function does not hear alice (<clause> step 3)

    Examples:
      | case  | message     | clause          |
      | idle  | Floor Idle  | 24380-6.5.5.4.5 |
      | taken | Floor Taken | 24380-6.5.5.4.6 |

  @id:talker-keeps-permission
  Scenario Outline: <message> for another member does not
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
    And bob receives Floor Taken
    When bob sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {other track} |
    And the controlling function sends <message> with:
      | Track Info | {other track} |
    Then bob receives <message> (<step>)
    When alice talks
    Then the controlling function hears alice (24380-6.5.5.4.2 step 1)

    Examples:
      | case   | message     | step                 |
      | denied | Floor Deny  | 24380-6.5.4.7 step 3 |
      | taken  | Floor Taken | 24380-6.5.4.9 step 1 |

  @id:broadcast @needs:broadcast-call
  Scenario: in a broadcast call the others are told not to ask for the floor
    Given alice makes a broadcast call to "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    When the controlling function sends Floor Granted with:
      | Track Info      | {track}                    |
      | Duration        | 30                         |
      | Floor Priority  | 1                          |
      | Floor Indicator | broadcast, temporary-group |
    Then bob receives Floor Taken (step 2 a) where:
      | 2 d iii | Permission to Request the Floor | shall be 0              |
      | 2 e     | Floor Indicator                 | shall include broadcast |

  @id:late-answer
  Scenario: a member who answers while another member has the floor is not granted it too
    Given bob holds every INVITE
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When bob answers the INVITE with 200
    And bob receives an ACK
    Then bob receives no Floor Granted (step 1; 24380-6.5.5.2.2 step 1)
    And alice talks
    And the controlling function hears alice (24380-6.5.5.4.2 step 1)

  @id:listener-leaves
  Scenario: the talker keeps the permission when another member leaves
    Given "fire" also has affiliated member carol
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice, bob and carol
    And alice sends Floor Request
    And the controlling function receives Floor Request where:
      |  | Track Info | is noted as {track} |
    And the controlling function sends Floor Granted with:
      | Track Info      | {track}                 |
      | Duration        | 30                      |
      | Floor Priority  | 1                       |
      | Floor Indicator | normal, temporary-group |
    And alice receives Floor Granted
    When carol sends a BYE
    And carol receives 200
    And alice talks
    Then the controlling function hears alice (24380-6.5.3; 24380-6.5.5.4.2 step 1)
