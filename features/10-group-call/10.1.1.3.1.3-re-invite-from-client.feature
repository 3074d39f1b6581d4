@clause:10.1.1.3.1.3 @role:participating
Feature: A re-INVITE from a client in a prearranged group call
  Steps written "2xx n" and "403 n" are those for passing on that response.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice and bob may make emergency and imminent peril calls to "fire"
    And alice calls "fire"
    And the call is set up with bob

  @id:forwarded @topology:participating
  Scenario Outline: an upgrade is passed on with the sender's MCPTT ID
    When <user> upgrades the call to an <priority> call
    Then the controlling function receives a re-INVITE from <user> (step 8) where:
      | 3 | <indicator>           | shall be true                  |
      | 4 | mcptt-calling-user-id | shall be {<user>}              |
      | 7 | Resource-Priority     | shall be {<priority> priority} |

    @needs:emergency-call
    Examples:
      | case      | user  | priority  | indicator     |
      | emergency | alice | emergency | emergency-ind |
      | by-member | bob   | emergency | emergency-ind |

    @needs:imminent-peril-call
    Examples:
      | case           | user  | priority       | indicator         |
      | imminent-peril | alice | imminent peril | imminentperil-ind |

  @id:request @topology:participating @needs:emergency-call @sip
  Scenario: the re-INVITE keeps the client's mcptt-info, and its 200 is acknowledged
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE from alice (step 8) where:
      | 3; 6.3.2.1.9 step 2 | session-type      | shall be prearranged       |
      | 3; 6.3.2.1.9 step 2 | mcptt-request-uri | shall be {fire}            |
      | 3; 6.3.2.1.9 step 2 | mcptt-client-id   | shall be {alice client ID} |
      | 3; 6.3.2.1.9 step 2 | alert-ind         | shall be false             |
      | RFC 4028 7.1        | Supported         | shall include timer        |
    And the controlling function receives an ACK from alice (RFC 3261 13.2.2.4)

  @id:sdp-offer @topology:participating @needs:emergency-call
  Scenario: the offer keeps the participating function in the path of floor control
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE (step 8) where:
      | 5 | sdp/audio            | shall occur once                     |
      | 5 | sdp/audio/codec      | shall include AMR-WB/16000           |
      | 5 | sdp/control/endpoint | shall occur once                     |
      | 5 | sdp/control/endpoint | shall not be as in alice's re-INVITE |

  @id:no-speech-codec @needs:emergency-call @sip
  Scenario: an offer without the MCPTT speech codec → 488
    When alice upgrades the call to an emergency call with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 2)
    And the controlling function receives no re-INVITE (step 2)
    And bob receives no re-INVITE (step 2)

  @id:refused-offer @topology:participating @needs:emergency-call @needs:floor-control
  Scenario: an offer that the controlling function refuses leaves the media as they were
    Given the controlling function answers every re-INVITE with 403
    When alice upgrades the call to an emergency call with:
      | sdp/control/port | 0 |
    And alice receives a refusal
    When the controlling function sends Floor Idle to alice
    Then alice receives Floor Idle (RFC 3261 12.2.2; RFC 3261 14.1)

  @id:accepted @needs:emergency-call
  Scenario: the 200 is built like that to an initial INVITE
    When alice upgrades the call to an emergency call
    Then alice receives 200 (step 2xx 5) where:
      | 2xx 1                     | Require                   | shall include timer                                 |
      | 2xx 1                     | Session-Expires           | shall be present                                    |
      | 2xx 1                     | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 2xx 1                     | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 1                     | Contact;isfocus           | shall be present                                    |
      | 2xx 1                     | Supported                 | shall include tdialog, norefersub                   |
      | 2xx 2                     | sdp/audio                 | shall occur once                                    |
      | 2xx 2                     | sdp/control/endpoint      | shall occur once                                    |
      | 2xx 2                     | sdp/control/endpoint      | shall not be as in the controlling function's 200   |
      | 2xx 4                     | P-Asserted-Identity       | shall be {participating PSI}                        |
      | 2xx 1; 6.3.2.1.5.2 step 2 | Session-Expires;refresher | shall be uac                                        |

  @id:floor-ssrc @needs:emergency-call @needs:floor-control
  Scenario: the offer and the answer name an SSRC for floor control
    When alice upgrades the call to an emergency call
    Then the controlling function receives a re-INVITE from alice (step 8) where:
      | 5; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And alice receives 200 (step 2xx 5) where:
      | 2xx 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:warning-in-answer @topology:participating @needs:emergency-call @sip
  Scenario: a warning in the 200 is passed on
    Given the controlling function answers every re-INVITE with 200 and:
      | Warning | 399 peer.example.org "149 SIP INFO request pending" |
    When alice upgrades the call to an emergency call
    Then alice receives 200 with warning "149 SIP INFO request pending" (step 2xx 3)

  @id:answer-with-warning @topology:participating @needs:emergency-call @needs:floor-control
  Scenario: a 200 with a warning is built like any other
    Given the controlling function answers every re-INVITE with 200 and:
      | Warning | 399 peer.example.org "149 SIP INFO request pending" |
    When alice upgrades the call to an emergency call
    Then alice receives 200 (step 2xx 5) where:
      | 2xx 1; 6.3.2.1.5.2 step 1 | Require                        | shall include timer                                 |
      | 2xx 1; 6.3.2.1.5.2 step 2 | Session-Expires;refresher      | shall be uac                                        |
      | 2xx 1; 6.3.2.1.5.2 step 3 | Contact;+g.3gpp.mcptt          | shall be present                                    |
      | 2xx 1; 6.3.2.1.5.2 step 3 | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 1; 6.3.2.1.5.2 step 3 | Contact;isfocus                | shall be present                                    |
      | 2xx 1; 6.3.2.1.5.2 step 4 | Supported                      | shall include tdialog                               |
      | 2xx 1; 6.3.2.1.5.2 step 5 | Supported                      | shall include norefersub                            |
      | 2xx 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                   |
      | 2xx 4                     | P-Asserted-Identity            | shall be {participating PSI}                        |

  @id:refusal-with-body @topology:participating @needs:emergency-call
  Scenario: a 403 is passed on with its mcptt-info
    Given the controlling function answers every re-INVITE with 403 and:
      | emergency-ind | false |
      | alert-ind     | false |
    When alice upgrades the call to an emergency call
    Then alice receives 403 (step 403 4) where:
      | 403 2 | emergency-ind | shall be false |
      | 403 2 | alert-ind     | shall be false |

  @id:refusal-with-warning @topology:participating @needs:emergency-call @sip
  Scenario: a 403 is passed on with its warning
    Given the controlling function answers every re-INVITE with 403 and:
      | Warning | 399 peer.example.org "150 invalid combinations of data received in MIME body" |
    When alice upgrades the call to an emergency call
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 403 3)
