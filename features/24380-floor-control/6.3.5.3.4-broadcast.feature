@clause:24380-6.3.5.3.4 @role:controlling @needs:floor-control @needs:broadcast-call
Feature: A Floor Request in a broadcast call
  Only the initiator may talk.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice makes a broadcast call to "fire"
    And the call is set up with bob and carol

  @id:idle
  Scenario: a listener asks while the floor is idle → Floor Deny with cause 5
    When bob sends Floor Request
    Then bob receives Floor Deny (step 2) where:
      | 2 a | Reject Cause    | shall be 5              |
      | 2 d | Floor Indicator | shall include broadcast |
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1)

  @id:taken
  Scenario: a listener asks while the initiator talks → Floor Deny
    Clause 6.3.5.4.4 gives cause 5 for a broadcast call, and cause 1 where no priority was negotiated.

    Given alice has the floor
    When bob sends Floor Request
    Then bob receives Floor Deny (24380-6.3.5.4.4) where:
      |  | Reject Cause    | shall be 5 or 1         |
      |  | Floor Indicator | shall include broadcast |
