@clause:17.3.5.1.1 @role:participating @needs:adhoc-call
Feature: The participating function of a client that changes the participants of an ad hoc group call
  Steps written "2xx n", "403 n" and "refusal n" are those for passing on that response.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol
    And an ad hoc group "reserve" of dave
    And erin is registered but not authorised
    And the user profile of alice has:
      | allow-to-modify-adhoc-group-call-participants-info | true |
    And alice calls "rescue"
    And the call is set up with bob and carol

  @id:forwarded
  Scenario: the re-INVITE is passed on with its list and the sender's MCPTT ID
    When alice adds dave to the call
    Then the controlling function receives a re-INVITE from alice (step 5; step 10) where:
      | 6         | session-type                   | shall be adhoc                       |
      | 6         | mcptt-client-id                | shall be {alice client ID}           |
      | 6         | mcptt-request-uri              | shall be as in alice's re-INVITE     |
      | 2; step 7 | mcptt-calling-user-id          | shall be {alice}                     |
      | 8         | sdp/audio/codec                | shall include AMR-WB/16000           |
      | 8         | sdp/control/endpoint           | shall not be as in alice's re-INVITE |
      | 9         | resource-lists/list/entry/@uri | shall be {dave}                      |
      | 9         | resource-lists/list/entry/@uri | shall contain ;method=INVITE         |
    And alice receives 200 (step 2xx 5) where:
      | 2xx 1 | Require                  | shall include timer                                 |
      | 2xx 1 | Session-Expires          | shall be present                                    |
      | 2xx 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 2xx 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 1 | Contact;isfocus          | shall be present                                    |
      | 2xx 1 | Supported                | shall include tdialog, norefersub                   |
      | 2xx 2 | sdp/audio                | shall occur once                                    |
      | 2xx 4 | P-Asserted-Identity      | shall be {participating PSI}                        |

  @id:control-channel @topology:participating @needs:floor-control
  Scenario: the offer and the answer keep the control channel, with the participating function's SSRC
    When alice adds dave to the call
    Then the controlling function receives a re-INVITE from alice (step 10) where:
      | 8; 6.3.2.1.1.1 step contents 2 | sdp/control                    | shall occur once  |
      | 8; 6.3.2.1.1.1 step 3          | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And alice receives 200 (step 2xx 5) where:
      | 2xx 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:session-timer
  Scenario: both legs keep their session timer
    When alice adds dave to the call with:
      | Session-Expires;refresher | uac |
    Then the controlling function receives a re-INVITE from alice (step 10) where:
      | 5; RFC 4028 7.4 | Supported | shall include timer |
    And alice receives 200 (step 2xx 5) where:
      | 2xx 1; RFC 4028 9 | Session-Expires;refresher | shall be uac |

  @id:acknowledged @topology:participating
  Scenario: the controlling function's 200 is acknowledged
    When alice adds dave to the call
    And alice receives 200
    Then the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:unknown-user @sip
  Scenario: a public user identity with no binding → 404 warning 141
    When alice adds dave to the call with:
      | P-Asserted-Identity | <{erin IMPU}> |
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 2; step 3)
    And the controlling function receives no re-INVITE (step 3)
    And dave receives no INVITE (step 3)

  @id:no-speech-codec
  Scenario: an offer without the MCPTT speech codec → 488
    When alice adds dave to the call with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 4)
    And the controlling function receives no re-INVITE (step 4)
    And dave receives no INVITE (step 4)

  @id:warning-in-answer @topology:participating @sip
  Scenario: a warning in the 200 is passed on
    Given the controlling function answers every re-INVITE with 200 and:
      | Warning | 399 peer.example.org "weak signal" |
    When alice adds dave to the call
    Then alice receives 200 (step 2xx 5) where:
      | 2xx 3 | Warning | shall include "weak signal" |

  @id:forbidden @topology:participating @sip
  Scenario: a 403 is passed on with its warning and its mcptt-info
    Given the controlling function answers every re-INVITE with 403 and:
      | Warning                | 399 peer.example.org "189 maximum number of allowed adhoc group participants exceeded" |
      | mcptt-calling-group-id | {rescue}                                                                               |
    When alice adds dave to the call
    Then alice receives 403 with warning "189 maximum number of allowed adhoc group participants exceeded" (step 403 3; step 403 4) where:
      | 403 2 | mcptt-calling-group-id | shall be {rescue} |

  @id:forbidden-without-warning @topology:participating @sip
  Scenario: a 403 that has no warning keeps its mcptt-info too
    Given the controlling function answers every re-INVITE with 403 and:
      | adhoc-emergency-ind | false |
      | imminentperil-ind   | false |
    When alice adds dave to the call
    Then alice receives 403 (step 403 1; step 403 4) where:
      | 403 2 | adhoc-emergency-ind | shall be false |
      | 403 2 | imminentperil-ind   | shall be false |

  @id:refusal @topology:participating @sip
  Scenario Outline: a refusal with <status> is passed on with its warning
    Given the controlling function answers every re-INVITE with <status> and:
      | Warning | 399 peer.example.org "weak signal" |
    When alice adds dave to the call
    Then alice receives <status> (step refusal 1; step refusal 3) where:
      | refusal 2 | Warning | shall include "weak signal" |

    Examples:
      | case | status |
      | 4xx  | 488    |
      | 5xx  | 500    |
      | 6xx  | 603    |
