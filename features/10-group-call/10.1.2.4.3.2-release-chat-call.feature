@clause:10.1.2.4.3.2 @role:controlling @needs:chat-call
Feature: The controlling function releases a chat group call
  The release policy is that of 6.3.8.1. A first participant who waits alone is not judged.

  @id:one-left
  Scenario: the last participant gets a BYE when the others have left
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    And carol sends a BYE
    And carol receives 200
    When bob sends a BYE
    Then alice receives a BYE (10.1.2.4.3.2; 6.3.8.1 step 2)
