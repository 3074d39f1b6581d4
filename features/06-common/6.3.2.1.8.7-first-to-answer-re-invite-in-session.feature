@clause:6.3.2.1.8.7 @role:participating @needs:pre-established-session @topology:participating @needs:private-call @needs:first-to-answer-call @needs:partner-controls-private-calls=true
Feature: The re-INVITE that brings the caller the key of a first-to-answer call

  @id:key
  Scenario: the key in the answer is passed on, and Connect waits for the client
    Given alice is authorised
    And bob and carol are in the partner system
    And alice has a pre-established session
    And alice holds every re-INVITE
    And the controlling function answers every INVITE with 200 and:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    When alice calls bob or carol
    Then alice receives a re-INVITE (step 1; 11.1.1.3.1.2 step 200 3 b) where:
      | 1   | Call-ID         | shall be as in alice's INVITE               |
      | 2 a | sdp/audio/codec | shall include AMR-WB/16000                  |
      | 2 a | sdp/control     | shall occur once                            |
      | 2 b | sdp/a=key-mgmt  | shall be mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And alice receives no Connect (11.1.1.3.1.2 step 200 3 c)
    When alice answers the re-INVITE with 200
    Then alice receives Connect (11.1.1.3.1.2 step 200 3 c)

  @id:key-refused @sip
  Scenario: a client that refuses the re-INVITE gets no Connect
    Given alice is authorised
    And bob and carol are in the partner system
    And alice has a pre-established session
    And alice holds every re-INVITE
    And the controlling function answers every INVITE with 200 and:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And alice calls bob or carol
    And alice receives a re-INVITE
    When alice answers the re-INVITE with 488
    Then alice receives no Connect (11.1.1.3.1.2 step 200 3 c)

  @id:ended-meanwhile
  Scenario: a call that ends before the client has answered the re-INVITE is not connected
    Given alice is authorised
    And bob and carol are in the partner system
    And alice has a pre-established session
    And alice holds every re-INVITE
    And the controlling function answers every INVITE with 200 and:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And alice calls bob or carol
    And alice receives a re-INVITE
    When the controlling function sends a BYE
    Then the controlling function receives 200 (6.3.2.2.8.2 step 2)
    And alice receives Disconnect (24380-9.3.2.4.5 step 2)
    And alice receives no Connect (11.1.1.3.1.2 step 200 3 c)
