@clause:4.7.1 @role:participating @role:controlling @needs:private-call
Feature: The key of a private call passes from end to end
  The I_MESSAGE is for the other client alone, so the server passes it on as it is. Only its header is real here.

  @id:key-in-offer @topology:server @topology:controlling
  Scenario: a private call → the called user gets the key from the caller's offer
    Given alice and bob are authorised
    When alice calls bob with:
      | sdp/audio/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And bob receives an INVITE
    Then that message has:
      |                            | sdp/a=key-mgmt  | shall be as in alice's INVITE |
      | 6.3.3.1.1 step composing 2 | sdp/audio/codec | shall include AMR-WB/16000    |

  @id:key-in-answer @topology:server @topology:controlling @needs:first-to-answer-call
  Scenario: a first-to-answer call → the caller gets the key from the answer of whoever took the call
    Given alice, bob and carol are authorised
    And bob and carol hold every INVITE
    When alice calls bob or carol
    And bob answers the INVITE with 200 and:
      | sdp/audio/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    And alice receives 200
    Then that message has:
      |                         | sdp/a=key-mgmt  | shall be as in bob's 200   |
      | 11.1.1.4.2 step first 2 | sdp/audio/codec | shall include AMR-WB/16000 |
