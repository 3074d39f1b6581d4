@clause:10.1.1.3.1.2 @role:participating @needs:pre-established-session
Feature: A prearranged group call through a pre-established session
  The participating function answers the REFER itself, and tells the outcome on the control channel. Steps written
  "1xx n", "302 n", "200 n", "INFO n" and "refusal n" are those for what the controlling function sends.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:call
  Scenario: the REFER becomes a call to the group
    Given alice has a pre-established session
    When alice calls "fire"
    Then alice receives 200 (step 13; step 14)
    And the controlling function receives an INVITE (step 19) where:
      | 2; step 15 | mcptt-calling-user-id | shall be {alice}           |
      | 15         | session-type          | shall be prearranged       |
      | 16         | Request-URI           | shall be {controlling PSI} |
      | 17         | mcptt-request-uri     | shall be {fire}            |
    And bob receives an INVITE (step 19) where:
      | 2 | mcptt-calling-user-id  | shall be {alice} |
      | 9 | mcptt-calling-group-id | shall be {fire}  |
    And alice receives Connect (step 200 1)
    And the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:no-subscription
  Scenario: Refer-Sub false → no implicit subscription
    Given alice has a pre-established session
    When alice calls "fire"
    And the call is set up with bob
    Then alice receives 200 (step 6) where:
      | 6; RFC 4488 4 | Refer-Sub | shall be false |
    And alice receives no NOTIFY (step 6) where:
      |  | Event | shall be refer |

  @id:answered-first @topology:participating
  Scenario: the REFER is answered before the INVITE is, and a provisional response goes no further
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    When alice calls "fire"
    And the controlling function answers the INVITE with 183
    Then alice receives 200 (step 13; step 14)
    And alice receives no 183 (step 1xx 1)
    And alice receives no Connect (step 1xx 1)

  @id:unknown-user @sip
  Scenario: a public user identity with no binding → 404 warning 141
    Given erin is registered but not authorised
    And alice has a pre-established session
    When alice calls "fire" with:
      | P-Asserted-Identity | <{erin IMPU}> |
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 2; step 3)
    And the controlling function receives no INVITE (step 3)
    And bob receives no INVITE (step 3)

  @id:not-authorised @needs:refuses-disabled-profile=true @sip
  Scenario: a user whom local policy bars → 403 warning 109
    Given the user profile of alice has:
      | Status | false |
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 403 with warning "109 user not authorised to make prearranged group calls" (step 4)
    And the controlling function receives no INVITE (step 4)
    And bob receives no INVITE (step 4)

  @id:n6-reached @sip
  Scenario: one group call more than N6 → 486 warning 103
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice calls "police"
    And the call is set up with carol
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 5)
    And the controlling function receives no INVITE (step 5)
    And bob receives no INVITE (step 5)

  @id:n6-reached-in-session
  Scenario: a call in another session counts towards N6
    Given a prearranged group "police" with affiliated members alice and carol
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice has a pre-established session
    And alice calls "police"
    And the call is set up with carol
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 486 with warning "103 maximum simultaneous MCPTT group calls reached" (step 5)

  @id:within-n6
  Scenario: as many group calls as N6 are allowed, and an idle session is not one
    Given the user profile of alice has:
      | MaxSimultaneousCallsN6 | 1 |
    And alice has a pre-established session
    When alice calls "fire"
    Then alice receives 200 (step 5)
    And alice receives Connect (step 5)

  @id:unauthorised-priority
  Scenario Outline: an <kind> call without the right → 403
    Given bob may make <kind> calls to "fire"
    And alice has a pre-established session
    When alice makes an <kind> call to "fire"
    Then alice receives 403 (step <step>; 6.3.2.1.8.1)
    And the controlling function receives no INVITE (step <step>)
    And bob receives no INVITE (step <step>)
    When alice calls "fire"
    And the call is set up with bob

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
      | nested/session-type | prearranged |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step 10)

  @id:implicit-affiliation @needs:implicit-affiliation @needs:emergency-call
  Scenario: an authorised priority call affiliates a member who was not affiliated
    Given "fire" also has member carol
    And carol may make emergency calls to "fire"
    And carol has a pre-established session
    When carol makes an emergency call to "fire"
    Then carol receives Connect (step 200 1)
    And carol is affiliated to "fire" (step 11; step 200 2)

  @id:no-implicit-affiliation
  Scenario: an ordinary call does not affiliate the caller
    Given "fire" also has member carol
    And carol has a pre-established session
    When carol calls "fire"
    Then carol receives 200 (step 14)
    And carol is not affiliated to "fire" (step 11)

  @id:n2-reached @needs:implicit-affiliation @needs:emergency-call @needs:exceeds-n2-for-priority=false @sip
  Scenario: a call that needs one affiliation more than N2 → 486 warning 102
    Given a prearranged group "police" with affiliated member bob
    And "police" also has member alice
    And alice may make emergency calls to "police"
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    And alice has a pre-established session
    When alice makes an emergency call to "police"
    Then alice receives 486 with warning "102 too many simultaneous affiliations" (step 12)
    And the controlling function receives no INVITE (step 12)
    And bob receives no INVITE (step 12)

  @id:within-n2 @needs:implicit-affiliation @needs:emergency-call
  Scenario: a call that needs the last affiliation of N2 is allowed
    Given a prearranged group "police" with affiliated member bob
    And "police" also has member alice
    And alice may make emergency calls to "police"
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    And alice has a pre-established session
    When alice makes an emergency call to "police"
    Then alice receives 200 (step 12)
    And alice receives Connect (step 12)

  @id:resource-priority
  Scenario Outline: an <kind> call keeps its Resource-Priority, which a re-INVITE then gives the session
    Given alice may make <kind> calls to "fire"
    And alice has a pre-established session
    When alice makes an <kind> call to "fire"
    Then the controlling function receives an INVITE (step 19) where:
      | 15 | <indicator>       | shall be true              |
      | 18 | Resource-Priority | shall be {<kind> priority} |
    And alice receives Connect (step 200 1)
    And alice receives a re-INVITE (step 200 3 b) where:
      | 200 3 a | Resource-Priority | shall be {<kind> priority} |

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
    Then alice receives a re-INVITE (step 200 3 b) where:
      | 200 3 a; 6.3.2.1.8.5 step 2 | sdp/audio/codec      | shall include AMR-WB/16000 |
      | 200 3 a; 6.3.2.1.8.5 step 2 | sdp/control/endpoint | shall occur once           |
      | RFC 4028 7.1                | Supported            | shall include timer        |

  @id:re-invite-after-warning @topology:participating @needs:emergency-call
  Scenario: a warning other than 149 does not hold the re-INVITE back
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    And the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "111 group call proceeded without all required group members" |
    When alice makes an emergency call to "fire"
    Then alice receives a re-INVITE (step 200 3 b) where:
      | 200 3 a | Resource-Priority | shall be {emergency priority} |

  @id:connected-once @topology:participating @needs:emergency-call
  Scenario: Connect does not wait for the answer to that re-INVITE, and does not come again with it
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    And alice holds every re-INVITE
    When alice makes an emergency call to "fire"
    Then alice receives Connect (step 200 1; 24380-9.3.2.4.10 step 1)
    When alice answers the re-INVITE with 200
    Then alice receives an ACK (RFC 3261 13.2.2.4)
    And alice receives no Connect (24380-9.3.2.1)

  @id:location @topology:participating
  Scenario: a permitted location report is copied when the floor is requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    And alice has a pre-established session
    When alice calls "fire" with:
      | nested/sdp/control/fmtp/mc_implicit_request | present      |
      | location-info                               | present      |
      | location-info/Report/@ReportType            | NonEmergency |
    Then the controlling function receives an INVITE (step 19) where:
      | 18a | location-info/Report//longitude/threebytes | shall be as in alice's REFER |
      | 18a | location-info/Report//latitude/threebytes  | shall be as in alice's REFER |

  @id:refused @topology:participating
  Scenario Outline: a refusal with <status> → Disconnect
    Given alice has a pre-established session
    And the controlling function answers every INVITE with <status>
    When alice calls "fire"
    Then alice receives 200 (step 13; step 14)
    And alice receives Disconnect (step refusal 2)
    And alice receives no Connect (step refusal 2)

    Examples:
      | case | status |
      | 4xx  | 480    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:implicit-affiliation-cancelled @topology:participating @needs:implicit-affiliation @needs:emergency-call
  Scenario: a refused call leaves no affiliation behind
    Given "fire" also has member carol
    And carol may make emergency calls to "fire"
    And carol has a pre-established session
    And the controlling function answers every INVITE with 403
    And carol makes an emergency call to "fire"
    And carol receives Disconnect
    When carol subscribes to the affiliations of carol
    Then carol receives a NOTIFY (9.2.2.2.5) where:
      | refusal 1 | pidf//affiliation[@group={fire}] | shall be absent |

  @id:affiliation-kept @topology:participating @needs:emergency-call
  Scenario: a refused priority call does not undo an affiliation that the caller already had
    Given alice may make emergency calls to "fire"
    And alice has a pre-established session
    And the controlling function answers every INVITE with 403
    When alice makes an emergency call to "fire"
    And alice receives Disconnect
    Then alice is affiliated to "fire" (step 11; step refusal 1)
