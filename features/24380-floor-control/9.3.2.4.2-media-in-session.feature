@clause:24380-9.3.2.4.2 @role:participating @needs:pre-established-session @needs:floor-control
Feature: Floor control and speech pass through a pre-established session while it has a call

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice and bob have a pre-established session

  @id:end-to-end @topology:server
  Scenario: the caller gets the floor and is heard
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1)
    And bob receives Floor Taken (step 1)
    And alice talks
    And bob hears alice (24380-9.3.2.4.3 step 1)

  @id:implicit-request @topology:server
  Scenario: the floor that a REFER asks for is granted
    When alice calls "fire" with:
      | nested/sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with bob and carol
    And 500ms pass
    And alice talks
    Then bob hears alice (24380-9.3.2.4.3 step 1; 6.4)
    And bob should receive Floor Taken (step 1; 24380-6.3.5.2.2 step 4 a i) where:
      | 6.4 | Granted Party's Identity | shall be {alice} |

  @id:relayed @topology:participating
  Scenario: messages and speech are relayed
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 1)
    When the controlling function sends Floor Granted to alice
    Then alice receives Floor Granted (step 1)
    And alice talks
    And the controlling function hears alice (24380-9.3.2.4.3 step 1)

  @id:after-leaving @topology:server
  Scenario: a member who has left hears no more of the call
    Given alice calls "fire"
    And bob receives Connect
    And the call is set up with bob and carol
    When bob leaves the call by REFER
    And bob receives 200
    When alice has the floor
    And alice talks
    Then carol hears alice (24380-9.3.2.4.3 step 1)
    And bob does not hear alice (24380-9.3.2.4.4 step 4; 24380-9.3.2.1)
    And bob receives no Floor Taken (24380-9.3.2.4.4 step 4; 24380-9.3.2.1)
