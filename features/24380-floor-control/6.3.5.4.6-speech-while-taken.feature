@clause:24380-6.3.5.4.6 @role:controlling @needs:floor-control
Feature: Speech from a listener
  It is not passed on, and the sender is told to stop until it sends a Floor Release.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor

  @id:revoked
  Scenario: a listener talks → Floor Revoke with cause 3
    When bob talks
    Then bob receives Floor Revoke (step 2) where:
      | 2 a | Reject Cause | shall be 3 |
    And carol does not hear bob (step 1)
    And alice does not hear bob (step 1)

  @id:revoke-repeated
  Scenario: Floor Revoke comes again after T8, and Floor Taken answers the release
    When bob keeps talking
    And bob receives Floor Revoke
    And the stopwatch starts
    Then after {T8} bob receives Floor Revoke (24380-6.3.5.7.3 step 1) where:
      | 24380-6.3.5.7.3 step 1 a | Reject Cause | shall be 3 |
    When bob sends Floor Release
    Then bob receives Floor Taken (24380-6.3.5.7.4 step 3 a) where:
      | 24380-6.3.5.7.4 step 3 a i   | Granted Party's Identity          | shall be {alice} |
      | 24380-6.3.5.7.4 step 3 a vii | Audio SSRC of Granted Participant | shall be present |
    When alice talks
    And {T8} passes
    Then bob receives no Floor Revoke (24380-6.3.5.7.4 step 3 b)

  @id:request-discarded
  Scenario: until that release, its Floor Request is discarded
    Given bob keeps talking
    And bob receives Floor Revoke
    When bob sends Floor Request
    Then bob receives no Floor Queue Position Info (24380-6.3.5.1 step 1)
    And bob receives no Floor Deny (24380-6.3.5.1 step 1)
