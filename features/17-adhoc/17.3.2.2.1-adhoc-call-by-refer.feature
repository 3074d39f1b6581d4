@clause:17.3.2.2.1 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: An ad hoc group call through a pre-established session
  Unlike in other calls, the REFER is answered only when the controlling function has answered. Steps written "1xx n",
  "200 n" and "refusal n" are those for what that function sends.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:by-list
  Scenario: the REFER becomes a call to the listed users
    Given alice has a pre-established session
    When alice calls "rescue"
    Then the controlling function receives an INVITE (step 17) where:
      | 12; 6.3.2.1.4 step 1  | Accept-Contact                 | shall include *;+g.3gpp.mcptt;require;explicit      |
      | 12; 6.3.2.1.4 step 3  | Supported                      | shall include timer                                 |
      | 12; 6.3.2.1.4 step 4  | P-Asserted-Identity            | shall be {participating PSI}                        |
      | 12; 6.3.2.1.4 step 5  | Contact;+g.3gpp.mcptt          | shall be present                                    |
      | 12; 6.3.2.1.4 step 5  | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 12; 6.3.2.1.4 step 6  | P-Asserted-Service             | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 12; 6.3.2.1.4 step 7  | Supported                      | shall include tdialog                               |
      | 12; 6.3.2.1.4 step 8  | sdp/audio/codec                | shall include AMR-WB/16000                          |
      | 12; 6.3.2.1.4 step 11 | session-type                   | shall be adhoc                                      |
      | 12; 6.3.2.1.4 step 11 | mcptt-client-id                | shall be {alice client ID}                          |
      | 12; 6.3.2.1.4 step 12 | mcptt-calling-user-id          | shall be {alice}                                    |
      | 12                    | resource-lists/list/entry/@uri | shall consist of {bob}, {carol}                     |
      | 6; step 13            | Request-URI                    | shall be {controlling PSI}                          |
    And bob receives an INVITE (step 17) where:
      | 2 | mcptt-calling-user-id | shall be {alice} |
    And carol receives an INVITE (step 17)

  @id:answer
  Scenario: the 200 names the ad hoc group, and starts no subscription
    Given alice has a pre-established session
    When alice calls "rescue"
    Then alice receives 200 (step 10; step 200 3) where:
      | 9; RFC 4488 4 | Refer-Sub              | shall be false                                |
      | 200 2         | mcptt-calling-group-id | shall be a SIP URI                            |
      | 200 2         | mcptt-calling-group-id | shall be as in the controlling function's 200 |
    And alice receives Connect (step 200 1)
    And alice receives no NOTIFY (step 9) where:
      |  | Event | shall be refer |

  @id:control-channel @topology:participating @needs:floor-control
  Scenario: the offer has the session's control channel, with an SSRC of the participating function's choice
    Given alice has a pre-established session
    When alice calls "rescue"
    Then the controlling function receives an INVITE (step 17) where:
      | 12; 6.3.2.1.1.2 step 4   | sdp/control                    | shall occur once  |
      | 12; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:speech-attributes @topology:participating
  Scenario: the offer has the speech attributes on which the session's offer and answer agree
    Given alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/a=fmtp     | shall be as in alice's INVITE |
      |  | sdp/audio/a=ptime    | shall be as in alice's INVITE |
      |  | sdp/audio/a=maxptime | shall be as in alice's INVITE |
    And the connectivity checks of alice succeed
    When alice calls "rescue"
    Then the controlling function receives an INVITE (step 17) where:
      | 12; 6.3.2.1.1.2 step 3 b | sdp/audio/a=fmtp     | shall be as in alice's INVITE |
      | 12; 6.3.2.1.1.2 step 3 b | sdp/audio/a=ptime    | shall be as in alice's INVITE |
      | 12; 6.3.2.1.1.2 step 3 b | sdp/audio/a=maxptime | shall be as in alice's INVITE |

  @id:acknowledged @topology:participating
  Scenario: the controlling function's 200 is acknowledged
    Given alice has a pre-established session
    When alice calls "rescue"
    And alice receives 200
    Then the controlling function receives an ACK (RFC 3261 13.2.2.4)

  @id:criteria-relayed @topology:participating
  Scenario: criteria in the REFER's own body are passed on
    Given an ad hoc group "search" of alice chosen by "north,on-duty"
    And alice has a pre-established session
    When alice calls "search"
    Then the controlling function receives an INVITE (step 17) where:
      | 12 | session-type                | shall be adhoc         |
      | 12 | call-participants-criterias | shall be north,on-duty |
      | 12 | mcptt-calling-user-id       | shall be {alice}       |
      | 12 | resource-lists              | shall be absent        |
    And alice receives 200 (step 200 3)

  @id:criteria-in-multipart @topology:participating
  Scenario: likewise where Refer-To points at several bodies
    Given an ad hoc group "search" of alice chosen by "north"
    And alice has a pre-established session
    When alice calls "search" with:
      | location-info                    | present      |
      | location-info/Report/@ReportType | NonEmergency |
    Then the controlling function receives an INVITE (step 17) where:
      | 12 | call-participants-criterias | shall be north |

  @id:by-criteria @topology:server @needs:adhoc-criteria-groups=true
  Scenario: the REFER becomes a call to those who meet the criteria
    Given a prearranged group "fire" with affiliated member bob
    And an ad hoc group "search" of alice and bob chosen by "{fire}"
    And alice has a pre-established session
    When alice calls "search"
    Then bob receives an INVITE (step 17)
    And alice receives 200 (step 200 3)
    And carol receives no INVITE (step 17)

  @id:after-alert @topology:participating @needs:adhoc-emergency @assumed
  Scenario: the group of an alert goes into mcptt-request-uri, and no list is sent
    Given the user profile of alice has:
      | allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group | true |
    And alice has a pre-established session
    And the controlling function sends a MESSAGE to alice with:
      | adhoc-alert-ind        | true     |
      | mcptt-calling-user-id  | {bob}    |
      | mcptt-calling-group-id | {rescue} |
    And alice receives a MESSAGE
    When alice calls "rescue"
    Then the controlling function receives an INVITE (step 17) where:
      | 12   | adhoc-grp-emg-alert-grp-ind | shall be true     |
      | 12 a | mcptt-request-uri           | shall be {rescue} |
      | 12 a | resource-lists              | shall be absent   |

  @id:answered-last @topology:participating
  Scenario: the REFER waits for the final response, and a provisional one goes no further
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    When alice calls "rescue"
    And the controlling function answers the INVITE with 183
    Then alice receives no final response (step 11)
    And alice receives no 183 (step 1xx 1)
    When the controlling function answers the INVITE with 200
    Then alice receives 200 (step 200 3)

  @id:unknown-user @sip
  Scenario: a public user identity with no binding → 404 warning 141
    Given erin is registered but not authorised
    And alice has a pre-established session
    When alice calls "rescue" with:
      | P-Asserted-Identity | <{erin IMPU}> |
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 2; step 3)
    And the controlling function receives no INVITE (step 3)
    And bob receives no INVITE (step 3)

  @id:session-released @topology:server
  Scenario: the REFER is for a session that has been released → a refusal
    Given alice establishes a pre-established session
    And alice receives 200 where:
      |  | Contact | is noted as {released} |
    And alice releases the pre-established session
    And alice receives 200
    And alice establishes a pre-established session
    And alice receives 200 where:
      |  | Contact | shall not be {released} |
    And the connectivity checks of alice succeed
    When alice calls "rescue" with:
      | Request-URI   | {released} |
      | Target-Dialog | absent     |
    Then alice receives a refusal (6.3.1.2; 8.4.2.1 step 1 c)
    And bob receives no INVITE (6.3.1.2)
    When alice calls "rescue"
    Then bob receives an INVITE (step 17)

  @id:barred-by-policy @needs:refuses-disabled-profile=true @sip
  Scenario: a user whom local policy bars → 403 warning 184
    Given the user profile of alice has:
      | Status | false |
    And alice has a pre-established session
    When alice calls "rescue"
    Then alice receives 403 with warning "184 user not authorised to make adhoc group calls" (step 4)
    And the controlling function receives no INVITE (step 4)
    And bob receives no INVITE (step 4)

  @id:n6 @sip
  Scenario Outline: a second group call where N6 is <limit> → <case>
    Given a prearranged group "fire" with affiliated members alice and dave
    And the user profile of alice has:
      | MaxSimultaneousCallsN6 | <limit> |
    And alice calls "fire"
    And the call is set up with dave
    And alice has a pre-established session
    When alice calls "rescue"
    Then alice receives <outcome> (step 5)
    And bob receives <invitation> INVITE (step 5)

    Examples:
      | case     | limit | outcome                                                               | invitation |
      | refused  | 1     | 486 with warning "103 maximum simultaneous MCPTT group calls reached" | no         |
      | accepted | 2     | 200                                                                   | an         |

  @id:unknown-controlling-function @needs:adhoc-controlling-function=by-group-id @needs:routes-unknown-groups=false @sip
  Scenario: no controlling function can be determined → 404 warning 142
    Given a group "elsewhere" of an unknown system
    And alice has a pre-established session
    When alice calls "rescue" with:
      | nested/mcptt-request-uri | {elsewhere} |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step 7)
    And bob receives no INVITE (step 7)

  @id:not-authorised @sip
  Scenario Outline: allow-adhoc-group-call is <case> → 403 warning 185
    Given the user profile of alice has:
      | allow-adhoc-group-call | <case> |
    And alice has a pre-established session
    When alice calls "rescue"
    Then alice receives 403 with warning "185 user is not authorised to initiate the adhoc group call" (step 8)
    And the controlling function receives no INVITE (step 8)
    And bob receives no INVITE (step 8)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:header-fields @topology:participating
  Scenario: Resource-Priority is passed on, and the answer modes are not
    Given alice has a pre-established session
    When alice calls "rescue" with:
      | nested/Answer-Mode      | Manual            |
      | nested/Priv-Answer-Mode | Manual            |
      | Resource-Priority       | {normal priority} |
    Then the controlling function receives an INVITE (step 17) where:
      | 14 a | Answer-Mode       | shall be absent            |
      | 14 b | Priv-Answer-Mode  | shall be absent            |
      | 15   | Resource-Priority | shall be {normal priority} |

  @id:location @topology:participating
  Scenario: a permitted location report is copied when the floor is requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    And alice has a pre-established session
    When alice calls "rescue" with:
      | nested/sdp/control/fmtp/mc_implicit_request | present      |
      | nested/location-info                        | present      |
      | nested/location-info/Report/@ReportType     | NonEmergency |
    Then the controlling function receives an INVITE (step 17) where:
      | 16 | location-info/Report//longitude/threebytes | shall be present |
      | 16 | location-info/Report//latitude/threebytes  | shall be present |

  @id:refusal @topology:participating @sip
  Scenario Outline: a refusal with <status> is the answer to the REFER
    Given alice has a pre-established session
    And the controlling function answers every INVITE with <status>
    When alice calls "rescue"
    Then alice receives <status> (step refusal 1; step refusal 2)
    And alice receives no Connect (step refusal 2)

    Examples:
      | case      | status |
      | 4xx       | 480    |
      | not-found | 404    |
      | 5xx       | 500    |
      | 6xx       | 603    |
