@clause:17.3.3.2.1 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: A client leaves an ad hoc group call and keeps its pre-established session

  @id:leaves
  Scenario: the call ends, and the session carries the next
    Given an ad hoc group "rescue" of alice and bob
    And alice has a pre-established session
    And alice calls "rescue"
    And the call is set up with bob
    When alice leaves the call by REFER
    Then alice receives 200
    And the controlling function receives a BYE from alice
    And bob receives a BYE (17.3.3.2.1; 6.3.8.1 step 2)
    And alice receives no BYE
    When alice calls "rescue"
    Then alice receives Connect (17.3.2.2.1 step 200 1)
