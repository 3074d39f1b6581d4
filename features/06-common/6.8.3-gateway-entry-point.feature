@clause:6.8.3 @role:gateway @topology:gateway
Feature: The gateway as entry point
  What a function of the partner system sends to the gateway's URI is forwarded to the function that it is for, unless
  local policy refuses it. The answer goes back through the gateway as exit point.

  Background:
    Given a prearranged group "fire" with members alice and bob

  @id:call-to-controlling
  Scenario: a participating function's INVITE, its 200 and its ACK
    Given the gateway is in the system of the controlling function
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI           | should be {controlling PSI}           |
      |     | Accept-Contact        | shall include those in alice's INVITE |
      |     | session-type          | shall be prearranged                  |
      |     | mcptt-request-uri     | shall be {fire}                       |
      |     | mcptt-calling-user-id | shall be {alice}                      |
      |     | sdp/audio/codec       | shall include AMR-WB/16000            |
      |     | sdp/control           | shall be present                      |
    And alice receives 200 (6.8.2 step 4) where:
      |  | Contact;isfocus | shall be present |
      |  | sdp/audio       | shall be present |
    And the controlling function receives an ACK (step 4)

  @id:call-to-participating @sip
  Scenario: a controlling function's INVITE, with a provisional and a final response
    Given the gateway is in the system of the users
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 4) where:
      | 3 a | Request-URI            | should be {terminating PSI} |
      |     | Contact;isfocus        | shall be present            |
      |     | mcptt-request-uri      | shall be {bob}              |
      |     | mcptt-calling-user-id  | shall be {alice}            |
      |     | mcptt-calling-group-id | shall be {fire}             |
      |     | sdp/audio/codec        | shall include AMR-WB/16000  |
    When bob answers the INVITE with 180
    Then the controlling function receives 180 (6.8.2 step 4)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (6.8.2 step 4) where:
      |  | mcptt-called-party-id | shall be {bob} |
    And bob receives an ACK (step 4)

  @id:call-refused @sip
  Scenario: the refusal of an INVITE comes back with its warning and its body
    Given the gateway is in the system of the users
    And the controlling function answers every INVITE with 403 and:
      | Warning       | 399 example.com "120 user is not affiliated to this group" |
      | emergency-ind | false                                                      |
    When alice calls "fire"
    And the controlling function receives an INVITE
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 4) where:
      |  | emergency-ind | shall be false |

  @id:progress @sip
  Scenario: a 183 comes back, and still names the focus
    Given the gateway is in the system of the users
    And the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function answers the INVITE with 183
    Then alice receives 183 (step 4) where:
      | 4; TS 24.229 5.7.5.1 | Contact;isfocus | shall be present |

  @id:cancel @sip
  Scenario: a CANCEL
    Given the gateway is in the system of the controlling function
    And the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183
    And alice receives 183
    When alice sends a CANCEL
    Then the controlling function receives a CANCEL (step 4)
    And alice receives 200 to the CANCEL (RFC 3261 9.2)
    And alice receives a refusal to the INVITE (6.8.2 step 4)

  @id:from-caller @sip
  Scenario Outline: a <case> from the caller, and its answer
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    And the controlling function answers every <case> with <status>
    When alice sends a <case> with:
      | mc-org | fire service |
    Then the controlling function receives a <case> (step 4) where:
      |  | mc-org | shall be fire service |
    And alice receives <status> (6.8.2 step 4)

    Examples:
      | case      | status |
      | re-INVITE | 200    |
      | UPDATE    | 200    |
      | INFO      | 403    |

  @id:new-offer
  Scenario: the offer in a re-INVITE
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    Then the controlling function receives a re-INVITE (step 4) where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be present           |

  @id:floor-ssrc @needs:floor-control
  Scenario: the control channel keeps an SSRC in a later offer and in its answer
    A gateway that does not multiplex has no use for one (TS 24.380 14.2.7), and policy may remove it (6.8.4).

    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    Then the controlling function receives a re-INVITE (step 4) where:
      |  | sdp/control                    | shall be present   |
      |  | sdp/control/fmtp/mc_floor_ssrc | should be a number |
    And alice receives 200 (6.8.2 step 4) where:
      |  | sdp/control                    | shall be present   |
      |  | sdp/control/fmtp/mc_floor_ssrc | should be a number |

  @id:refresher @sip
  Scenario Outline: the 200 to a <case> does not overrule its choice of who refreshes the session
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the controlling function receives an INVITE
    And the call is set up
    When alice sends a <case> with:
      | Supported       | timer              |
      | Session-Expires | 3600;refresher=uac |
    Then alice receives 200 (step 4) where:
      | 4; RFC 4028 9 | Session-Expires;refresher | shall be absent or uac |

    Examples:
      | case      |
      | re-INVITE |
      | UPDATE    |

  @id:target-after-re-invite
  Scenario Outline: the Contact of a <status> to a re-INVITE <effect>
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    And the controlling function answers every re-INVITE with <status> and:
      | Contact | <{controlling PSI};gr=moved>;isfocus |
    And alice sends a re-INVITE
    And alice receives <status>
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4) where:
      | 4; RFC 3261 12.2.1.2 | Request-URI | <expectation> |

    Examples:
      | case     | status | effect                    | expectation                |
      | accepted | 200    | becomes the remote target | shall contain gr=moved     |
      | refused  | 485    | does not                  | shall not contain gr=moved |

  @id:from-callee @sip
  Scenario Outline: a <case> from the side that was called, and its answer
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And alice answers every <case> with <status>
    When the controlling function sends a <case> with:
      | mc-org | fire service |
    Then alice receives a <case> (step 4) where:
      |  | mc-org | shall be fire service |
    And the controlling function receives <status> (6.8.2 step 4)

    Examples:
      | case      | status |
      | re-INVITE | 488    |
      | INFO      | 200    |

  @id:bye @sip
  Scenario Outline: a BYE from the <case>
    Given the gateway is in the system of <side>
    And alice calls "fire"
    And the call is set up
    When <sender> sends a BYE
    Then <receiver> receives a BYE (step 4)
    And <sender> receives 200 (6.8.2 step 4)

    Examples:
      | case   | side                     | sender                   | receiver                 |
      | caller | the controlling function | alice                    | the controlling function |
      | callee | the users                | the controlling function | alice                    |

  @id:message-to-controlling @sip
  Scenario: a participating function's MESSAGE, and its refusal
    Given the gateway is in the system of the controlling function
    And the controlling function answers every MESSAGE with 403
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4) where:
      | 3 a | Request-URI       | should be {controlling PSI}            |
      |     | mcptt-request-uri | shall be {fire}                        |
      |     | alert-ind         | shall be true                          |
      |     | Accept-Contact    | shall include those in alice's MESSAGE |
    And alice receives 403 (6.8.2 step 4)

  @id:message-to-participating @sip
  Scenario: a controlling function's MESSAGE, and its 200
    Given the gateway is in the system of the users
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-group-id | {fire} |
      | alert-ind              | true   |
    Then bob receives a MESSAGE (step 4) where:
      | 3 a | Request-URI            | should be {terminating PSI} |
      |     | mcptt-calling-group-id | shall be {fire}             |
      |     | alert-ind              | shall be true               |
    And the controlling function receives 200 (6.8.2 step 4)

  @id:publish @sip
  Scenario: a PUBLISH, and its 200 with the entity-tag
    Given the gateway is in the system of the controlling function
    When alice affiliates to "fire"
    Then the controlling function receives a PUBLISH (step 4) where:
      | 3 a | Request-URI                           | should be {controlling PSI}    |
      |     | Event                                 | shall be presence              |
      |     | Expires                               | shall be as in alice's PUBLISH |
      |     | pidf/@entity                          | shall be {fire}                |
      |     | pidf/tuple/@id                        | shall be {alice}               |
      |     | pidf/tuple/status/affiliation/@client | shall be {alice client ID}     |
    And alice receives 200 (6.8.2 step 4) where:
      |  | SIP-ETag | shall be present    |
      |  | Expires  | shall be at least 1 |

  @id:sender-kept
  Scenario Outline: the <case> still says who it is from, and for which group and service
    Given the gateway is in the system of the controlling function
    When alice <request> "fire"
    Then the controlling function receives a <case> (step 4) where:
      | 4; TS 24.229 5.7.5.1 | mcptt-request-uri     | shall be {fire}                                          |
      | 4; TS 24.229 5.7.5.1 | mcptt-calling-user-id | shall be {alice}                                         |
      | 4; TS 24.229 5.7.5.1 | P-Asserted-Service    | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 4; TS 24.229 5.7.5.1 | <field>               | shall be as in alice's <case>                            |

    Examples:
      | case      | request                          | field                             |
      | INVITE    | calls                            | mcptt-client-id                   |
      | MESSAGE   | sends an emergency alert to      | mcptt-client-id                   |
      | PUBLISH   | affiliates to                    | pidf/p-id                         |
      | SUBSCRIBE | subscribes to the affiliation in | simple-filter/filter/what/include |

  @id:entity-tag
  Scenario: the entity-tag that comes back leads to the same publication
    Given the gateway is in the system of the users
    And the controlling function answers every PUBLISH with 200 and:
      | SIP-ETag | first-tag |
    When alice affiliates to "fire"
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {tag} |
    When alice affiliates to "fire" with:
      | SIP-If-Match | {tag} |
    Then the controlling function receives a PUBLISH (6.8.2 step 4) where:
      | 4; RFC 3903 4.4 | SIP-If-Match | shall be first-tag |

  @id:subscribe @sip
  Scenario: a SUBSCRIBE, its NOTIFY, its refresh and its end
    Given the gateway is in the system of the controlling function
    When alice subscribes to the affiliation in "fire"
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      | 3 a                  | Request-URI                               | should be {controlling PSI}              |
      |                      | Event                                     | shall be presence                        |
      |                      | mcptt-request-uri                         | shall be {fire}                          |
      |                      | simple-filter                             | shall be present                         |
      | 4; TS 24.229 5.7.5.1 | simple-filter/ns-bindings/ns-binding/@urn | shall include those in alice's SUBSCRIBE |
      |                      | Accept                                    | shall be absent or application/pidf+xml  |
      |                      | Expires                                   | shall be at least 1                      |
    And alice receives 200 (6.8.2 step 4)
    And alice receives a NOTIFY (6.8.2 step 4) where:
      |  | Event              | shall be presence |
      |  | Subscription-State | shall be active   |
      |  | pidf/@entity       | shall be {fire}   |
      |  | pidf/tuple/@id     | shall be {alice}  |
      |  | pidf/tuple/status  | shall be present  |
    When alice refreshes the subscription
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      |  | Event   | shall be presence                       |
      |  | Accept  | shall be absent or application/pidf+xml |
      |  | Expires | shall be at least 1                     |
    And alice receives 200 (6.8.2 step 4)
    When alice ends the subscription
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      |  | Expires | shall be 0 |
    And alice receives a NOTIFY (6.8.2 step 4) where:
      |  | Subscription-State | shall be terminated |

  @id:notify-answered
  Scenario: a later NOTIFY, and its 200
    Given the gateway is in the system of the controlling function
    And alice subscribes to the affiliation in "fire"
    And alice receives a NOTIFY
    When the controlling function reports that alice is affiliated to "fire"
    Then alice receives a NOTIFY (6.8.2 step 4) where:
      |  | pidf/tuple/status/affiliation/@client | shall be {alice client ID} |
    And the controlling function receives 200 (step 4)

  @id:subscribe-refused @sip
  Scenario: the refusal of a SUBSCRIBE comes back
    Given the gateway is in the system of the users
    And the controlling function answers every SUBSCRIBE with 403
    When alice subscribes to the affiliation in "fire"
    And the controlling function receives a SUBSCRIBE
    Then alice receives 403 (step 4)

  @id:participating-to-non-controlling @needs:temporary-group
  Scenario: a participating function's INVITE that names a constituent group
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the non-controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI           | should be {non-controlling PSI} |
      |     | mcptt-request-uri     | shall be {incident}             |
      |     | associated-group-id   | shall be {fire}                 |
      |     | mcptt-calling-user-id | shall be {alice}                |
    And alice receives 200 (6.8.2 step 4)

  @id:controlling-to-non-controlling @needs:temporary-group
  Scenario: a controlling function's INVITE to a constituent group, its 200 and its ACK
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When the controlling function invites "police" to "incident" on behalf of alice
    Then carol's non-controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI            | should be {non-controlling PSI} |
      |     | Contact;isfocus        | shall be present                |
      |     | mcptt-request-uri      | shall be {police}               |
      |     | mcptt-calling-group-id | shall be {incident}             |
    And the controlling function receives 200 (6.8.2 step 4) where:
      |  | floor-state | shall be floor-idle |
    And carol's non-controlling function receives an ACK (step 4)

  @id:non-controlling-to-controlling @needs:temporary-group
  Scenario: a non-controlling function's INVITE to the temporary group
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When carol calls "incident" with:
      | associated-group-id | {police} |
    Then the controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI            | should be {controlling PSI} |
      |     | mcptt-request-uri      | shall be {incident}         |
      |     | mcptt-calling-group-id | shall be {police}           |
      |     | mcptt-calling-user-id  | shall be {carol}            |
    And carol's non-controlling function receives 200 (6.8.2 step 4)

  @id:floor-request-info @needs:temporary-group
  Scenario: a non-controlling function's INFO with a floor request
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    And carol calls "incident" with:
      | associated-group-id | {police} |
    And the call is set up
    When carol's non-controlling function sends an INFO
    Then the controlling function receives an INFO (step 4) where:
      |                      | Info-Package                                         | shall be g.3gpp.mcptt-floor-request |
      |                      | mcptt-calling-group-id                               | shall be {police}                   |
      |                      | floor-request/user-id                                | shall be {carol}                    |
      | 4; TS 24.229 5.7.5.1 | mcptt-request-uri                                    | shall be {incident}                 |
      | 4; TS 24.229 5.7.5.1 | floor-request/floor-type                             | shall be general                    |
      | 4; TS 24.229 5.7.5.1 | floor-request/ssrc                                   | shall be a number                   |
      | 4; TS 24.229 5.7.5.1 | floor-request/floor-priority                         | shall be a number                   |
      | 4; TS 24.229 5.7.5.1 | floor-request/track-info/queueing-capability         | shall be a number                   |
      | 4; TS 24.229 5.7.5.1 | floor-request/track-info/floor-participant-reference | shall be a number                   |
    And carol's non-controlling function receives 200 (6.8.2 step 4)

  @id:group-regroup @needs:regroup
  Scenario: a controlling function's MESSAGE that regroups a group, and its refusal
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    And a regroup "storm" of "police" on "incident"
    And carol's non-controlling function answers every MESSAGE with 403
    When the controlling function creates the regroup "storm"
    Then carol's non-controlling function receives a MESSAGE (step 4) where:
      | 3 a                  | Request-URI                                  | should be {non-controlling PSI} |
      |                      | regroup//regroup-action                      | shall be create                 |
      |                      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {storm}                |
      |                      | regroup//group                               | shall be {police}               |
      | 4; TS 24.229 5.7.5.1 | regroup//preconfigured-group                 | shall be {incident}             |
    And the controlling function receives 403 (6.8.2 step 4)

  @id:user-regroup @needs:regroup
  Scenario: a controlling function's MESSAGE that regroups a user
    Given the gateway is in the system of the users
    And a regroup "storm" of bob on "fire"
    When the controlling function creates the regroup "storm"
    Then bob receives a MESSAGE (step 4) where:
      | 3 a | Request-URI                                  | should be {terminating PSI} |
      |     | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {storm}            |
      |     | regroup//user                                | shall be {bob}              |
    And the controlling function receives 200 (6.8.2 step 4)

  @id:rejoin
  Scenario: an INVITE to the session identity that came through the gateway
    Given the gateway is in the system of the controlling function
    And the controlling function answers every INVITE with 200 and:
      | Contact | <{controlling PSI};gr=session>;isfocus |
    And alice calls "fire"
    And the call is set up
    And alice sends a BYE
    And alice receives 200
    When alice rejoins "fire"
    Then the controlling function receives an INVITE (step 4) where:
      | 3 | Request-URI | should contain gr=session |
    And alice receives 200 (6.8.2 step 4)

  @id:no-hops-left
  Scenario: a request that may go no further → 483
    That rule is for a proxy, which the gateway need not be, so one that forwards the request is not judged.

    Given the gateway is in the system of the controlling function
    When alice sends an emergency alert to "fire" with:
      | Max-Forwards | 0 |
    And the controlling function receives no MESSAGE
    Then alice receives 483 (RFC 3261 16.3)

  @id:media @needs:floor-control
  Scenario: the SDP that is forwarded leads speech and floor control to the other side
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 4)
    When the controlling function sends Floor Granted
    Then alice receives Floor Granted (6.8.2 step 4)
    When alice talks
    Then the controlling function hears alice (step 4)

  @id:no-agreement @needs:gateway-refuses-unknown-systems=true @sip
  Scenario Outline: <case> from a system with which there is no agreement → 403 warning 180
    Given the gateway is in the system of the controlling function
    When alice <request> "fire" with:
      | P-Asserted-Identity | sip:participating@unknown.example.net |
    Then alice receives 403 with warning "180 service not authorized by the interconnected system" (step 1; step 2)
    And the controlling function receives no <case> (step 2)

    Examples:
      | case      | request                          |
      | INVITE    | calls                            |
      | MESSAGE   | sends an emergency alert to      |
      | SUBSCRIBE | subscribes to the affiliation in |

  @id:to-names-function
  Scenario: a request whose To still names the function → the PSI of that function
    Given the gateway is in the system of the users
    When the controlling function invites bob on behalf of alice in "fire" with:
      | To | {participating PSI} |
    Then bob receives an INVITE (step 4) where:
      | 3 a | Request-URI | should be {terminating PSI} |

  @id:no-session-timer
  Scenario: a 200 that declines the session timer comes in like any other
    Given the gateway is in the system of the users
    And the controlling function answers every INVITE with 200 and:
      | Session-Expires | absent |
      | Require         | absent |
    When alice calls "fire"
    Then alice receives 200 (step 4)
    When the controlling function sends a BYE
    Then alice receives a BYE (step 4)

  @id:no-system-asserted @needs:gateway-refuses-unknown-systems=true
  Scenario Outline: P-Asserted-Identity names no system → a refusal
    Given the gateway is in the system of the controlling function
    When alice sends an emergency alert to "fire" with:
      | P-Asserted-Identity | <value> |
    Then alice receives a refusal (step 1; step 2)
    And the controlling function receives no MESSAGE (step 2)
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4)

    Examples:
      | case   | value            |
      | absent | absent           |
      | tel    | tel:+12025550123 |

  @id:bad-protection @exclusive @needs:signalling-protection
  Scenario Outline: a request with <fault> → 403, and it goes no further
    Given the gateway is in the system of the controlling function
    And the service configuration has:
      | allow-signalling-protection | true |
    When alice calls "fire" with:
      | <field> | <how> |
    Then alice receives 403 with warning "<warning>" (5.5.1; <clause> step 3)
    And the controlling function receives no INVITE (5.5.1; <clause> step 3)
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 4) where:
      |  | mcptt-request-uri | shall be {fire} |

    Examples:
      | case               | fault                        | field      | how          | warning                               | clause    |
      | changed-body       | a body changed after signing | signature  | changed body | 139 integrity protection check failed | 6.6.3.4.2 |
      | changed-ciphertext | a changed ciphertext         | encryption | changed      | 140 unable to decrypt XML content     | 6.6.2.4.2 |
