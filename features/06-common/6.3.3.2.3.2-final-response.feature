@clause:6.3.3.2.3.2 @role:controlling @topology:controlling
Feature: The controlling function's 200 to an INVITE
  A client sees the participating function's 200 instead (6.3.2.1.5.2).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:session-timer
  Scenario: the caller is to refresh the session
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 2 | Session-Expires           | shall be at least 90 |
      | 2 | Session-Expires;refresher | shall be uac         |
      | 3 | Require                   | shall include timer  |

  @id:asserted-identity
  Scenario: the controlling function asserts its PSI
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 4 | P-Asserted-Identity | shall be {controlling PSI} |

  @id:contact
  Scenario: Contact names the focus, and the session that the members are invited to
    When alice calls "fire"
    And bob receives an INVITE where:
      |  | Contact | is noted as {session} |
    Then alice receives 200 (step 1) where:
      | 5   | Contact                  | shall be a SIP URI                                  |
      | 5   | Contact                  | shall be {session}                                  |
      | 6 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 6 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6 c | Contact;isfocus          | shall be present                                    |

  @id:warnings
  Scenario: the warnings in a member's answer reach the caller
    Given bob answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "weak signal", 399 peer.example.org "low battery" |
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 7 | Warning | shall include "weak signal", "low battery" |

  @id:option-tags
  Scenario: Supported lists the extensions for REFER
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 8  | Supported | shall include tdialog     |
      | 9  | Supported | shall include norefersub  |
      | 10 | Supported | shall include explicitsub |
      | 10 | Supported | shall include nosub       |

  @id:without-required-member @needs:floor-control @sip
  Scenario: a 200 with warning 111 is built in the same way
    6.3.3.3 cites 6.3.3.2.2 for it, which is taken to mean this clause.

    Given "fire" also has affiliated member carol
    And the entry of bob in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And bob holds every INVITE
    When alice calls "fire"
    And {TNG1} passes
    And alice receives 200 with warning "111"
    Then that message has:
      | 2                  | Session-Expires;refresher      | shall be uac                                          |
      | 3                  | Require                        | shall include timer                                   |
      | 4                  | P-Asserted-Identity            | shall be {controlling PSI}                            |
      | 6 a                | Contact;+g.3gpp.mcptt          | shall be present                                      |
      | 6 b                | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
      | 6 c                | Contact;isfocus                | shall be present                                      |
      | 8; step 9; step 10 | Supported                      | shall include tdialog, norefersub, explicitsub, nosub |
      | 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                     |

  @id:too-many-members @needs:floor-control @sip
  Scenario: so is one with warning 122
    Given "fire" also has affiliated members carol and dave
    And the entry of bob in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-max-participant-count                           | 2   |
      | on-network-timeout-for-acknowledgement-of-required-members | 30s |
    When alice calls "fire"
    And alice receives 200 with warning "122"
    Then that message has:
      | 2                  | Session-Expires;refresher      | shall be uac                                          |
      | 3                  | Require                        | shall include timer                                   |
      | 4                  | P-Asserted-Identity            | shall be {controlling PSI}                            |
      | 6 a                | Contact;+g.3gpp.mcptt          | shall be present                                      |
      | 6 b                | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
      | 6 c                | Contact;isfocus                | shall be present                                      |
      | 8; step 9; step 10 | Supported                      | shall include tdialog, norefersub, explicitsub, nosub |
      | 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                     |

  @id:info-pending @needs:floor-control @needs:emergency-call @needs:emergency-alert @sip
  Scenario: so is one with warning 149
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And alice receives 200 with warning "149"
    Then that message has:
      | 2                  | Session-Expires;refresher      | shall be uac                                          |
      | 3                  | Require                        | shall include timer                                   |
      | 4                  | P-Asserted-Identity            | shall be {controlling PSI}                            |
      | 6 a                | Contact;+g.3gpp.mcptt          | shall be present                                      |
      | 6 b                | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
      | 6 c                | Contact;isfocus                | shall be present                                      |
      | 8; step 9; step 10 | Supported                      | shall include tdialog, norefersub, explicitsub, nosub |
      | 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                     |

  @id:refresh-by-update @topology:controlling @sip
  Scenario: a server that allows UPDATE takes one as the caller's refresh, and the call goes on
    Given alice calls "fire"
    And alice receives 200 where:
      |  | Allow | shall include UPDATE |
    And bob receives an ACK
    When alice sends an UPDATE with:
      | Supported       | timer              |
      | Session-Expires | 3600;refresher=uac |
      | sdp             | absent             |
    Then alice receives 200 (step 2; RFC 4028 9) where:
      | RFC 3311 5.2 | sdp | should be absent |
    And bob receives no BYE (RFC 4028 10)
    When alice sends a BYE
    Then bob receives a BYE (6.3.8.1 step 2)

  @id:refresh-with-offer @sip
  Scenario: an UPDATE that repeats the offer gets an answer
    Given alice calls "fire"
    And alice receives 200 where:
      |  | Allow | shall include UPDATE |
    And bob receives an ACK
    When alice sends an UPDATE with:
      | sdp | present |
    Then alice receives 200 (step 2; RFC 4028 9) where:
      | RFC 3311 5.2 | sdp/audio/codec | shall include AMR-WB/16000 |

  @id:refresh-by-re-invite @needs:private-call
  Scenario: the caller refreshes a private call by re-INVITE, and the call goes on
    Given alice calls bob
    And the call is set up with bob
    When alice sends a re-INVITE
    Then alice receives 200 (step 2; RFC 4028 9) where:
      | RFC 3264 8 | sdp/audio/codec | shall include AMR-WB/16000 |
    And bob receives no BYE (RFC 4028 10)

  @id:refresher-handed-over @needs:private-call
  Scenario: a refresh that asks the controlling function to refresh from now on is not overridden
    Given alice calls bob
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | Session-Expires | 3600;refresher=uas |
    Then alice receives a final response where:
      | RFC 4028 9 | Session-Expires;refresher | shall be absent or uas |
    When alice sends a BYE
    Then bob receives a BYE (6.3.8.2 step 3)

  @id:refresh-without-offer @needs:private-call @needs:floor-control @sip
  Scenario: a re-INVITE without an offer gets one or is refused, and speech goes on
    Given alice calls bob
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | sdp | absent |
    Then alice receives a final response (RFC 3261 14.2)
    When alice sends Floor Request
    Then alice receives Floor Granted (RFC 3261 14.1; RFC 3261 14.2)
    And alice talks
    And bob hears alice (RFC 3261 14.1; RFC 3261 14.2)

  @id:out-of-order
  Scenario: a re-INVITE with a lower sequence number than the INVITE's → 500, and the call goes on
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | CSeq | 0 INVITE |
    Then alice receives 500 (RFC 3261 12.2.2)
    And bob receives no BYE (RFC 3261 12.2.2)

  @id:options-in-dialog @sip
  Scenario: an OPTIONS in the dialog of that 200 is answered, and changes nothing
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends an OPTIONS
    Then alice receives 200 (RFC 3261 11.2)
    And bob receives no BYE (RFC 3261 11.2)
    When alice sends a BYE
    Then bob receives a BYE (6.3.8.1 step 2)

  @id:refer-without-target @malformed @sip
  Scenario: a REFER in that dialog with no Refer-To is refused, whether or not the server takes REFER there
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends a REFER
    Then alice receives a refusal (RFC 3515 2.4.2; RFC 3261 8.2.1)
