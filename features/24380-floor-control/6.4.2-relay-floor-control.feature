@clause:24380-6.4.2 @role:participating @topology:participating @needs:floor-control
Feature: The participating function passes on floor control messages
  It changes only the SSRC, to the one that the next receiver chose.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:to-the-server
  Scenario: from the caller to the floor control server
    Given the controlling function answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_floor_ssrc | 3003 |
    And alice calls "fire"
    And the call is set up with bob
    When alice sends Floor Request with:
      | Floor Priority  | 4                |
      | Floor Indicator | normal, queueing |
    Then the controlling function receives Floor Request (step 1) where:
      | 1   | Floor Priority  | shall be 4                        |
      | 1   | Floor Indicator | shall consist of normal, queueing |
      | 1 a | SSRC            | shall be 3003                     |

  @id:to-the-caller
  Scenario: from the floor control server to the caller, and her acknowledgment back
    Given alice calls "fire" with:
      | sdp/control/fmtp/mc_floor_ssrc | 1001 |
    And the call is set up with bob
    When the controlling function sends Floor Granted to alice with:
      | Acknowledgment required           | true |
      | Duration                          | 30   |
      | Floor Priority                    | 4    |
      | Audio SSRC of Granted Participant | 7007 |
    Then alice receives Floor Granted (step 2) where:
      | 2   | Acknowledgment required           | shall be true |
      | 2   | Duration                          | shall be 30   |
      | 2   | Audio SSRC of Granted Participant | shall be 7007 |
      | 2 a | SSRC                              | shall be 1001 |
    And the controlling function receives Floor Ack (step 1) where:
      | 1 | Message Type | shall be 1 |
      | 1 | Source       | shall be 0 |
    And bob receives no Floor Granted (step 2)

  @id:called-user
  Scenario: to and from a called user
    Given bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_floor_ssrc | 2002 |
    And the controlling function invites bob on behalf of alice in "fire" with:
      | sdp/control/fmtp/mc_floor_ssrc | 3003 |
    And the call is set up with bob
    When the controlling function sends Floor Taken to bob with:
      | Granted Party's Identity | {alice} |
      | Message Sequence Number  | 9       |
    Then bob receives Floor Taken (step 2) where:
      | 2   | Granted Party's Identity | shall be {alice} |
      | 2   | Message Sequence Number  | shall be 9       |
      | 2 a | SSRC                     | shall be 2002    |
    When bob sends Floor Request
    Then the controlling function receives Floor Request (step 1) where:
      | 1 a | SSRC | shall be 3003 |
