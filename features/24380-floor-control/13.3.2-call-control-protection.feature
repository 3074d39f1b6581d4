@clause:24380-13.3.2 @role:participating @needs:pre-established-session @exclusive @needs:signalling-protection @needs:floor-control-protection
Feature: The participating function protects the call control of a pre-established session with the CSK

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |

  @id:call-control
  Scenario: Connect comes under the CSK, and a refusal under it is obeyed
    Bob's user-priority gives the server's offer the mc_priority of his session (TS 24.379 6.3.2.2.5.1).

    Given the entry of bob in "fire" has:
      | user-priority | 5 |
    And bob has a pre-established session
    And bob does not acknowledge Connect
    When alice calls "fire"
    Then bob receives Connect (step 6 A)
    And bob sends Acknowledge with:
      | Reason Code | 1 |
    And bob receives Disconnect (step 6 A; step 6 B)

  @id:call-control-wrong-key
  Scenario: a refusal under another key is ignored
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    And from now on bob sends floor control under a wrong key
    When alice calls "fire"
    And bob receives Connect
    And the stopwatch starts
    And bob sends Acknowledge with:
      | Reason Code | 1 |
    Then after {T55} bob receives Connect (step 6 B)
    And bob receives no Disconnect (step 6 B)
