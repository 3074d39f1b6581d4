@clause:10.1.1.3.3.1 @role:participating
Feature: A client leaves a prearranged group call
  The BYE itself is checked under 6.3.2.1.6.

  @id:member-leaves
  Scenario: a member's BYE ends that member's part only
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When carol sends a BYE
    Then carol receives 200
    And the controlling function receives a BYE from carol
    And alice receives no BYE
    And bob receives no BYE
