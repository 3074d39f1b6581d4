@clause:10.1.2.3.1.3 @role:participating @needs:chat-call @needs:emergency-call
Feature: The participating function of a member who is invited to a chat group call
  Only a priority call invites the members of a chat group. Steps written "200 n" are those for passing on the answer.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"

  @id:invited @topology:server
  Scenario: another member's emergency call reaches the client
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE (step 11) where:
      | 5  | Contact;isfocus        | shall be present                                  |
      | 6  | Request-URI            | shall be {bob IMPU}                               |
      | 7  | P-Asserted-Identity    | shall be {participating PSI} or {terminating PSI} |
      | 8  | sdp/audio/codec        | shall include AMR-WB/16000                        |
      | 9  | Resource-Priority      | shall be {emergency priority}                     |
      | 10 | emergency-ind          | shall be true                                     |
      | 10 | mcptt-calling-group-id | shall be {fire}                                   |

  @id:forwarded @topology:participating @sip
  Scenario: the INVITE goes to the user in mcptt-request-uri, with its priority and bodies
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | true                 |
      | mc-org            | Northern Brigade     |
      | location-info     | present              |
    Then bob receives an INVITE (step 11) where:
      | 5  | Contact;isfocus                            | shall be present                                     |
      | 6  | Request-URI                                | shall be {bob IMPU}                                  |
      | 7  | P-Asserted-Identity                        | shall be {participating PSI} or {terminating PSI}    |
      | 8  | sdp/audio/codec                            | shall include AMR-WB/16000                           |
      | 8  | sdp/control/endpoint                       | shall occur once                                     |
      | 8  | sdp/control/endpoint                       | shall not be as in the controlling function's INVITE |
      | 9  | Resource-Priority                          | shall be {emergency priority}                        |
      | 10 | emergency-ind                              | shall be true                                        |
      | 10 | alert-ind                                  | shall be true                                        |
      | 10 | mc-org                                     | shall be Northern Brigade                            |
      | 10 | mcptt-calling-user-id                      | shall be {alice}                                     |
      | 10 | mcptt-calling-group-id                     | shall be {fire}                                      |
      | 10 | location-info/Report//longitude/threebytes | shall be as in the controlling function's INVITE     |
      | 10 | location-info/Report//latitude/threebytes  | shall be as in the controlling function's INVITE     |
    And alice receives no INVITE (step 6)

  @id:request @topology:participating
  Scenario: the INVITE has the option tags of any invitation, and the rest of mcptt-info
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
      | mcptt-client-id   | {alice client ID}    |
    Then bob receives an INVITE (step 11) where:
      | 5; 6.3.2.2.3 step 3 | Supported       | shall include timer        |
      | 5; 6.3.2.2.3 step 5 | Supported       | shall include tdialog      |
      | 5; 6.3.2.2.3 step 6 | Supported       | shall include norefersub   |
      | 5; 6.3.2.2.3 step 8 | session-type    | shall be chat              |
      | 5; 6.3.2.2.3 step 8 | mcptt-client-id | shall be {alice client ID} |

  @id:no-isfocus @topology:participating @needs:tells-sides-by-isfocus=false @sip
  Scenario: a Contact without isfocus → 403 warning 104
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
      | Contact;isfocus   | absent               |
    Then the controlling function receives 403 with warning "104 isfocus not assigned" (step 2)
    And bob receives no INVITE (step 2)

  @id:no-binding @topology:participating @sip
  Scenario: a user with no public user identity cannot be invited
    The clause names no status for this.

    Given carol is registered but not authorised
    When the controlling function invites carol on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then the controlling function receives a refusal (step 6)
    And carol receives no INVITE (step 6)
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then bob receives an INVITE (step 11)

  @id:answered @topology:participating
  Scenario: the client's 200 is passed on
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then the controlling function receives 200 (step 200 4) where:
      | 200 1                     | Require                   | shall include timer                                 |
      | 200 1                     | Session-Expires           | shall be present                                    |
      | 200 1                     | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 200 1                     | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 200 1                     | Supported                 | shall include tdialog                               |
      | 200 2                     | sdp/audio                 | shall occur once                                    |
      | 200 2                     | sdp/control/endpoint      | shall occur once                                    |
      | 200 2                     | sdp/control/endpoint      | shall not be as in bob's 200                        |
      | 200 1; 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas                                        |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:floor-ssrc @topology:participating @needs:floor-control
  Scenario: the offer and the answer name an SSRC for floor control
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then bob receives an INVITE (step 11) where:
      | 8; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 4) where:
      | 200 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
