@clause:24380-6.3.5.4.5 @role:controlling @needs:floor-control
Feature: A Floor Release from a listener
  It withdraws a queued request, and does nothing to the talker.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |

  @id:without-queueing
  Scenario: it is acknowledged, and answered with Floor Taken
    Given bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Release with:
      | Acknowledgment required | true |
    Then bob receives Floor Ack (step 1) where:
      | 1 a | Message Type | shall be 4 |
      | 1 b | Source       | shall be 2 |
    And bob receives Floor Taken (step 2) where:
      | 2 a | Granted Party's Identity          | shall be {alice}    |
      | 2 b | Message Sequence Number increase  | shall be at least 1 |
      | 2 g | Audio SSRC of Granted Participant | shall be present    |
    And carol receives no Floor Idle (step 3)

  @id:leaves-queue @needs:floor-queueing
  Scenario: a queued request is removed
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Floor Request
    And bob receives Floor Queue Position Info
    When bob sends Floor Release
    Then bob receives Floor Taken (step 4) where:
      | 4 a | Granted Party's Identity          | shall be {alice}    |
      | 4 e | Message Sequence Number increase  | shall be at least 1 |
      | 4 g | Audio SSRC of Granted Participant | shall be present    |
    When alice sends Floor Release
    Then bob receives no Floor Granted (step 3)
    And bob receives Floor Idle (step 3)
