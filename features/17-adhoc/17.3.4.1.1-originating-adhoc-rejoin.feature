@clause:17.3.4.1.1 @role:participating @needs:adhoc-call
Feature: The participating function of a client that rejoins an ad hoc group call
  It treats the INVITE as a new call, but sends it to the session that the client's session identity stands for.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:rejoin
  Scenario Outline: the <case> user rejoins the session that it left
    Given alice calls "rescue"
    And the call is set up with bob and carol
    And <user> sends a BYE
    And <user> receives 200
    When <user> rejoins "rescue"
    Then the controlling function receives an INVITE where:
      |  | Request-URI           | shall be {controlling session} |
      |  | session-type          | shall be adhoc                 |
      |  | mcptt-calling-user-id | shall be {<user>}              |
    And <user> receives 200 where:
      |  | Contact;isfocus | shall be present |
      |  | sdp/audio       | shall be present |
    And bob receives no INVITE

    Examples:
      | case    | user  |
      | invited | carol |

    @topology:participating
    Examples:
      | case    | user  |
      | calling | alice |

  @id:no-speech-codec
  Scenario: the checks of a new call apply: an offer without the MCPTT speech codec → 488
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When carol sends a BYE
    And carol receives 200
    When carol rejoins "rescue" with:
      | sdp/audio/codec | L16/8000 |
    Then carol receives 488 (17.3.4.1.1; 17.3.2.1.1 step 5)
    And the controlling function receives no INVITE

  @id:refusal @topology:participating
  Scenario: the controlling function's refusal is passed on with its warning
    Given alice calls "rescue"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And the controlling function answers every INVITE with 403 and:
      | Warning | 399 peer.example.org "120 user is not affiliated to this group" |
    When carol rejoins "rescue"
    Then carol receives 403 with warning "120 user is not affiliated to this group" (17.3.4.1.1; 17.3.2.1.1 step refusal 2; 17.3.2.1.1 step refusal 3)
