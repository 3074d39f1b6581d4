@clause:10.1.2.3.1.4 @role:participating @needs:chat-call @needs:emergency-call
Feature: A re-INVITE to a client in a chat group call
  Steps written "200 n" are those for passing on the client's answer.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up

  @id:after-upgrade @topology:server
  Scenario: another participant's upgrade reaches the client with an offer
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE (step 5) where:
      | 3 | Supported            | shall include tdialog         |
      | 3 | emergency-ind        | shall be true                 |
      | 3 | Resource-Priority    | shall be {emergency priority} |
      | 4 | sdp/audio            | shall occur once              |
      | 4 | sdp/control/endpoint | shall occur once              |

  @id:forwarded @topology:participating
  Scenario: the re-INVITE is passed on with its priority, its bodies and an offer
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
    Then bob receives a re-INVITE (step 5) where:
      | 3 | Supported             | shall include tdialog                                   |
      | 3 | emergency-ind         | shall be true                                           |
      | 3 | mcptt-calling-user-id | shall be {alice}                                        |
      | 3 | Resource-Priority     | shall be {emergency priority}                           |
      | 4 | sdp/audio             | shall occur once                                        |
      | 4 | sdp/control/endpoint  | shall occur once                                        |
      | 4 | sdp/control/endpoint  | shall not be as in the controlling function's re-INVITE |
    And alice receives no re-INVITE (step 5)

  @id:answered @topology:participating @sip
  Scenario: the client's 200 is passed on, built like that to an initial INVITE
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
      | Supported             | timer                |
    Then the controlling function receives 200 (step 200 3) where:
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
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
    Then bob receives a re-INVITE (step 5) where:
      | 4; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 3) where:
      | 200 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
