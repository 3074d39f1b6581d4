@clause:6.8.2 @role:gateway @topology:gateway
Feature: The gateway as exit point
  What a function of the gateway's own system sends is forwarded to the partner system, unless local policy refuses it.
  The answer comes back through the gateway as entry point.

  Background:
    Given a prearranged group "fire" with members alice and bob

  @id:call-to-controlling
  Scenario: a participating function's INVITE, its 200 and its ACK
    Given the gateway is in the system of the users
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 4) where:
      | 1; 3 b | Request-URI           | shall be {controlling PSI}            |
      |        | Accept-Contact        | shall include those in alice's INVITE |
      |        | session-type          | shall be prearranged                  |
      |        | mcptt-request-uri     | shall be {fire}                       |
      |        | mcptt-calling-user-id | shall be {alice}                      |
      |        | sdp/audio/codec       | shall include AMR-WB/16000            |
      |        | sdp/control           | shall be present                      |
    And alice receives 200 (6.8.3 step 4) where:
      |  | Contact;isfocus | shall be present |
      |  | sdp/audio       | shall be present |
    And the controlling function receives an ACK (step 4)

  @id:call-to-participating @sip
  Scenario: a controlling function's INVITE, with a provisional and a final response
    Given the gateway is in the system of the controlling function
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 4) where:
      | 1; 3 b | Request-URI            | shall be {terminating PSI} |
      |        | Contact;isfocus        | shall be present           |
      |        | mcptt-request-uri      | shall be {bob}             |
      |        | mcptt-calling-user-id  | shall be {alice}           |
      |        | mcptt-calling-group-id | shall be {fire}            |
      |        | sdp/audio/codec        | shall include AMR-WB/16000 |
    When bob answers the INVITE with 180
    Then the controlling function receives 180 (6.8.3 step 4)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (6.8.3 step 4) where:
      |  | mcptt-called-party-id | shall be {bob} |
    And bob receives an ACK (step 4)

  @id:call-refused @sip
  Scenario: the refusal of an INVITE comes back with its warning and its body
    Given the gateway is in the system of the controlling function
    And the controlling function answers every INVITE with 403 and:
      | Warning       | 399 example.com "120 user is not affiliated to this group" |
      | emergency-ind | false                                                      |
    When alice calls "fire"
    And the controlling function receives an INVITE
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 4) where:
      |  | emergency-ind | shall be false |

  @id:progress @sip
  Scenario: a 183 comes back, and still names the focus
    Given the gateway is in the system of the controlling function
    And the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function answers the INVITE with 183
    Then alice receives 183 (step 4) where:
      | 4; TS 24.229 5.7.5.1 | Contact;isfocus | shall be present |

  @id:cancel @sip
  Scenario: a CANCEL
    Given the gateway is in the system of the users
    And the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183
    And alice receives 183
    When alice sends a CANCEL
    Then the controlling function receives a CANCEL (step 4)
    And alice receives 200 to the CANCEL (RFC 3261 9.2)
    And alice receives a refusal to the INVITE (6.8.3 step 4)

  @id:from-caller @sip
  Scenario Outline: a <case> from the caller, and its answer
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And the controlling function answers every <case> with <status>
    When alice sends a <case> with:
      | mc-org | fire service |
    Then the controlling function receives a <case> (step 4) where:
      |  | mc-org | shall be fire service |
    And alice receives <status> (6.8.3 step 4)

    Examples:
      | case      | status |
      | re-INVITE | 200    |
      | UPDATE    | 200    |
      | INFO      | 403    |

  @id:new-offer
  Scenario: the offer in a re-INVITE
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    Then the controlling function receives a re-INVITE (step 4) where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be present           |

  @id:floor-ssrc @needs:floor-control
  Scenario: the control channel keeps an SSRC in a later offer and in its answer
    A gateway that does not multiplex has no use for one (TS 24.380 14.2.7), and policy may remove it (6.8.4).

    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    Then the controlling function receives a re-INVITE (step 4) where:
      |  | sdp/control                    | shall be present   |
      |  | sdp/control/fmtp/mc_floor_ssrc | should be a number |
    And alice receives 200 (6.8.3 step 4) where:
      |  | sdp/control                    | shall be present   |
      |  | sdp/control/fmtp/mc_floor_ssrc | should be a number |

  @id:refresher @sip
  Scenario Outline: the 200 to a <case> does not overrule its choice of who refreshes the session
    Given the gateway is in the system of the controlling function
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

  @id:from-callee @sip
  Scenario Outline: a <case> from the side that was called, and its answer
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    And alice answers every <case> with <status>
    When the controlling function sends a <case> with:
      | mc-org | fire service |
    Then alice receives a <case> (step 4) where:
      |  | mc-org | shall be fire service |
    And the controlling function receives <status> (6.8.3 step 4)

    Examples:
      | case      | status |
      | re-INVITE | 488    |
      | INFO      | 200    |

  @id:bye
  Scenario Outline: a BYE from the <case>
    Given the gateway is in the system of <side>
    And alice calls "fire"
    And the call is set up
    When <sender> sends a BYE
    Then <receiver> receives a BYE (step 4)
    And <sender> receives 200 (6.8.3 step 4)

    Examples:
      | case   | side                     | sender                   | receiver                 |
      | caller | the users                | alice                    | the controlling function |
      | callee | the controlling function | the controlling function | alice                    |

  @id:message-to-controlling @sip
  Scenario: a participating function's MESSAGE, and its refusal
    Given the gateway is in the system of the users
    And the controlling function answers every MESSAGE with 403
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4) where:
      | 1; 3 b | Request-URI       | shall be {controlling PSI}             |
      |        | mcptt-request-uri | shall be {fire}                        |
      |        | alert-ind         | shall be true                          |
      |        | Accept-Contact    | shall include those in alice's MESSAGE |
    And alice receives 403 (6.8.3 step 4)

  @id:message-to-participating @sip
  Scenario: a controlling function's MESSAGE, and its 200
    Given the gateway is in the system of the controlling function
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-group-id | {fire} |
      | alert-ind              | true   |
    Then bob receives a MESSAGE (step 4) where:
      | 1; 3 b | Request-URI            | shall be {terminating PSI} |
      |        | mcptt-calling-group-id | shall be {fire}            |
      |        | alert-ind              | shall be true              |
    And the controlling function receives 200 (6.8.3 step 4)

  @id:publish @sip
  Scenario: a PUBLISH, and its 200 with the entity-tag
    Given the gateway is in the system of the users
    When alice affiliates to "fire"
    Then the controlling function receives a PUBLISH (step 4) where:
      | 1; 3 b | Request-URI                           | shall be {controlling PSI}     |
      |        | Event                                 | shall be presence              |
      |        | Expires                               | shall be as in alice's PUBLISH |
      |        | pidf/@entity                          | shall be {fire}                |
      |        | pidf/tuple/@id                        | shall be {alice}               |
      |        | pidf/tuple/status/affiliation/@client | shall be {alice client ID}     |
    And alice receives 200 (6.8.3 step 4) where:
      |  | SIP-ETag | shall be present    |
      |  | Expires  | shall be at least 1 |

  @id:sender-kept
  Scenario Outline: the <case> still says who it is from, and for which group and service
    Given the gateway is in the system of the users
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
    Given the gateway is in the system of the controlling function
    And the controlling function answers every PUBLISH with 200 and:
      | SIP-ETag | first-tag |
    When alice affiliates to "fire"
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {tag} |
    When alice affiliates to "fire" with:
      | SIP-If-Match | {tag} |
    Then the controlling function receives a PUBLISH (6.8.3 step 4) where:
      | 4; RFC 3903 4.4 | SIP-If-Match | shall be first-tag |

  @id:subscribe @sip
  Scenario: a SUBSCRIBE, its NOTIFY, its refresh and its end
    Given the gateway is in the system of the users
    When alice subscribes to the affiliation in "fire"
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      | 1; 3 b               | Request-URI                               | shall be {controlling PSI}               |
      |                      | Event                                     | shall be presence                        |
      |                      | mcptt-request-uri                         | shall be {fire}                          |
      |                      | simple-filter                             | shall be present                         |
      | 4; TS 24.229 5.7.5.1 | simple-filter/ns-bindings/ns-binding/@urn | shall include those in alice's SUBSCRIBE |
      |                      | Accept                                    | shall be absent or application/pidf+xml  |
      |                      | Expires                                   | shall be at least 1                      |
    And alice receives 200 (6.8.3 step 4)
    And alice receives a NOTIFY (6.8.3 step 4) where:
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
    And alice receives 200 (6.8.3 step 4)
    When alice ends the subscription
    Then the controlling function receives a SUBSCRIBE (step 4) where:
      |  | Expires | shall be 0 |
    And alice receives a NOTIFY (6.8.3 step 4) where:
      |  | Subscription-State | shall be terminated |

  @id:notify-answered
  Scenario: a later NOTIFY, and its 200
    Given the gateway is in the system of the users
    And alice subscribes to the affiliation in "fire"
    And alice receives a NOTIFY
    When the controlling function reports that alice is affiliated to "fire"
    Then alice receives a NOTIFY (6.8.3 step 4) where:
      |  | pidf/tuple/status/affiliation/@client | shall be {alice client ID} |
    And the controlling function receives 200 (step 4)

  @id:subscribe-refused @sip
  Scenario: the refusal of a SUBSCRIBE comes back
    Given the gateway is in the system of the controlling function
    And the controlling function answers every SUBSCRIBE with 403
    When alice subscribes to the affiliation in "fire"
    And the controlling function receives a SUBSCRIBE
    Then alice receives 403 (step 4)

  @id:participating-to-non-controlling @needs:temporary-group
  Scenario: a participating function's INVITE that names a constituent group
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the non-controlling function receives an INVITE (step 4) where:
      | 1; 3 b | Request-URI           | shall be {non-controlling PSI} |
      |        | mcptt-request-uri     | shall be {incident}            |
      |        | associated-group-id   | shall be {fire}                |
      |        | mcptt-calling-user-id | shall be {alice}               |
    And alice receives 200 (6.8.3 step 4)

  @id:controlling-to-non-controlling @needs:temporary-group
  Scenario: a controlling function's INVITE to a constituent group, its 200 and its ACK
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When the controlling function invites "police" to "incident" on behalf of alice
    Then carol's non-controlling function receives an INVITE (step 4) where:
      | 1; 3 b | Request-URI            | shall be {non-controlling PSI} |
      |        | Contact;isfocus        | shall be present               |
      |        | mcptt-request-uri      | shall be {police}              |
      |        | mcptt-calling-group-id | shall be {incident}            |
    And the controlling function receives 200 (6.8.3 step 4) where:
      |  | floor-state | shall be floor-idle |
    And carol's non-controlling function receives an ACK (step 4)

  @id:non-controlling-to-controlling @needs:temporary-group
  Scenario: a non-controlling function's INVITE to the temporary group
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When carol calls "incident" with:
      | associated-group-id | {police} |
    Then the controlling function receives an INVITE (step 4) where:
      | 1; 3 b | Request-URI            | shall be {controlling PSI} |
      |        | mcptt-request-uri      | shall be {incident}        |
      |        | mcptt-calling-group-id | shall be {police}          |
      |        | mcptt-calling-user-id  | shall be {carol}           |
    And carol's non-controlling function receives 200 (6.8.3 step 4)

  @id:floor-request-info @needs:temporary-group
  Scenario: a non-controlling function's INFO with a floor request
    Given the gateway is in the system of the users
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
    And carol's non-controlling function receives 200 (6.8.3 step 4)

  @id:group-regroup @needs:regroup
  Scenario: a controlling function's MESSAGE that regroups a group, and its refusal
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    And a regroup "storm" of "police" on "incident"
    And carol's non-controlling function answers every MESSAGE with 403
    When the controlling function creates the regroup "storm"
    Then carol's non-controlling function receives a MESSAGE (step 4) where:
      | 1; 3 b               | Request-URI                                  | shall be {non-controlling PSI} |
      |                      | regroup//regroup-action                      | shall be create                |
      |                      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {storm}               |
      |                      | regroup//group                               | shall be {police}              |
      | 4; TS 24.229 5.7.5.1 | regroup//preconfigured-group                 | shall be {incident}            |
    And the controlling function receives 403 (6.8.3 step 4)

  @id:user-regroup @needs:regroup
  Scenario: a controlling function's MESSAGE that regroups a user
    Given the gateway is in the system of the controlling function
    And a regroup "storm" of bob on "fire"
    When the controlling function creates the regroup "storm"
    Then bob receives a MESSAGE (step 4) where:
      | 1; 3 b | Request-URI                                  | shall be {terminating PSI} |
      |        | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {storm}           |
      |        | regroup//user                                | shall be {bob}             |
    And the controlling function receives 200 (6.8.3 step 4)

  @id:rejoin
  Scenario: an INVITE to the session identity that came through the gateway
    Given the gateway is in the system of the users
    And the controlling function answers every INVITE with 200 and:
      | Contact | <{controlling PSI};gr=session>;isfocus |
    And alice calls "fire"
    And the call is set up
    And alice sends a BYE
    And alice receives 200
    When alice rejoins "fire"
    Then the controlling function receives an INVITE (step 4) where:
      | 3 b | Request-URI | should contain gr=session |
    And alice receives 200 (6.8.3 step 4)

  @id:no-hops-left @sip
  Scenario: a request that may go no further → 483
    That rule is for a proxy, which the gateway need not be, so one that forwards the request is not judged.

    Given the gateway is in the system of the users
    When alice sends an emergency alert to "fire" with:
      | Max-Forwards | 0 |
    And the controlling function receives no MESSAGE
    Then alice receives 483 (RFC 3261 16.3)

  @id:media @needs:floor-control
  Scenario: the SDP that is forwarded leads speech and floor control to the other side
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 4)
    When the controlling function sends Floor Granted
    Then alice receives Floor Granted (6.8.3 step 4)
    When alice talks
    Then the controlling function hears alice (step 4)

  @id:no-agreement @needs:gateway-refuses-unknown-systems=true @sip
  Scenario Outline: <case> to a system with which there is no agreement → 403 warning 179
    Given the gateway is in the system of the users
    And a group "far" of an unknown system
    When alice <request> "far" with:
      | Request-URI | sip:controlling@unknown.example.net |
    Then alice receives 403 with warning "179 service not authorized with the interconnected system" (step 1; step 2)
    And the controlling function receives no <case> (step 2)

    Examples:
      | case      | request                          |
      | INVITE    | calls                            |
      | MESSAGE   | sends an emergency alert to      |
      | SUBSCRIBE | subscribes to the affiliation in |

  @id:request-hides-topology @needs:gateway-hides-topology=true
  Scenario: a request that goes out has the gateway's addresses
    Given the gateway is in the system of the users
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 3) where:
      | 3 a | P-Asserted-Identity | shall be {gateway PSI}                    |
      |     | From                | shall not be as in alice's INVITE         |
      |     | Contact             | shall not be as in alice's INVITE         |
      |     | Via                 | shall not include those in alice's INVITE |
    When alice receives 200
    And alice sends a BYE
    Then the controlling function receives a BYE (step 3) where:
      | 3 a | P-Asserted-Identity | shall be absent or {gateway PSI} |

  @id:other-request-hides-topology @needs:gateway-hides-topology=true
  Scenario Outline: so has a <case>, by which the partner tells the system
    Given the gateway is in the system of the users
    When alice <request> "fire"
    Then the controlling function receives a <case> (step 3) where:
      | 3 a; 6.8.3 step 1 | P-Asserted-Identity | shall be {gateway PSI} |

    Examples:
      | case      | request                          |
      | MESSAGE   | sends an emergency alert to      |
      | PUBLISH   | affiliates to                    |
      | SUBSCRIBE | subscribes to the affiliation in |

  @id:response-hides-topology @needs:gateway-hides-topology=true
  Scenario: a response that goes out has the gateway's addresses
    Given the gateway is in the system of the controlling function
    When alice calls "fire"
    Then alice receives 200 (step 3) where:
      | 3 a | P-Asserted-Identity | shall be {gateway PSI}                            |
      |     | Contact             | shall not be as in the controlling function's 200 |

  @id:provisional-hides-topology @needs:gateway-hides-topology=true
  Scenario Outline: a <case> that goes out asserts no identity but the gateway's
    Given the gateway is in the system of the users
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the INVITE with <case>
    Then the controlling function receives <case> (step 3) where:
      | 3 a | P-Asserted-Identity | shall be absent or {gateway PSI} |

    Examples:
      | case |
      | 180  |
      | 183  |

  @id:later-request-hides-topology @needs:gateway-hides-topology=true
  Scenario Outline: nor does a <case>
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends a <case>
    Then the controlling function receives a <case> (step 3) where:
      | 3 a | P-Asserted-Identity | shall be absent or {gateway PSI} |

    Examples:
      | case      |
      | re-INVITE |
      | UPDATE    |
      | INFO      |

  @id:alias-removed-from-request @needs:gateway-removes-functional-alias=true
  Scenario: a request goes out without its functional alias, and with all else
    Given the gateway is in the system of the users
    When alice calls "fire" with:
      | functional-alias-URI | sip:driver@example.com |
    Then the controlling function receives an INVITE (step 4) where:
      | 2; 6.8.4 | functional-alias-URI  | shall be absent  |
      |          | mcptt-calling-user-id | shall be {alice} |

  @id:alias-removed-from-response @needs:gateway-removes-functional-alias=true
  Scenario: a response goes out without its functional alias, and with all else
    Given the gateway is in the system of the users
    And bob answers every INVITE with 200 and:
      | functional-alias-URI | sip:driver@example.com |
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (step 4) where:
      | 2; 6.8.4 | functional-alias-URI  | shall be absent |
      |          | mcptt-called-party-id | shall be {bob}  |

  @id:alias-removed-from-floor-control @needs:gateway-removes-functional-alias=true @needs:floor-control
  Scenario: floor control goes out without its functional alias, and with all else
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {bob}                  |
      | Functional Alias         | sip:driver@example.com |
    Then alice receives Floor Taken (step 4) where:
      | 2; 6.8.4 | Functional Alias         | shall be absent |
      |          | Granted Party's Identity | shall be {bob}  |

  @id:request-hides-nodes @needs:gateway-hides-topology=true
  Scenario: no other part of a request names a node of the system
    Given the gateway is in the system of the users
    When alice calls "fire" with:
      | History-Info                  | <sip:core.inner.example.com>;index=1 |
      | P-Charging-Function-Addresses | ccf=192.0.2.7                        |
      | Referred-By                   | <sip:node@192.0.2.7>                 |
    Then the controlling function receives an INVITE (step 3) where:
      |  | History-Info                  | shall not contain inner.example.com |
      |  | P-Charging-Function-Addresses | shall not contain 192.0.2.7         |
      |  | Referred-By                   | shall not contain 192.0.2.7         |
      |  | sdp/audio/endpoint            | shall not be as in alice's INVITE   |
      |  | sdp/control/endpoint          | shall not be as in alice's INVITE   |

  @id:warning-hides-node @needs:gateway-hides-topology=true
  Scenario: nor does the warning of a refusal
    Given the gateway is in the system of the controlling function
    And the controlling function answers every INVITE with 403 and:
      | Warning | 399 192.0.2.7 "120 user is not affiliated to this group" |
    When alice calls "fire"
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 4) where:
      | 3 | Warning | shall not contain 192.0.2.7 |

  @id:refusal-hides-media @needs:gateway-hides-topology=true
  Scenario: nor does the SDP in a refusal
    Setting one line of the SDP ends them all with CRLF.

    Given the gateway is in the system of the controlling function
    And the controlling function answers every INVITE with 488 and:
      | sdp        | v=0\no=- 1 1 IN IP4 192.0.2.7\ns=-\nc=IN IP4 192.0.2.7\nt=0 0\nm=audio 0 RTP/AVP 0\n |
      | sdp/a=tool | example                                                                              |
    When alice calls "fire"
    Then alice receives 488 (step 4) where:
      | 3 | sdp | shall not contain 192.0.2.7 |

  @id:cname-hides-node @needs:gateway-hides-topology=true
  Scenario: nor should the name of a source in an offer
    A CNAME need not be an address, and RTCP carries it too.

    Given the gateway is in the system of the users
    When alice calls "fire" with:
      | sdp/audio/a=ssrc | 1234 cname:alice@node.inner.example.com |
    Then the controlling function receives an INVITE (step 4) where:
      | 3 | sdp/audio/a=ssrc | should not contain inner.example.com |

  @id:refused-offer @needs:floor-control
  Scenario: an offer to drop the speech is refused → the speech goes on
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And the controlling function answers every re-INVITE with 488
    And alice sends a re-INVITE with:
      | sdp/audio/port | 0 |
    And alice receives 488
    When the controlling function talks
    Then alice hears the controlling function (6.8.3 step 4; RFC 3261 14.1)

  @id:call-outlasts-request
  Scenario: the call goes on after a request in it has been answered
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And alice sends an INFO
    And alice receives a final response
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4)

  @id:call-outlasts-transactions @slow
  Scenario: and long after all its transactions have ended
    Local policy may release a silent call, which makes this inconclusive.

    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And alice sends an INFO
    And alice receives a final response
    And alice receives no BYE for 70s
    When alice sends a BYE
    Then the controlling function receives a BYE (step 4)
    And alice receives 200 (6.8.3 step 4)

  @id:dialog-gone @sip
  Scenario: the partner no longer knows the dialog → its 481 comes back
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    And the controlling function answers every UPDATE with 481
    When alice sends an UPDATE
    Then the controlling function receives an UPDATE (step 4)
    And alice receives 481 (6.8.3 step 4)

  @id:protected @exclusive @needs:signalling-protection
  Scenario: protection between servers is on → a request goes out encrypted and signed
    Given the gateway is in the system of the users
    And the service configuration has:
      | allow-signalling-protection | true |
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 4) where:
      | 5.5.1; 6.6.2.3.2 | encryption            | shall be valid   |
      | 5.5.1; 6.6.3.3.2 | signature             | shall be valid   |
      | 5.5.1; 6.6.3.2   | key                   | shall be SPK     |
      |                  | mcptt-calling-user-id | shall be {alice} |

  @id:protected-response @exclusive @needs:signalling-protection
  Scenario: and so does a response
    Given the gateway is in the system of the users
    And the service configuration has:
      | allow-signalling-protection | true |
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (step 4) where:
      | 5.5.1; 6.6.2.3.2 | encryption            | shall be valid |
      | 5.5.1; 6.6.3.3.2 | signature             | shall be valid |
      |                  | mcptt-called-party-id | shall be {bob} |
