@clause:8.4.2.2 @role:participating @needs:pre-established-session @needs:releases-session-at-log-off=true
Feature: The participating function releases a pre-established session
  The clause names no occasion, so these need a server that does it when the user logs off.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has a pre-established session

  @id:idle
  Scenario: the client gets a BYE in the session's dialog
    When alice logs off
    Then alice receives a BYE (step 2; step 4) where:
      | 4 | Call-ID | shall be as in alice's INVITE |

  @id:in-call @sip
  Scenario: the user is taken out of the call in the session
    Given alice calls "fire"
    And the call is set up with bob
    When alice logs off
    Then the controlling function receives a BYE from alice (step 1 b; step 1 e) where:
      | 1 c | Request-URI         | shall be {controlling session}                    |
      | 1 d | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |
    And bob receives a BYE (step 1; 6.3.8.1 step 2)
    And alice receives a BYE (step 4) where:
      | 4 | Call-ID | shall be as in alice's INVITE |
