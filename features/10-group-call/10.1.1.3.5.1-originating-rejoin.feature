@clause:10.1.1.3.5.1 @role:participating
Feature: The participating function of a client that rejoins a prearranged group call
  It treats the INVITE as a new call, but sends it to the session that the client's session identity stands for.

  Rule: The function serves other participants too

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

    @id:not-affiliated @topology:participating
    Scenario: as in a new ordinary call, a member who has de-affiliated is not affiliated again
      Given carol sends a BYE
      And carol receives 200
      And carol de-affiliates from "fire"
      And carol is not affiliated to "fire"
      When carol rejoins "fire"
      And carol receives a final response
      Then carol is not affiliated to "fire" (10.1.1.3.1.1 step 6)

    @id:no-speech-codec
    Scenario: the checks of a new call apply: an offer without the MCPTT speech codec → 488
      Given carol sends a BYE
      And carol receives 200
      When carol rejoins "fire" with:
        | sdp/audio/codec | L16/8000 |
      Then carol receives 488
      And the controlling function receives no INVITE

  @topology:participating
  Rule: It serves only the one who leaves, and the call goes on elsewhere

    Background:
      Given a prearranged group "fire" with affiliated member alice

    @id:only-served-participant
    Scenario: the session identity still leads to the session
      Given alice calls "fire"
      And the call is set up
      And alice sends a BYE
      And alice receives 200
      When alice rejoins "fire"
      Then the controlling function receives an INVITE where:
        |  | Request-URI | shall be {controlling session} |
      And alice receives 200

    @id:after-another-call
    Scenario: it does so after a call in another group
      Given a prearranged group "police" with affiliated member alice
      And alice calls "fire"
      And the call is set up
      And alice sends a BYE
      And alice receives 200
      And the controlling function holds every INVITE
      And alice calls "police"
      And the controlling function answers the INVITE with 200 and:
        | Contact | <{controlling PSI};gr=police>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";isfocus |
      And the call is set up
      And alice sends a BYE
      And alice receives 200
      When alice rejoins "fire"
      Then the controlling function receives an INVITE where:
        |  | Request-URI       | shall be {controlling session} |
        |  | mcptt-request-uri | shall be {fire}                |
