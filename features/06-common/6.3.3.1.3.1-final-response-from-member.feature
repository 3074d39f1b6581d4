@clause:6.3.3.1.3.1 @role:controlling @topology:controlling
Feature: A member's 200 is acknowledged, and starts the session timer
  The simulated member ends a session of 90 s that has had no refresh by then. RFC 4028 allows a refresh at any time
  before that, and no shorter interval, so on real sockets this takes over a minute and a half.

  @id:session-timer @slow @sip
  Scenario: the controlling function refreshes the session when the 200 asks it to
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob answers every INVITE with 200 and:
      | Session-Expires | 90;refresher=uac |
    When alice calls "fire"
    And bob receives an INVITE where:
      |  | Supported | shall include timer   |
      |  | Min-SE    | shall be absent or 90 |
    And the call is set up with bob
    Then alice receives no BYE for 92s (step 1)
    When bob sends a BYE
    Then bob receives 200 (step 1)

  @id:second-200 @sip
  Scenario: a second branch of the INVITE answers too → that 200 is acknowledged as well
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob
    And bob receives an ACK
    When bob answers the INVITE with 200 and:
      | To;tag | second-branch |
    Then bob receives an ACK (RFC 3261 13.2.2.4) where:
      | RFC 3261 13.2.2.4 | To;tag | shall be second-branch |
