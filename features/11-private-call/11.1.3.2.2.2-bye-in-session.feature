@clause:11.1.3.2.2.2 @role:participating @needs:pre-established-session @needs:private-call
Feature: A private call ends for a user with a pre-established session

  Background:
    Given alice and bob are authorised

  @id:other-user-ends @topology:server
  Scenario Outline: the <case> gets Disconnect, and the session carries the next call
    Given <user> has a pre-established session
    And alice calls bob
    And <user> receives Connect
    And the call is set up with bob
    When <other> sends a BYE
    Then <user> receives Disconnect (step 1; step 3)
    And <user> receives no BYE (step 4)
    When alice calls bob
    Then <user> receives Connect (step 4)

    Examples:
      | case   | user  | other |
      | caller | alice | bob   |
      | callee | bob   | alice |

  @id:answered @topology:participating
  Scenario: the controlling function's BYE is answered without waiting for the client
    Given bob has a pre-established session
    And bob does not acknowledge Disconnect
    And the controlling function invites bob on behalf of alice
    And the call is set up with bob
    When the controlling function sends a BYE to bob
    Then the controlling function receives 200 (step 2)
    And bob receives Disconnect (step 3)
