@clause:17.3.2.1.1 @role:participating @needs:adhoc-call
Feature: The participating function of the caller in an ad hoc group call
  It identifies and authorises the caller, and relays the INVITE and its answer. Steps written "2xx n" and "refusal n"
  are those for what the controlling function answers.

  Background:
    Given an ad hoc group "rescue" of alice and bob

  @id:call
  Scenario: the call is relayed with its list, under the caller's bound identity
    When alice calls "rescue" with:
      | mcptt-calling-user-id | {bob} |
    Then the controlling function receives an INVITE (step 18) where:
      | 10; 6.3.2.1.3 step 1 | Accept-Contact                 | shall include those in alice's INVITE               |
      | 10; 6.3.2.1.3 step 3 | Supported                      | shall include timer                                 |
      | 10; 6.3.2.1.3 step 4 | P-Asserted-Identity            | shall be {participating PSI}                        |
      | 10; 6.3.2.1.3 step 5 | Contact;+g.3gpp.mcptt          | shall be present                                    |
      | 10; 6.3.2.1.3 step 6 | P-Asserted-Service             | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 10; 6.3.2.1.3 step 7 | resource-lists/list/entry/@uri | shall be {bob}                                      |
      | 10; 6.3.2.1.3 step 8 | session-type                   | shall be adhoc                                      |
      | 10; 6.3.2.1.3 step 8 | mcptt-client-id                | shall be {alice client ID}                          |
      | 10; 6.3.2.1.3 step 8 | mcptt-request-uri              | shall be as in alice's INVITE                       |
      | 7; step 11           | Request-URI                    | shall be {controlling PSI}                          |
      | 2; step 13           | mcptt-calling-user-id          | shall be {alice}                                    |
      | 14                   | sdp/audio/codec                | shall include AMR-WB/16000                          |
    And bob receives an INVITE (step 18) where:
      | 2; step 13 | mcptt-calling-user-id | shall be {alice} |

  @id:answer
  Scenario: the 200 comes from the participating function, with a session identity of its own
    When alice calls "rescue"
    Then alice receives 200 (step 2xx 7) where:
      | 2xx 1      | Require                   | shall include timer                                 |
      | 2xx 1      | Session-Expires           | shall be present                                    |
      | 2xx 1      | Session-Expires;refresher | shall be uac                                        |
      | 2xx 1      | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 2xx 1      | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 1      | Contact;isfocus           | shall be present                                    |
      | 2xx 1      | Supported                 | shall include tdialog, norefersub                   |
      | 2xx 1      | mcptt-calling-group-id    | shall be a SIP URI                                  |
      | 2xx 2      | sdp/audio/codec           | shall include AMR-WB/16000                          |
      | 2xx 4      | P-Asserted-Identity       | shall be {participating PSI}                        |
      | 2xx 5      | Contact                   | shall be a SIP URI                                  |
      | 2xx 5; 4.5 | Contact                   | shall not be as in the controlling function's 200   |

  @id:control-channel @topology:participating @needs:floor-control
  Scenario: the offer and the answer each have an SSRC of the participating function's choice
    When alice calls "rescue"
    Then the controlling function receives an INVITE (step 18) where:
      | 14; 6.3.2.1.1.1 step contents 2 | sdp/control                    | shall occur once                  |
      | 14; 6.3.2.1.1.1 step 3          | sdp/control/fmtp/mc_floor_ssrc | shall be a number                 |
      | 14; 6.3.2.1.1.1 step 3          | sdp/control/fmtp/mc_floor_ssrc | shall not be as in alice's INVITE |
    And alice receives 200 (step 2xx 7) where:
      | 2xx 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                 |
      | 2xx 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall not be as in the controlling function's 200 |

  @id:acknowledged @topology:participating
  Scenario: the controlling function's 200 is acknowledged
    When alice calls "rescue"
    And alice receives 200
    Then the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:unknown-user @sip
  Scenario: a caller with no binding → 404 warning 141
    Given alice is registered but not authorised
    When alice calls "rescue"
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 3)
    And the controlling function receives no INVITE (step 3)
    And bob receives no INVITE (step 3)

  @id:barred-by-policy @needs:refuses-disabled-profile=true @sip
  Scenario: a caller whom local policy bars → 403 warning 184
    Given the user profile of alice has:
      | Status | false |
    When alice calls "rescue"
    Then alice receives 403 with warning "184 user not authorised to make adhoc group calls" (step 4)
    And the controlling function receives no INVITE (step 4)
    And bob receives no INVITE (step 4)

  @id:no-speech-codec @sip
  Scenario: an offer without the MCPTT speech codec → 488
    When alice calls "rescue" with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 5)
    And the controlling function receives no INVITE (step 5)
    And bob receives no INVITE (step 5)

  @id:n6
  Scenario Outline: a second group call where N6 is <limit> → <case>
    Given a prearranged group "fire" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | <limit> |
    And alice calls "fire"
    And the call is set up with carol
    When alice calls "rescue"
    Then alice receives <outcome> (step 6)
    And bob receives <invitation> INVITE (step 6)

    Examples:
      | case     | limit | outcome                                                               | invitation |
      | refused  | 1     | 486 with warning "103 maximum simultaneous MCPTT group calls reached" | no         |
      | accepted | 2     | 200                                                                   | an         |

  @id:counts-towards-n6 @sip
  Scenario: an ad hoc call is itself a group call for N6
    Given an ad hoc group "search" of alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "search"
    And the call is set up with carol
    When alice calls "rescue"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 6)
    And bob receives no INVITE (step 6)

  @id:unknown-controlling-function @needs:adhoc-controlling-function=by-group-id @needs:routes-unknown-groups=false @sip
  Scenario: no controlling function can be determined → 404 warning 142
    Given a group "elsewhere" of an unknown system
    When alice calls "rescue" with:
      | mcptt-request-uri | {elsewhere} |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step 8)
    And bob receives no INVITE (step 8)

  @id:not-authorised
  Scenario Outline: allow-adhoc-group-call is <case> → 403 warning 185
    Given the user profile of alice has:
      | allow-adhoc-group-call | <case> |
    When alice calls "rescue"
    Then alice receives 403 with warning "185 user is not authorised to initiate the adhoc group call" (step 9)
    And the controlling function receives no INVITE (step 9)
    And bob receives no INVITE (step 9)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:answer-mode-dropped
  Scenario Outline: the caller cannot choose how the others answer
    When alice calls "rescue" with:
      | <field> | Manual |
    Then the controlling function receives an INVITE (step 18) where:
      | <step> | <field> | shall be absent |
    And bob receives an INVITE (step 18) where:
      | <step> | <field> | shall not be Manual |

    Examples:
      | case             | field            | step |
      | answer-mode      | Answer-Mode      | 12 a |
      | priv-answer-mode | Priv-Answer-Mode | 12 b |

  @id:functional-alias @topology:participating @needs:functional-alias
  Scenario Outline: the caller's alias is <case> → functional-alias-URI is <forwarded>
    Given a functional alias "driver" for alice
    And a functional alias "guard" for alice
    And alice has activated "driver"
    When alice calls "rescue" with:
      | functional-alias-URI | <used> |
    Then the controlling function receives an INVITE (step 18) where:
      | 15 | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:resource-priority @topology:participating
  Scenario: Resource-Priority is passed on for the controlling function to judge
    When alice calls "rescue" with:
      | Resource-Priority | {normal priority} |
    Then the controlling function receives an INVITE (step 18) where:
      | 16 | Resource-Priority | shall be {normal priority} |

  @id:location @topology:participating
  Scenario: a permitted location report is copied when the floor is requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    When alice calls "rescue" with:
      | sdp/control/fmtp/mc_implicit_request | present      |
      | location-info                        | present      |
      | location-info/Report/@ReportType     | NonEmergency |
    Then the controlling function receives an INVITE (step 18) where:
      | 17 | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
      | 17 | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |

  @id:relayed-answer @topology:participating
  Scenario: the 200 keeps its warnings, answer state and group, and loses its multicast keys
    Given the controlling function answers every INVITE with 200 and:
      | Warning                | 399 peer.example.org "weak signal", 399 peer.example.org "low battery" |
      | P-Answer-State         | Unconfirmed                                                            |
      | mcptt-calling-group-id | {rescue}                                                               |
      | MKFC-GKTPs             | present                                                                |
    When alice calls "rescue"
    Then alice receives 200 (step 2xx 7) where:
      | 2xx 1 | mcptt-calling-group-id | shall be {rescue}                          |
      | 2xx 1 | MKFC-GKTPs             | shall be absent                            |
      | 2xx 3 | Warning                | shall include "weak signal", "low battery" |
      | 2xx 6 | P-Answer-State         | shall be Unconfirmed                       |

  @id:answer-with-warning @topology:participating @needs:floor-control @sip
  Scenario: a 200 that reports another user's refusal still sets the call up
    Given the controlling function answers every INVITE with 200 and:
      | Warning                | 399 peer.example.org "188 user is not allowed to participate in adhoc group call" |
      | mcptt-calling-group-id | {rescue}                                                                          |
    When alice calls "rescue"
    Then alice receives 200 with warning "188 user is not allowed to participate in adhoc group call" (step 2xx 3; step 2xx 7) where:
      | 2xx 1 | Require                        | shall include timer               |
      | 2xx 1 | Session-Expires;refresher      | shall be uac                      |
      | 2xx 1 | Contact;isfocus                | shall be present                  |
      | 2xx 1 | Supported                      | shall include tdialog, norefersub |
      | 2xx 1 | mcptt-calling-group-id         | shall be {rescue}                 |
      | 2xx 2 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                 |
      | 2xx 4 | P-Asserted-Identity            | shall be {participating PSI}      |

  @id:refusal @topology:participating @sip
  Scenario Outline: a refusal with <status> is passed on with its warning
    Given the controlling function answers every INVITE with <status> and:
      | Warning | 399 peer.example.org "186 the MCPTT system do not support adhoc group call" |
    When alice calls "rescue"
    Then alice receives <status> with warning "186 the MCPTT system do not support adhoc group call" (step refusal 2; step refusal 3)

    Examples:
      | case | status |
      | 4xx  | 403    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:bare-refusal @topology:participating
  Scenario Outline: so is a <case> without a warning
    Given the controlling function answers every INVITE with <case>
    When alice calls "rescue"
    Then alice receives <case> (step refusal 1; step refusal 3)

    Examples:
      | case |
      | 403  |
      | 404  |
