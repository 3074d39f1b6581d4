@clause:8.2.2 @role:participating @needs:pre-established-session
Feature: Establishing a pre-established session

  Background:
    Given alice is authorised

  @id:accepted
  Scenario: the 200 identifies the session and the participating function
    When alice establishes a pre-established session
    Then alice receives 200 (step 11) where:
      | 8; step 9 a | Contact             | shall be a SIP URI                                    |
      | 9 b         | P-Asserted-Identity | shall be {participating PSI} or {pre-established PSI} |
      | 9 c         | Supported           | shall include norefersub                              |
      | 9 e         | sdp/audio/codec     | shall include AMR-WB/16000                            |
      | 9 e         | sdp/control         | shall occur once                                      |

  @id:common-header-fields
  Scenario: the 200 is built like that of a call
    When alice establishes a pre-established session
    Then alice receives 200 (step 9) where:
      | 6.3.2.1.5.2 step 1   | Require                   | shall include timer                                 |
      | 6.3.2.1.5.2 step 2   | Session-Expires;refresher | shall be uac                                        |
      | 6.3.2.1.5.2 step 3 a | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 6.3.2.1.5.2 step 3 b | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6.3.2.1.5.2 step 3 c | Contact;isfocus           | shall be present                                    |
      | 6.3.2.1.5.2 step 4   | Supported                 | shall include tdialog                               |

  @id:resource-share @needs:sharing-by-core=true
  Scenario: the 200 has a sharing rule for each stream
    When alice establishes a pre-established session
    Then alice receives 200 (step 4) where:
      | 9 d A | Resource-Share                 | shall be media-sharing     |
      | 9 d B | Resource-Share/origin          | shall be session-initiator |
      | 9 d C | Resource-Share;timestamp       | shall be present           |
      | 9 d D | Resource-Share/new-sharing-key | shall occur 2 times        |
      | 9 d D | Resource-Share/directionality  | shall occur 2 times        |
      | 9 d D | Resource-Share/directionality  | shall be UL-DL             |

  @id:ice
  Scenario: each stream has a candidate that answers connectivity checks
    When alice establishes a pre-established session
    Then alice receives 200 (step 11) where:
      | 9 e | sdp/audio/a=candidate   | shall be present |
      | 9 e | sdp/control/a=candidate | shall be present |
      | 9 e | sdp/a=ice-ufrag         | shall be present |
      | 9 e | sdp/a=ice-pwd           | shall be present |
    And the connectivity checks of alice succeed (step 10; step 12)

  @id:unallocated-psi @sip
  Scenario: a PSI that is not allocated → 404
    When alice establishes a pre-established session with:
      | Request-URI | {unallocated PSI} |
    Then alice receives 404 (step 1; 6.3.7.1)
    When alice has a pre-established session

  @id:not-authorised
  Scenario: a user with no MCPTT ID → 403 warning 100
    Given erin is registered but not authorised
    When erin establishes a pre-established session
    Then erin receives 403 with warning "100 function not allowed due to <detailed reason>" (step 2)

  @id:no-binding @needs:sharing-by-core=true
  Scenario Outline: <fault> → 403 warning 100
    When alice establishes a pre-established session with:
      | Feature-Caps | <caps> |
    Then alice receives 403 with warning "100 function not allowed due to pre-established session not supported" (step 4; step 5)

    Examples:
      | case        | fault                         | caps                                 |
      | no-token    | no registration token         | *                                    |
      | other-token | the token of no registered UE | *;+g.3gpp.registration-token="other" |

  @id:no-speech-codec @sip
  Scenario: an offer without the MCPTT speech codec → 488
    When alice establishes a pre-established session with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 6)
    When alice has a pre-established session
