@clause:10.1.2.3.2.2 @role:participating @needs:pre-established-session @needs:chat-call @needs:emergency-call
Feature: A priority chat group call reaches a member in a pre-established session
  An INVITE or a re-INVITE becomes a re-INVITE in the session. Steps written "200 n" are those for passing on the answer.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And bob has a pre-established session

  @id:invited @topology:server @needs:chat-invitation-in-session=true
  Scenario: another member's emergency call comes in the idle session
    The server's own offer may differ from the session's, so the re-INVITE is a precondition.

    When alice makes an emergency call to "fire"
    And bob receives a re-INVITE
    Then that message has (step 4; 10.1.2.3.1.3 step 4):
      | 1 | Call-ID           | shall be as in bob's INVITE   |
      | 1 | emergency-ind     | shall be true                 |
      | 2 | Resource-Priority | shall be {emergency priority} |
    And bob receives no INVITE (10.1.2.3.1.3 step 4)

  @id:upgraded @topology:server
  Scenario: another member's upgrade comes in the session that has the call
    Given bob calls "fire"
    And the call is set up
    And alice calls "fire"
    And the call is set up
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE (step 4; 10.1.2.3.1.4 step 2) where:
      | 1 | Call-ID           | shall be as in bob's INVITE   |
      | 1 | emergency-ind     | shall be true                 |
      | 2 | Resource-Priority | shall be {emergency priority} |

  @id:invite @topology:participating @needs:chat-invitation-in-session=true @sip
  Scenario: an INVITE is passed on as a re-INVITE, and answered
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then bob receives a re-INVITE (step 4; 10.1.2.3.1.3 step 4) where:
      | 1 | Supported              | shall include tdialog                                |
      | 1 | emergency-ind          | shall be true                                        |
      | 1 | mcptt-calling-group-id | shall be {fire}                                      |
      | 2 | Resource-Priority      | shall be {emergency priority}                        |
      | 3 | sdp/audio/codec        | shall include AMR-WB/16000                           |
      | 3 | sdp/control/endpoint   | shall occur once                                     |
      | 3 | sdp/control/endpoint   | shall not be as in the controlling function's INVITE |
    And the controlling function receives 200 (step 200 3) where:
      | 200 1                     | Require                   | shall include timer          |
      | 200 1                     | Contact;+g.3gpp.mcptt     | shall be present             |
      | 200 1                     | Supported                 | shall include tdialog        |
      | 200 2                     | sdp/audio/codec           | shall include AMR-WB/16000   |
      | 200 2                     | sdp/control/endpoint      | shall not be as in bob's 200 |
      | 200 1; 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas                 |
    And bob receives an ACK (RFC 3261 13.2.2.4)
    And bob receives Connect (24380-9.3.2.3.5 step 1) where:
      | 24380-9.3.2.3.5 step 1 b ii | Session Type | shall be 4 |

  @id:mcptt-info @topology:participating @needs:chat-invitation-in-session=true
  Scenario: the re-INVITE has all of the INVITE's mcptt-info
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
      | mcptt-client-id   | {alice client ID}    |
    Then bob receives a re-INVITE (step 4) where:
      | 1; 6.3.2.2.10 step 3 | session-type          | shall be chat              |
      | 1; 6.3.2.2.10 step 3 | mcptt-request-uri     | shall be {bob}             |
      | 1; 6.3.2.2.10 step 3 | mcptt-calling-user-id | shall be {alice}           |
      | 1; 6.3.2.2.10 step 3 | mcptt-client-id       | shall be {alice client ID} |
      | 1; 6.3.2.2.10 step 3 | alert-ind             | shall be false             |

  @id:invite-floor-ssrc @topology:participating @needs:chat-invitation-in-session=true @needs:floor-control
  Scenario: for an INVITE, the offer and the answer name an SSRC for floor control
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then bob receives a re-INVITE (step 4) where:
      | 3; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 3) where:
      | 200 2; 6.3.2.2.2.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:re-invite @topology:participating
  Scenario: a re-INVITE is passed on, and answered
    Given bob calls "fire"
    And the call is set up
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
      | Supported             | timer                |
    Then bob receives a re-INVITE (step 4; 10.1.2.3.1.4 step 2) where:
      | 1 | Supported             | shall include tdialog         |
      | 1 | emergency-ind         | shall be true                 |
      | 1 | mcptt-calling-user-id | shall be {alice}              |
      | 2 | Resource-Priority     | shall be {emergency priority} |
      | 3 | sdp/audio/codec       | shall include AMR-WB/16000    |
      | 3 | sdp/control/endpoint  | shall occur once              |
    And the controlling function receives 200 (step 200 3) where:
      | 200 1                     | Require                   | shall include timer          |
      | 200 1                     | Contact;+g.3gpp.mcptt     | shall be present             |
      | 200 2                     | sdp/audio/codec           | shall include AMR-WB/16000   |
      | 200 2                     | sdp/control/endpoint      | shall not be as in bob's 200 |
      | 200 1; 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas                 |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:floor-ssrc @topology:participating @needs:floor-control
  Scenario: the offer and the answer name an SSRC for floor control
    Given bob calls "fire"
    And the call is set up
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
    Then bob receives a re-INVITE (step 4) where:
      | 3; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 3) where:
      | 200 2; 6.3.2.2.2.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
