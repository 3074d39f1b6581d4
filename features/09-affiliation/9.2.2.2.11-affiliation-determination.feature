@clause:9.2.2.2.11 @role:participating @needs:implicit-affiliation @needs:chat-call
Feature: The participating function determines whether a client is affiliated
  The outcome shows when a client joins a chat group: only one that is not affiliated is affiliated implicitly, and
  only that affiliation is undone by a refusal.

  Background:
    Given a chat group "fire" with affiliated members alice and bob

  @id:affiliated @topology:participating
  Scenario: the client is affiliated → a refused call leaves it so
    Given the controlling function answers every INVITE with 486
    When alice calls "fire"
    And alice receives a refusal
    Then alice is affiliated to "fire" (step 3 a)

  @id:other-client
  Scenario: only another client of the user is affiliated → this one is not, and so is affiliated implicitly
    Given alice2 is another client of alice
    When alice2 calls "fire"
    And the call is set up
    Then alice2 is affiliated to "fire" (step 2)

  @id:other-group
  Scenario: the client is affiliated only to another group → it is not to this one, and so is affiliated implicitly
    Given a chat group "police" with affiliated member bob
    And "police" also has member alice
    When alice calls "police"
    And the call is set up
    Then alice is affiliated to "police" (step 3 c)

  @id:deaffiliated
  Scenario: the client has de-affiliated → it is not affiliated, and so is affiliated implicitly
    Given alice de-affiliates from "fire"
    And alice receives 200
    And alice is not affiliated to "fire"
    When alice calls "fire"
    And the call is set up
    Then alice is affiliated to "fire" (step 3 b)
