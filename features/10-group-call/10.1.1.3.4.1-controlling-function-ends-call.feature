@clause:10.1.1.3.4.1 @role:participating @topology:participating
Feature: The controlling function ends a client's part in a prearranged group call
  The BYE itself is checked under 6.3.2.2.8.1.

  @id:member-removed
  Scenario: the BYE reaches that member only
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When the controlling function sends a BYE to carol
    Then carol receives a BYE
    And the controlling function receives 200
    And alice receives no BYE
    And bob receives no BYE
