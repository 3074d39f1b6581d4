@clause:11.1.3.2.1.1 @role:participating @needs:private-call
Feature: The participating function passes on the BYE of a user in a private call

  @id:relayed @topology:server
  Scenario: the other user's call ends too
    Given alice and bob are authorised
    And alice calls bob
    And the call is set up with bob
    When alice sends a BYE
    Then alice receives 200
    And bob receives a BYE

  @id:from-caller @topology:participating @needs:partner-controls-private-calls=true
  Scenario: the caller's BYE goes to the session at the controlling function
    Given alice is authorised
    And bob is in the partner system
    And alice calls bob
    And the call is set up
    When alice sends a BYE
    Then the controlling function receives a BYE where:
      |  | Request-URI         | shall be {controlling session} |
      |  | P-Asserted-Identity | shall be {participating PSI}   |
    And alice receives 200

  @id:from-callee @topology:participating
  Scenario: so does the callee's
    Given bob is authorised
    And carol is in the partner system
    And the controlling function invites bob on behalf of carol
    And the call is set up with bob
    When bob sends a BYE
    Then the controlling function receives a BYE where:
      |  | Request-URI         | shall be {controlling session}                    |
      |  | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |
    And bob receives 200

  @id:cancel-crosses-answer @topology:participating @needs:partner-controls-private-calls=true @needs:manual-commencement @sip
  Scenario: the call is answered as the caller gives up → the controlling function is not left in it
    If the 200 reaches the caller first, the caller ends the call with a BYE, to the same effect.

    Given alice is authorised
    And bob is in the partner system
    And the controlling function holds every INVITE
    And alice calls bob with:
      | Answer-Mode | Manual |
    And the controlling function answers the INVITE with 180
    And alice receives 180
    When alice sends a CANCEL
    And the controlling function answers the INVITE with 200
    Then alice receives a final response to the INVITE (RFC 3261 9.2)
    And the controlling function receives an ACK (RFC 3261 13.2.2.4)
    And the controlling function receives a BYE (RFC 3261 13.2.2.4)
