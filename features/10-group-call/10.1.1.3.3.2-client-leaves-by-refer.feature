@clause:10.1.1.3.3.2 @role:participating @needs:pre-established-session
Feature: A client leaves a prearranged group call and keeps its pre-established session

  @id:leaves
  Scenario: the call ends, and the session carries the next
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When alice leaves the call by REFER
    Then alice receives 200
    And the controlling function receives a BYE from alice
    And bob receives a BYE (10.1.1.3.3.2; 6.3.8.1 step 2)
    And alice receives no BYE
    When alice calls "fire"
    Then alice receives Connect (24380-9.3.2.4.4 step 4)
