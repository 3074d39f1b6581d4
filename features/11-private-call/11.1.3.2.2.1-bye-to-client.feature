@clause:11.1.3.2.2.1 @role:participating @needs:private-call
Feature: The participating function tells a client that its private call is over
  It acts alike whether the other user or the controlling function (11.1.4.3.2.1) has ended the call.

  @id:relayed @topology:server
  Scenario: the BYE comes from the participating function
    Given alice and bob are authorised
    And alice calls bob
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives a BYE where:
      |  | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |

  @id:to-callee @topology:participating
  Scenario: the callee gets the BYE with its reason, and the controlling function gets 200
    Given bob is authorised
    And carol is in the partner system
    And the controlling function invites bob on behalf of carol
    And the call is set up with bob
    When the controlling function sends a BYE to bob with:
      | release-reason | not selected for call |
    Then bob receives a BYE (11.1.3.2.2.1; 11.1.4.3.2.1) where:
      |  | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |
      |  | release-reason      | shall be not selected for call                    |
    And the controlling function receives 200 (11.1.3.2.2.1; 11.1.4.3.2.1)

  @id:to-caller @topology:participating @needs:partner-controls-private-calls=true
  Scenario: the caller gets it likewise
    Given alice is authorised
    And bob is in the partner system
    And alice calls bob
    And the call is set up
    When the controlling function sends a BYE to alice
    Then alice receives a BYE (11.1.3.2.2.1; 11.1.4.3.2.1) where:
      |  | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |
    And the controlling function receives 200
