@clause:17.3.3.1.1 @role:participating @needs:adhoc-call
Feature: A client leaves an ad hoc group call
  The BYE itself is checked under 6.3.2.1.6.

  @id:leaves
  Scenario: the BYE is passed on, and ends that user's part
    Given an ad hoc group "rescue" of alice and bob
    And alice calls "rescue"
    And the call is set up with bob
    When bob sends a BYE
    Then bob receives 200
    And the controlling function receives a BYE from bob
    And alice receives a BYE (17.3.3.1.1; 6.3.8.1 step 2)
