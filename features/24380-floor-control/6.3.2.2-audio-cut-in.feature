@clause:24380-6.3.2.2 @role:controlling @needs:floor-control @needs:floor-audio-cut-in
Feature: Audio cut-in
  In such a group each request takes the floor from the talker, whatever its priority, and with no grace period.

  @id:cut-in
  Scenario: a request of the default priority takes the floor at once
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | mcptt-on-network-audio-cut-in | true |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Request
    Then alice receives Floor Revoke (24380-6.3.4.4.7 step 2 d) where:
      | 24380-6.3.4.4.7 step 2 c | Reject Cause | shall be 4 |
    And after 0s bob receives Floor Granted (24380-6.3.4.5.1)
    And bob talks
    And carol hears bob
