@clause:10.1.2.3.1.1 @role:participating @needs:chat-call
Feature: The participating function of a user who joins a chat group
  It identifies the user, applies the user's limits, affiliates the user if need be, and relays the INVITE and its answer.
  Plain numbers are the first list of steps; "INVITE n" is that for the outgoing request, "2xx n" that for success,
  and "refusal n" that for failure.

  Background:
    Given a chat group "fire" with affiliated members alice and bob

  @id:join
  Scenario: the request reaches the controlling function and is answered
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | INVITE 2    | session-type          | shall be chat                     |
      | INVITE 2    | mcptt-request-uri     | shall be {fire}                   |
      | INVITE 3    | Request-URI           | shall be {controlling PSI}        |
      | 2; INVITE 4 | mcptt-calling-user-id | shall be {alice}                  |
      | INVITE 5    | sdp/audio/codec       | shall include AMR-WB/16000        |
      | INVITE 5    | sdp/control/endpoint  | shall occur once                  |
      | INVITE 5    | sdp/control/endpoint  | shall not be as in alice's INVITE |
    And alice receives 200 (step 2xx 8) where:
      | 2xx 3 | sdp/audio/codec      | shall include AMR-WB/16000                        |
      | 2xx 3 | sdp/control/endpoint | shall occur once                                  |
      | 2xx 3 | sdp/control/endpoint | shall not be as in the controlling function's 200 |
    And the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:request @topology:participating
  Scenario: the INVITE names the participating function and the service, and keeps what the client said
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | INVITE 2; 6.3.2.1.3 step 1 | Accept-Contact        | shall include those in alice's INVITE          |
      | INVITE 2; 6.3.2.1.3 step 3 | Supported             | shall include timer                            |
      | INVITE 2; 6.3.2.1.3 step 4 | P-Asserted-Identity   | shall be {participating PSI}                   |
      | INVITE 2; 6.3.2.1.3 step 5 | Contact;+g.3gpp.mcptt | shall be present                               |
      | INVITE 2; 6.3.2.1.3 step 6 | P-Asserted-Service    | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | INVITE 2; 6.3.2.1.3 step 8 | mcptt-client-id       | shall be {alice client ID}                     |

  @id:floor-ssrc @needs:floor-control
  Scenario: the offer and the answer name an SSRC for floor control
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | INVITE 5; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And alice receives 200 (step 2xx 8) where:
      | 2xx 3; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:claimed-identity @topology:participating
  Scenario: the MCPTT ID comes from the binding, whatever the body claims
    When alice calls "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | 2; INVITE 4 | mcptt-calling-user-id | shall be {alice} |

  @id:unknown-user @sip
  Scenario: a user with no binding → 404 warning 141
    Given "fire" also has member carol
    And carol is registered but not authorised
    When carol calls "fire"
    Then carol receives 404 with warning "141 user unknown to the participating function" (step 2a)
    And the controlling function receives no INVITE (step 2a)

  @id:not-authorised @needs:refuses-disabled-profile=true @sip
  Scenario: a user whom local policy bars → 403 warning 108
    Given the user profile of alice has:
      | Status | false |
    When alice calls "fire"
    Then alice receives 403 with warning "108 user not authorised to make chat group calls" (step 3)
    And the controlling function receives no INVITE (step 3)

  @id:no-speech-codec @sip
  Scenario: an offer without the MCPTT speech codec → 488
    When alice calls "fire" with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 4)
    And the controlling function receives no INVITE (step 4)

  @id:n6-reached @sip
  Scenario: one group call more than N6 → 486 warning 103
    Given a chat group "police" with affiliated members alice and bob
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "fire"
    And the call is set up
    When alice calls "police"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 5)
    And the controlling function receives no INVITE (step 5)

  @id:within-n6
  Scenario: as many group calls as N6 are allowed
    Given a chat group "police" with affiliated members alice and bob
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 2 |
    And alice calls "fire"
    And the call is set up
    When alice calls "police"
    Then alice receives 200 (step 5) where:
      | 2xx 3 | sdp/audio | shall be present |

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: joining affiliates a member who was not affiliated
    Given "fire" also has member carol
    When carol calls "fire"
    Then carol receives 200 (step 2xx 8)
    And carol is affiliated to "fire" (step 6; step 2xx 7)

  @id:n2-reached @needs:implicit-affiliation
  Scenario: a join that needs one affiliation more than N2 → 486 warning 102
    Given a chat group "police" with affiliated member bob
    And "police" also has member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice calls "police"
    Then alice receives 486 with warning "102 too many simultaneous affiliations" (step 7)
    And the controlling function receives no INVITE (step 7)

  @id:within-n2 @needs:implicit-affiliation
  Scenario: a join that needs the last affiliation of N2 is allowed
    Given a chat group "police" with affiliated member bob
    And "police" also has member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    When alice calls "police"
    Then alice receives 200 (step 7)
    And alice is affiliated to "police" (step 6)

  @id:affiliated-at-n2
  Scenario: a user at N2 can join a group that is one of those affiliations
    Given the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice calls "fire"
    Then alice receives 200 (step 7) where:
      | 2xx 3 | sdp/audio | shall be present |

  @id:unknown-controlling-function @needs:routes-unknown-groups=false
  Scenario: a group with no known controlling function → 404 warning 142
    Given a group "elsewhere" of an unknown system
    When alice calls "elsewhere" with:
      | session-type | chat |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step INVITE 1)

  @id:location @topology:participating
  Scenario Outline: a location report is copied
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | <request>    |
      | location-info                        | present      |
      | location-info/Report/@ReportType     | NonEmergency |
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | <step> | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
      | <step> | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |

    Examples:
      | case          | request | step       |
      | plain         | absent  | INVITE 6 b |
      | floor-request | present | INVITE 8   |

  @id:resource-priority @topology:participating
  Scenario Outline: a priority request is passed on with its Resource-Priority
    Given alice may make <priority> calls to "fire"
    When alice makes an <priority> call to "fire"
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | INVITE 2 | <indicator>       | shall be true                  |
      | INVITE 7 | Resource-Priority | shall be {<priority> priority} |

    @needs:emergency-call
    Examples:
      | case      | priority  | indicator     |
      | emergency | emergency | emergency-ind |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       | indicator         |
      | imminent-peril | imminent peril | imminentperil-ind |

  @id:alert-indicator @topology:participating @needs:emergency-call
  Scenario: an emergency call without an alert still says so
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then the controlling function receives an INVITE (step INVITE 9) where:
      | INVITE 2; 6.3.2.1.3 step 8 | alert-ind | shall be false |

  @id:answer
  Scenario: the 200 names the focus and starts the session timer
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 2                     | Require                   | shall include timer                                 |
      | 2xx 2                     | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 2xx 2                     | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 2                     | Contact;isfocus           | shall be present                                    |
      | 2xx 2                     | Supported                 | shall include tdialog, norefersub                   |
      | 2xx 2; 2xx 10             | Session-Expires           | shall be present                                    |
      | 2xx 2; 6.3.2.1.5.2 step 2 | Session-Expires;refresher | shall be uac                                        |

  @id:asserted-identity
  Scenario: the 200 comes from the participating function
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 5 | P-Asserted-Identity | shall be {participating PSI} |

  @id:session-identity
  Scenario: the 200 has a session identity of the participating function
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 6      | Contact | shall be a SIP URI                                |
      | 2xx 6; 4.5 | Contact | shall not be as in the controlling function's 200 |

  @id:multicast-keys-dropped @topology:participating
  Scenario: multicast floor control keys in the 200 are not passed on
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire}  |
      | MKFC-GKTPs             | present |
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 2 | MKFC-GKTPs | shall be absent |

  @id:answer-with-body @topology:participating
  Scenario: mcptt-info in the 200 is copied
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire} |
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 2; 6.3.2.1.5.2 step 7 | mcptt-calling-group-id | shall be {fire} |

  @id:warning-in-answer @topology:participating @sip
  Scenario: a warning in the 200 is passed on
    Given the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "149 SIP INFO request pending" |
    When alice calls "fire"
    Then alice receives 200 with warning "149 SIP INFO request pending" (step 2xx 4)

  @id:answer-with-warning @topology:participating @needs:floor-control
  Scenario Outline: a 200 with warning <code> is built like any other
    Given the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "<code> <text>" |
    When alice calls "fire"
    Then alice receives 200 with warning "<code> <text>" (step 2xx 4) where:
      | 2xx 2; 6.3.2.1.5.2 step 1 | Require                        | shall include timer                                 |
      | 2xx 2; 6.3.2.1.5.2 step 2 | Session-Expires;refresher      | shall be uac                                        |
      | 2xx 2; 6.3.2.1.5.2 step 3 | Contact;+g.3gpp.mcptt          | shall be present                                    |
      | 2xx 2; 6.3.2.1.5.2 step 3 | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2xx 2; 6.3.2.1.5.2 step 3 | Contact;isfocus                | shall be present                                    |
      | 2xx 2; 6.3.2.1.5.2 step 4 | Supported                      | shall include tdialog                               |
      | 2xx 2; 6.3.2.1.5.2 step 5 | Supported                      | shall include norefersub                            |
      | 2xx 3; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                   |
      | 2xx 5                     | P-Asserted-Identity            | shall be {participating PSI}                        |

    Examples:
      | case         | code | text                     |
      | regrouped    | 148  | group is regrouped       |
      | info-pending | 149  | SIP INFO request pending |

  @id:refusal-with-warning @topology:participating
  Scenario: a refusal is passed on with its warning
    Given the controlling function answers every INVITE with 486 and:
      | Warning | 399 peer.example.org "122 too many participants" |
    When alice calls "fire"
    Then alice receives 486 with warning "122 too many participants" (step refusal 2; step refusal 3)

  @id:refusal-with-body @topology:participating
  Scenario Outline: a refusal that says <indicator> false is not turned into its opposite
    No step copies the body of a refusal, so it may be left out.

    Given the controlling function answers every INVITE with 403 and:
      | emergency-ind     | <emergency> |
      | alert-ind         | <emergency> |
      | imminentperil-ind | <peril>     |
    And alice may make <priority> calls to "fire"
    When alice makes an <priority> call to "fire"
    Then alice receives 403 (step refusal 3) where:
      | refusal 3 | emergency-ind     | shall be absent or false |
      | refusal 3 | alert-ind         | shall be absent or false |
      | refusal 3 | imminentperil-ind | shall be absent or false |

    @needs:emergency-call
    Examples:
      | case      | priority  | indicator     | emergency | peril  |
      | emergency | emergency | emergency-ind | false     | absent |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       | indicator         | emergency | peril |
      | imminent-peril | imminent peril | imminentperil-ind | absent    | false |

  @id:no-document @topology:participating
  Scenario: a refusal for want of the group document keeps its status and warning
    Given the controlling function answers every INVITE with 404 and:
      | Warning | 399 peer.example.org "113 group document does not exist" |
    When alice calls "fire"
    Then alice receives 404 with warning "113 group document does not exist" (step refusal 2; step refusal 3)

  @id:refusal @topology:participating @sip
  Scenario Outline: a refusal of any class is passed on
    Given the controlling function answers every INVITE with <status>
    When alice calls "fire"
    Then alice receives <status> (step refusal 1; step refusal 3)

    Examples:
      | case | status |
      | 4xx  | 480    |
      | 5xx  | 500    |
      | 6xx  | 603    |
      | busy | 486    |

  @id:implicit-affiliation-cancelled @topology:participating @needs:implicit-affiliation
  Scenario: a refused join leaves no affiliation behind
    Given "fire" also has member carol
    And the controlling function answers every INVITE with 403
    And carol calls "fire"
    And carol receives 403
    When carol subscribes to the affiliations of carol
    Then carol receives a NOTIFY (9.2.2.2.5) where:
      | refusal 4 | pidf//affiliation[@group={fire}] | shall be absent |
