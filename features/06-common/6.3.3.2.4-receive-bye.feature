@clause:6.3.3.2.4 @role:controlling
Feature: A BYE at the controlling function
  The sender leaves, and the release policy (6.3.8.1) decides whether the call goes on.
  A NOTIFY for a change may be held back for five seconds (RFC 4575 3.9).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:call-goes-on
  Scenario: one of three leaves, and the others stay
    Given "fire" also has affiliated member carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When carol sends a BYE
    Then carol receives 200 (step 2; 10.1.1.4.3)
    And alice receives no BYE (step 3)
    And bob receives no BYE (step 3)

  @id:call-is-released
  Scenario: one of two leaves, and the other is released
    Given alice calls "fire"
    And the call is set up with bob
    When bob sends a BYE
    Then bob receives 200 (step 2; 10.1.1.4.3)
    And alice receives a BYE (step 4 a; 10.1.1.4.3)

  @id:mcptt-info
  Scenario: the mcptt-info body of the BYE is copied into the one that releases the call
    Given alice calls "fire"
    And the call is set up with bob
    When bob sends a BYE with:
      | mcptt-client-id | {bob client ID} |
    Then alice receives a BYE (step 4 a) where:
      |  | mcptt-client-id | shall be {bob client ID} |

  @id:subscribers-are-told @needs:conference-event
  Scenario: a subscriber to the conference events learns who left
    Given "fire" also has affiliated member carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY where:
      |  | Event | shall be conference |
    When carol sends a BYE
    And 5s pass
    Then alice receives a NOTIFY (step 5) where:
      |  | Event                                          | shall be conference                              |
      |  | conference-info                                | shall be present                                 |
      |  | conference-info//user[@entity={carol}]//status | shall be absent or disconnected or disconnecting |
