@clause:10.1.1.3.5.1 @role:participating
Feature: The participating function of a client that rejoins a prearranged group call
  It treats the INVITE as a new call, but sends it to the session that the client's session identity stands for.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol

  @id:member
  Scenario: an invited member rejoins the session that it left
    Given carol sends a BYE
    And carol receives 200
    When carol rejoins "fire"
    Then the controlling function receives an INVITE where:
      |  | Request-URI           | shall be {controlling session} |
      |  | mcptt-calling-user-id | shall be {carol}               |
    And carol receives 200 where:
      |  | Contact;isfocus | shall be present |
      |  | sdp/audio       | shall be present |
    And bob receives no INVITE

  @id:caller @topology:participating
  Scenario: the caller rejoins by the session identity of its 200
    Given alice sends a BYE
    And alice receives 200
    When alice rejoins "fire"
    Then the controlling function receives an INVITE where:
      |  | Request-URI           | shall be {controlling session} |
      |  | mcptt-calling-user-id | shall be {alice}               |
    And alice receives 200

  @id:no-speech-codec
  Scenario: the checks of a new call apply: an offer without the MCPTT speech codec → 488
    Given carol sends a BYE
    And carol receives 200
    When carol rejoins "fire" with:
      | sdp/audio/codec | L16/8000 |
    Then carol receives 488
    And the controlling function receives no INVITE
