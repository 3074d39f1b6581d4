@clause:10.1.2.4.3.3 @role:controlling @needs:chat-call
Feature: Remove one participant from a chat group call

  @id:de-affiliation
  Scenario: a participant who de-affiliates gets a BYE, and the others stay
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    When carol de-affiliates from "fire"
    Then carol receives a BYE
    And alice receives no BYE
    And bob receives no BYE
