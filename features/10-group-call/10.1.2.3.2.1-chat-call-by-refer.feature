@clause:10.1.2.3.2.1 @role:participating @needs:pre-established-session @needs:chat-call
Feature: Joining a chat group through a pre-established session
  Plain numbers are the first list of steps. "INVITE n" is the list for the outgoing request, and "2xx n", "INFO n" and
  "refusal n" are those for what the controlling function sends.

  Background:
    Given a chat group "fire" with affiliated members alice and bob

  @id:call
  Scenario: the REFER becomes a call to the group
    Given alice has a pre-established session
    When alice calls "fire"
    Then alice receives 200 (step 11; step INVITE 2)
    And the controlling function receives an INVITE (step INVITE 8) where:
      | 2; step INVITE 3 | mcptt-calling-user-id | shall be {alice}           |
      | INVITE 3         | session-type          | shall be chat              |
      | INVITE 4         | Request-URI           | shall be {controlling PSI} |
      | INVITE 5         | mcptt-request-uri     | shall be {fire}            |
    And alice receives Connect (step 2xx 4)
    And the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:request @topology:participating
  Scenario: the INVITE names the participating function and the service, and keeps what the client said
    Given alice has a pre-established session
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 8) where:
      | INVITE 3; 6.3.2.1.4 step 1  | Accept-Contact           | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | INVITE 3; 6.3.2.1.4 step 1  | Accept-Contact           | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | INVITE 3; 6.3.2.1.4 step 3  | Supported                | shall include timer                                                                           |
      | INVITE 3; 6.3.2.1.4 step 4  | P-Asserted-Identity      | shall be {participating PSI}                                                                  |
      | INVITE 3; 6.3.2.1.4 step 5  | Contact;+g.3gpp.mcptt    | shall be present                                                                              |
      | INVITE 3; 6.3.2.1.4 step 5  | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt                                           |
      | INVITE 3; 6.3.2.1.4 step 6  | P-Asserted-Service       | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |
      | INVITE 3; 6.3.2.1.4 step 7  | Supported                | shall include tdialog                                                                         |
      | INVITE 3; 6.3.2.1.4 step 8  | sdp/audio/codec          | shall include AMR-WB/16000                                                                    |
      | INVITE 3; 6.3.2.1.4 step 8  | sdp/control              | shall occur once                                                                              |
      | INVITE 3; 6.3.2.1.4 step 11 | mcptt-client-id          | shall be {alice client ID}                                                                    |

  @id:floor-ssrc @topology:participating @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    Given alice has a pre-established session
    When alice calls "fire"
    Then the controlling function receives an INVITE (step INVITE 8) where:
      | INVITE 3; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:no-subscription
  Scenario: Refer-Sub false → no implicit subscription
    Given alice has a pre-established session
    When alice calls "fire"
    And the call is set up
    Then alice receives 200 (step 12) where:
      | 12; RFC 4488 4 | Refer-Sub | shall be false |
    And alice receives no NOTIFY (step 12) where:
      |  | Event | shall be refer |

  @id:answered-first @topology:participating
  Scenario: the REFER is answered before the INVITE is, and a provisional response goes no further
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function answers the INVITE with 183
    Then alice receives 200 (step 11; step INVITE 2)
    And alice receives no 183 (step INVITE 2)
    And alice receives no Connect (step 2xx 4)

  @id:unknown-user @sip
  Scenario: a public user identity with no binding → 404 warning 141
    Given erin is registered but not authorised
    And alice has a pre-established session
    When alice calls "fire" with:
      | P-Asserted-Identity | <{erin IMPU}> |
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 2; step 3)
    And the controlling function receives no INVITE (step 3)
    And alice receives no Connect (step 3)

  @id:not-authorised @needs:refuses-disabled-profile=true @sip
  Scenario: a user whom local policy bars → 403 warning 108
    Given the user profile of alice has:
      | Status | false |
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 403 with warning "108 user not authorised to make group calls" (step 4)
    And the controlling function receives no INVITE (step 4)
    And alice receives no Connect (step 4)

  @id:n6-reached @sip
  Scenario: one group call more than N6 → 486 warning 103
    Given a chat group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "police"
    And the call is set up
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 6)
    And the controlling function receives no INVITE (step 6)
    And alice receives no Connect (step 6)

  @id:n6-reached-in-session
  Scenario: a call in another session counts towards N6
    Given a chat group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice has a pre-established session
    And alice calls "police"
    And the call is set up
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 6)

  @id:within-n6
  Scenario: as many group calls as N6 are allowed, and an idle session is not one
    Given the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 200 (step 6)
    And alice receives Connect (step 6)

  @id:invalid-combination @needs:emergency-call @sip
  Scenario: emergency-ind without alert-ind → 403 warning 150
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    When alice makes an emergency call to "fire" with:
      | nested/alert-ind | absent |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 7; 6.3.2.1.8.3)
    And the controlling function receives no INVITE (step 7)
    And alice receives no Connect (step 7)

  @id:unauthorised-alert @needs:emergency-call @needs:emergency-alert @sip
  Scenario: an alert without the right → 403
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    When alice makes an emergency call to "fire" with:
      | nested/alert-ind | true |
    Then alice receives 403 (step 8 b; 6.3.2.1.8.2)
    And the controlling function receives no INVITE (step 8 b)
    And alice receives no Connect (step 8 b)

  @id:unauthorised-priority
  Scenario Outline: an <kind> call without the right → 403
    Given bob may make <kind> calls to "fire"
    And alice has a pre-established session
    When alice makes an <kind> call to "fire"
    Then alice receives 403 (step <step>; 6.3.2.1.8.1)
    And the controlling function receives no INVITE (step <step>)
    And alice receives no Connect (step <step>)
    When alice calls "fire"
    And the call is set up

    @needs:emergency-call
    Examples:
      | case      | kind      | step |
      | emergency | emergency | 8 a  |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | step |
      | imminent-peril | imminent peril | 8 c  |

  @id:unknown-controlling-function @needs:routes-unknown-groups=false @sip
  Scenario: a group with no known controlling function → 404 warning 142
    Given a group "elsewhere" of an unknown system
    And alice has a pre-established session
    When alice calls "elsewhere" with:
      | nested/session-type | chat |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step INVITE 1)

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: joining affiliates a member who was not affiliated
    Given "fire" also has member carol
    And carol has a pre-established session
    When carol calls "fire"
    Then carol receives Connect (step 2xx 4)
    And carol is affiliated to "fire" (step 9; step 2xx 2)

  @id:n2-reached @needs:implicit-affiliation @sip
  Scenario: a call that needs one affiliation more than N2 → 486 warning 102
    Given a chat group "police" with affiliated member bob
    And "police" also has member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    And alice has a pre-established session
    When alice calls "police"
    Then alice receives 486 with warning "102 too many simultaneous affiliations" (step 10)
    And the controlling function receives no INVITE (step 10)
    And alice receives no Connect (step 10)

  @id:within-n2 @needs:implicit-affiliation
  Scenario: a call that needs the last affiliation of N2 is allowed
    Given a chat group "police" with affiliated member bob
    And "police" also has member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    And alice has a pre-established session
    When alice calls "police"
    Then alice receives 200 (step 10)
    And alice receives Connect (step 10)

  @id:resource-priority
  Scenario Outline: an <kind> call keeps its Resource-Priority, which a re-INVITE then gives the session
    Given alice may make <kind> calls to "fire"
    And alice has a pre-established session
    When alice makes an <kind> call to "fire"
    Then the controlling function receives an INVITE (step INVITE 8) where:
      | INVITE 3 | <indicator>       | shall be true              |
      | INVITE 6 | Resource-Priority | shall be {<kind> priority} |
    And alice receives Connect (step 2xx 4)
    And alice receives a re-INVITE (step 2xx 3 b) where:
      | 2xx 3 a | Resource-Priority | shall be {<kind> priority} |

    @needs:emergency-call
    Examples:
      | case      | kind      | indicator     |
      | emergency | emergency | emergency-ind |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | indicator         |
      | imminent-peril | imminent peril | imminentperil-ind |

  @id:re-invite @needs:emergency-call @sip
  Scenario: the re-INVITE after a priority call offers the session's streams
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    When alice makes an emergency call to "fire"
    Then alice receives a re-INVITE (step 2xx 3 b) where:
      | 2xx 3 a; 6.3.2.1.8.5 step 2 | sdp/audio/codec      | shall include AMR-WB/16000 |
      | 2xx 3 a; 6.3.2.1.8.5 step 2 | sdp/control/endpoint | shall occur once           |
      | RFC 4028 7.1                | Supported            | shall include timer        |

  @id:alert-indicator @topology:participating @needs:emergency-call
  Scenario: an emergency call without an alert still says so
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    When alice makes an emergency call to "fire"
    Then the controlling function receives an INVITE (step INVITE 8) where:
      | INVITE 3; 6.3.2.1.4 step 11 | alert-ind | shall be false |

  @id:location @topology:participating
  Scenario: a permitted location report is copied when the floor is requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    And alice has a pre-established session
    When alice calls "fire" with:
      | nested/sdp/control/fmtp/mc_implicit_request | present      |
      | location-info                               | present      |
      | location-info/Report/@ReportType            | NonEmergency |
    Then the controlling function receives an INVITE (step INVITE 8) where:
      | INVITE 7 | location-info/Report//longitude/threebytes | shall be as in alice's REFER |
      | INVITE 7 | location-info/Report//latitude/threebytes  | shall be as in alice's REFER |

  @id:info @topology:participating @needs:emergency-call
  Scenario: after warning 149 the re-INVITE waits for the INFO
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    And the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "149 SIP INFO request pending" |
    When alice makes an emergency call to "fire"
    And the controlling function receives an ACK
    Then alice receives no re-INVITE (step 2xx 3)
    When the controlling function sends an INFO to alice with:
      | Info-Package  | g.3gpp.mcptt-info |
      | emergency-ind | true              |
      | alert-ind     | false             |
    Then the controlling function receives 200 (step INFO 1)
    And alice receives a re-INVITE (step INFO 3) where:
      | INFO 2 | Resource-Priority | shall be {emergency priority} |
      | INFO 2 | alert-ind         | shall be false                |

  @id:refused @topology:participating
  Scenario Outline: a refusal with <status> → Disconnect
    Given alice has a pre-established session
    And the controlling function answers every INVITE with <status>
    When alice calls "fire"
    Then alice receives 200 (step 11; step INVITE 2)
    And alice receives Disconnect (step refusal 2)
    And alice receives no Connect (step refusal 2)

    Examples:
      | case | status |
      | 4xx  | 480    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:implicit-affiliation-cancelled @topology:participating @needs:implicit-affiliation
  Scenario: a refused call leaves no affiliation behind
    Given "fire" also has member carol
    And carol has a pre-established session
    And the controlling function answers every INVITE with 403
    And carol calls "fire"
    And carol receives Disconnect
    When carol subscribes to the affiliations of carol
    Then carol receives a NOTIFY (9.2.2.2.5) where:
      | refusal 1 | pidf//affiliation[@group={fire}] | shall be absent |
