@clause:10.1.1.4.4.3 @role:controlling
Feature: Remove one participant from a group call
  A participant who de-affiliates from the group is taken out of its call, which goes on for the others.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:de-affiliation
  Scenario: a participant who de-affiliates gets a BYE
    Given alice calls "fire"
    And the call is set up with bob and carol
    When carol de-affiliates from "fire"
    Then carol receives a BYE (10.1.1.4.4.3; 6.3.3.1.5 step 3)
    And alice receives no BYE
    And bob receives no BYE

  @id:other-group
  Scenario: a participant who de-affiliates from another group stays
    Given a prearranged group "police" with affiliated member carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When carol de-affiliates from "police"
    And carol is not affiliated to "police"
    Then carol receives no BYE

  @id:other-client
  Scenario: a participant stays when the same user de-affiliates at another client
    Given alice2 is another client of alice
    And alice2 affiliates to "fire"
    And alice2 is affiliated to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    When alice2 de-affiliates from "fire"
    And alice2 is not affiliated to "fire"
    Then alice receives no BYE (10.1.1.4.4.3; 6.3.6 step 5)
