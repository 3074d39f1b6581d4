@clause:10.1.1.3.1.1 @role:participating
Feature: The participating function of the caller in a prearranged group call
  It identifies the caller, applies the caller's limits, and relays the INVITE and its answer.
  The clause has four lists of steps. Plain numbers are the first; "INVITE n" is that for the outgoing request,
  "2xx n" that for success, and "refusal n" that for failure.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:call
  Scenario: a call reaches the group and is answered
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | INVITE 3 | Request-URI           | shall be {controlling PSI} |
      | INVITE 5 | mcptt-calling-user-id | shall be {alice}           |
      | INVITE 6 | sdp/audio             | shall be present           |
    And bob receives an INVITE (step INVITE 10) where:
      | 2; INVITE 5 | mcptt-calling-user-id | shall be {alice} |
    And alice receives 200 (step 2xx 8) where:
      | 2xx 3 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 2xx 2 | Session-Expires | shall be present           |
    And the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:display-name @without:no-display-name @topology:server
  Scenario: the caller is recognised when P-Asserted-Identity has a display name
    The IMS core asserts the identity as a name and a URI, as RFC 3325 allows.

    When alice calls "fire"
    Then alice receives 200 (step 2; RFC 3325 9.1)
    And bob receives an INVITE (step 2) where:
      | 2 | mcptt-calling-user-id | shall be {alice} |

  @id:claimed-identity
  Scenario: the caller's MCPTT ID comes from the binding, whatever the body claims
    Given "fire" also has affiliated member carol
    When alice calls "fire" with:
      | mcptt-calling-user-id | {carol} |
    Then bob receives an INVITE (step INVITE 10) where:
      | 2; INVITE 5 | mcptt-calling-user-id | shall be {alice} |

  @id:unknown-user @sip
  Scenario: a caller with no binding → 404 warning 141
    Given "fire" also has member carol
    And carol is registered but not authorised
    When carol calls "fire"
    Then carol receives 404 with warning "141 user unknown to the participating function" (step 2a)
    And the controlling function receives no INVITE (step 2a)
    And bob receives no INVITE (step 2a)

  @id:not-authorised @needs:refuses-disabled-profile=true @sip
  Scenario: a caller whom local policy bars → 403 warning 109
    Given the user profile of alice has:
      | Status | false |
    When alice calls "fire"
    Then alice receives 403 with warning "109 user not authorised to make prearranged group calls" (step 3)
    And the controlling function receives no INVITE (step 3)
    And bob receives no INVITE (step 3)

  @id:no-speech-codec
  Scenario: an offer without the MCPTT speech codec → 488
    When alice calls "fire" with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 4)
    And the controlling function receives no INVITE (step 4)
    And bob receives no INVITE (step 4)

  @id:no-group-named @topology:server @malformed @sip
  Scenario Outline: an INVITE without <part> names no group, and so cannot succeed
    When alice calls "fire" with:
      | <part> | absent |
    Then alice receives a refusal
    And bob receives no INVITE
    When alice calls "fire"
    And the call is set up with bob

    Examples:
      | case       | part              |
      | no-body    | mcptt-info        |
      | no-element | mcptt-request-uri |

  @id:n6-reached @sip
  Scenario: one group call more than N6 → 486 warning 103
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "fire"
    And the call is set up with bob
    When alice calls "police"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 5)
    And the controlling function receives no INVITE (step 5)
    And carol receives no INVITE (step 5)

  @id:n6-reached-as-member
  Scenario: a call that the user was invited to counts towards N6
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And bob calls "fire"
    And the call is set up with alice
    When alice calls "police"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 5)
    And carol receives no INVITE (step 5)

  @id:within-n6
  Scenario: as many group calls as N6 are allowed
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 2 |
    And alice calls "fire"
    And the call is set up with bob
    When alice calls "police"
    Then alice receives 200 (step 5)
    And carol receives an INVITE (step 5)

  @id:n6-without-private-calls @needs:private-call @topology:server
  Scenario: a private call does not count towards N6
    Given the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And bob calls alice
    And the call is set up with alice
    When alice calls "fire"
    Then alice receives a final response without warning 103 (step 5)

  @id:n6-freed
  Scenario: a call that has ended does not count towards N6
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "fire"
    And the call is set up with bob
    And alice sends a BYE
    And alice receives 200
    When alice calls "police"
    Then alice receives 200 (step 5)
    And carol receives an INVITE (step 5)

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario Outline: an authorised priority call affiliates the caller
    Given "fire" also has member carol
    And carol may make <priority> calls to "fire"
    When carol makes an <priority> call to "fire"
    Then carol receives 200 (step 2xx 8)
    And carol is affiliated to "fire" (step 6; step 2xx 7)

    @needs:emergency-call
    Examples:
      | case      | priority  |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       |
      | imminent-peril | imminent peril |

  @id:no-implicit-affiliation
  Scenario: an ordinary call does not affiliate the caller
    Given "fire" also has member carol
    When carol calls "fire"
    Then carol receives a final response
    And carol is not affiliated to "fire" (step 6)

  @id:n2-reached @needs:implicit-affiliation @needs:emergency-call @needs:exceeds-n2-for-priority=false @sip
  Scenario: a priority call that needs one affiliation more than N2 → 486 warning 102
    Given a prearranged group "police" with affiliated member carol
    And "police" also has member alice
    And alice may make emergency calls to "police"
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice makes an emergency call to "police"
    Then alice receives 486 with warning "102 too many simultaneous affiliations" (step 7)
    And the controlling function receives no INVITE (step 7)
    And carol receives no INVITE (step 7)

  @id:within-n2 @needs:implicit-affiliation @needs:emergency-call
  Scenario: a priority call that needs the last affiliation of N2 is allowed
    Given a prearranged group "police" with affiliated member carol
    And "police" also has member alice
    And alice may make emergency calls to "police"
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    When alice makes an emergency call to "police"
    Then alice receives 200 (step 7)
    And carol receives an INVITE (step 7)

  @id:unknown-controlling-function @needs:routes-unknown-groups=false
  Scenario: a group with no known controlling function → 404 warning 142
    Given a group "elsewhere" of an unknown system
    When alice calls "elsewhere"
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step INVITE 1)

  @id:answer-mode-dropped
  Scenario Outline: the caller cannot choose how the members answer
    When alice calls "fire" with:
      | <field> | Manual |
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | <step> | <field> | shall be absent |
    And bob receives an INVITE (step INVITE 10) where:
      | <step> | <field> | shall not be Manual |

    Examples:
      | case             | field            | step       |
      | answer-mode      | Answer-Mode      | INVITE 4 a |
      | priv-answer-mode | Priv-Answer-Mode | INVITE 4 b |

  @id:location @topology:participating
  Scenario: a permitted location report is copied when the floor is requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present      |
      | location-info                        | present      |
      | location-info/Report/@ReportType     | NonEmergency |
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | INVITE 7; INVITE 9 | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
      | INVITE 7; INVITE 9 | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |

  @id:resource-priority @topology:participating
  Scenario Outline: a priority call is passed on with its Resource-Priority
    Given alice may make <priority> calls to "fire"
    When alice makes an <priority> call to "fire"
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | INVITE 2 | <indicator>       | shall be true                  |
      | INVITE 8 | Resource-Priority | shall be {<priority> priority} |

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
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | INVITE 2; 6.3.2.1.3 step 8 | alert-ind | shall be false |

  @id:unverified-resource-priority @topology:participating @needs:emergency-call
  Scenario: a Resource-Priority that does not suit the call is left for the controlling function to judge
    When alice calls "fire" with:
      | Resource-Priority | {emergency priority} |
    Then the controlling function receives an INVITE (step INVITE 10) where:
      | INVITE 8 | Resource-Priority | shall be {emergency priority} |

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

  @id:warnings-in-answer @topology:participating @sip
  Scenario: every warning in the 200 is passed on
    Given the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "111 group call proceeded without all required group members", 399 peer.example.org "122 too many participants" |
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 4 | Warning | shall include 111, 122 |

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
      | case           | code | text                                                    |
      | proceeded      | 111  | group call proceeded without all required group members |
      | too-many       | 122  | too many participants                                   |
      | already-exists | 123  | MCPTT session already exists                            |
      | regrouped      | 148  | group is regrouped                                      |
      | info-pending   | 149  | SIP INFO request pending                                |

  @id:answer-state @topology:participating
  Scenario: P-Answer-State in the 200 is passed on
    Given the controlling function answers every INVITE with 200 and:
      | P-Answer-State | Unconfirmed |
    When alice calls "fire"
    Then alice receives 200 (step 2xx 8) where:
      | 2xx 6A | P-Answer-State | shall be Unconfirmed |

  @id:refusal-with-warning @topology:participating
  Scenario: the controlling function's refusal is passed on with its warning
    Given the controlling function answers every INVITE with 403 and:
      | Warning | 399 peer.example.org "119 user is not authorised to initiate the group call" |
    When alice calls "fire"
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step refusal 2; step refusal 3)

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
    Given the controlling function answers every INVITE with 500 and:
      | Warning | 399 peer.example.org "114 unable to retrieve group document" |
    When alice calls "fire"
    Then alice receives 500 with warning "114 unable to retrieve group document" (step refusal 2; step refusal 3)

  @id:refusal @topology:participating @sip
  Scenario Outline: a refusal of any class is passed on
    Given the controlling function answers every INVITE with <status>
    When alice calls "fire"
    Then alice receives <status> (step refusal 3)

    Examples:
      | case      | status |
      | 4xx       | 480    |
      | 5xx       | 500    |
      | 6xx       | 603    |
      | not-found | 404    |
      | busy      | 486    |

  @id:implicit-affiliation-cancelled @topology:participating @needs:implicit-affiliation @needs:emergency-call
  Scenario: a refused priority call leaves no affiliation behind
    Given "fire" also has member carol
    And carol may make emergency calls to "fire"
    And the controlling function answers every INVITE with 403
    And carol makes an emergency call to "fire"
    And carol receives 403
    When carol subscribes to the affiliations of carol
    Then carol receives a NOTIFY (9.2.2.2.5) where:
      | refusal 4 | pidf//affiliation[@group={fire}] | shall be absent |
