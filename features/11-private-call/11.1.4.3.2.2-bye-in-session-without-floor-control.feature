@clause:11.1.4.3.2.2 @role:participating @needs:pre-established-session @topology:server @needs:private-call
Feature: A private call without floor control ends for a user with a pre-established session

  @id:released
  Scenario: the caller gets Disconnect, and keeps the session
    Given alice and bob are authorised
    And alice has a pre-established session
    And alice calls bob with:
      | nested/sdp/control | absent |
    And the call is set up with bob
    When bob sends a BYE
    Then alice receives Disconnect
    And alice receives no BYE
    When alice calls bob
    Then alice receives Connect
