@clause:24380-6.3.5.3.8 @role:controlling @needs:floor-control
Feature: Speech while the floor is idle

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol

  @id:after-release
  Scenario: from the user who has released the floor → Floor Revoke with cause 3
    Given alice has the floor
    And alice sends Floor Release
    And alice receives Floor Idle
    When alice talks
    Then alice receives Floor Revoke (step 2) where:
      | 2 a | Reject Cause | shall be 3 |
    And bob does not hear alice (step 1)

  @id:never-permitted
  Scenario: from anyone else, it is discarded
    When bob talks
    Then alice does not hear bob (24380-6.3.5.1 step 2)
    And alice sends Floor Request
    And alice receives Floor Granted (24380-6.3.5.1 step 3)

  @id:not-revoked
  Scenario: a user who has released no floor of its own is not revoked, and may ask for it
    Given bob sends Floor Release
    And bob receives Floor Idle
    When bob talks
    Then bob receives no Floor Revoke (24380-6.3.5.1 step 3)
    And bob sends Floor Request
    And bob receives Floor Granted (24380-6.3.5.3.4 step 1)
