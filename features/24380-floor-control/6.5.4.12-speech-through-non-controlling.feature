@clause:24380-6.5.4.12 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:floor-control
Feature: Speech passes through the non-controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:from-other-groups
  Scenario: every member hears what the controlling function sends
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And the controlling function talks
    Then alice hears the controlling function (step 1)
    And bob hears the controlling function (step 1)

  @id:late-answer
  Scenario: a member who answers while another group talks hears it, and is not told that the floor is idle
    Given bob holds every INVITE
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice
    And the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave}                  |
      | Message Sequence Number  | 500                     |
      | Floor Indicator          | normal, temporary-group |
    And alice receives Floor Taken
    When bob answers the INVITE with 200
    And bob receives an ACK
    Then bob receives no Floor Idle (24380-6.5.5.2.2 step 1)
    And the controlling function talks
    And bob hears the controlling function (step 1)

  @id:from-talker
  Scenario: the member who has the floor is heard by the controlling function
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
    When alice talks
    Then the controlling function hears alice (24380-6.5.4.13 step 1; 24380-6.5.5.4.2 step 1)
    And alice does not hear alice (step 1)
    And alice receives no Floor Revoke (24380-6.5.5.4.2 step 2)

  @id:without-permission
  Scenario: another member's speech is stopped
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When bob talks
    Then bob receives Floor Revoke (24380-6.5.5.3.9 step 1) where:
      | 24380-6.5.5.3.9 step 1 a | Reject Cause | shall be 3 |
    And the controlling function does not hear bob (24380-6.5.5.3.9)
    And alice does not hear bob (24380-6.5.5.3.9)
    When bob sends Floor Release with:
      | Acknowledgment required | true |
    Then bob receives Floor Ack (24380-6.5.5.3.10 step 2 a i)
    And the controlling function receives no Floor Release (24380-6.5.5.3.10 step 2)

  @id:released-without-acknowledgment
  Scenario: the Floor Release that ends such speech needs no Floor Ack, and goes no further
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And bob talks
    And bob receives Floor Revoke
    When bob sends Floor Release
    Then the controlling function receives no Floor Release (24380-6.5.5.3.10 step 2)
    And bob receives no Floor Ack (24380-6.5.5.3.10 step 2 a)

  @id:request-after-revoke
  Scenario: a member whose speech was stopped may still ask for the floor
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And bob talks
    And bob receives Floor Revoke
    When bob sends Floor Request
    Then the controlling function receives Floor Request (24380-6.5.5.3.9 step 3; 24380-6.5.5.3.4 step 1)

  @id:receive-only-member-releases
  Scenario: a member who may only listen is stopped likewise, and its Floor Release is acknowledged
    Given the entry of bob in "fire" has:
      | on-network-recvonly | present |
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And bob talks
    And bob receives Floor Revoke
    When bob sends Floor Release with:
      | Acknowledgment required | true |
    Then bob receives Floor Ack (24380-6.5.5.3.10 step 2 a i)
    And bob receives no Floor Deny (24380-6.5.5.3.10 step 2)
