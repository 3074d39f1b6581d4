@clause:24380-6.3.4.3.5 @role:controlling @needs:floor-control
Feature: Timer T4 (Inactivity)
  When the floor has been idle for the hang time, TS 24.379 releases the call, unless it is a chat call.

  @id:prearranged
  Scenario: a prearranged call ends T4 after the floor became idle
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | on-network-hang-timer | {T4} |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And 2s pass
    When alice sends Floor Release
    Then after {T4} alice receives a BYE (step 1; 6.3.8.1 step 1)
    And after {T4} bob receives a BYE (step 1; 6.3.8.1 step 1)

  @id:stopped-by-grant
  Scenario: T4 does not run while somebody has the floor
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | on-network-hang-timer | {T4} |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And alice sends Floor Release
    And bob receives Floor Idle
    And bob has the floor
    When bob talks
    And {T4} passes
    Then alice receives no BYE (24380-6.3.4.3.3 step 3 a)
    And alice hears bob (24380-6.3.4.4.5 step 4)

  @id:not-started-by-joining
  Scenario: a member who joins while somebody talks does not start it
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | on-network-hang-timer | {T4} |
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When carol answers the INVITE with 200
    And the call is set up with carol
    And {T4} passes
    Then alice receives no BYE for 1s (24380-6.3.4.3.3 step 3 a; 24380-6.3.5.2.2 step 4 a)
    And alice talks
    And carol hears alice (24380-6.3.4.4.5 step 4)

  @id:private @needs:private-call @exclusive
  Scenario: a private call ends after the hang time of the service configuration
    Given alice and bob are authorised
    And the service configuration has:
      | private-call/hang-time | {T4} |
    And alice calls bob
    And the call is set up with bob
    And alice has the floor
    When alice sends Floor Release
    Then after {T4} bob receives a BYE (step 1; 6.3.8.2 step 1)

  @id:chat @needs:chat-call
  Scenario: a chat call goes on
    Given a chat group "fire" with affiliated members alice and bob
    And the group document of "fire" has:
      | on-network-hang-timer | {T4} |
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And alice has the floor
    When alice sends Floor Release
    And {T4} passes
    Then bob receives no BYE for 1s (6.3.8.1 step 1)
    And bob sends Floor Request
    And bob receives Floor Granted (step 3 b)
