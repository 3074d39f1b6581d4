@clause:10.1.2.3.4.2 @role:participating @needs:pre-established-session @topology:participating @needs:chat-call
Feature: A chat group call ends for a user with a pre-established session

  @id:released
  Scenario: the user gets Disconnect, and can join again in the session
    Given a chat group "fire" with affiliated members alice and bob
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up
    When the controlling function sends a BYE to alice
    Then the controlling function receives 200
    And alice receives Disconnect
    And alice receives no BYE
    When alice calls "fire"
    Then alice receives Connect
