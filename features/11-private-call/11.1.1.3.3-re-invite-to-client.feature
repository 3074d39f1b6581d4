@clause:11.1.1.3.3 @role:participating @needs:private-call @needs:emergency-call
Feature: A re-INVITE to a client in a private call
  Steps written "200 n" are those for that response, and "other" is the rule for any other response.

  @topology:server
  Rule: From client to client

    @id:relayed
    Scenario: the other user's upgrade arrives with the media of the call
      Given alice and bob are authorised
      And the user profile of alice has:
        | allow-emergency-private-call        | true              |
        | allow-cancel-private-emergency-call | true              |
        | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry     | {bob}             |
      And alice calls bob
      And bob receives an INVITE where:
        |  | sdp/audio/endpoint   | is noted as {speech} |
        |  | sdp/control/endpoint | is noted as {floor}  |
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | resource-lists/list/entry/@uri | {bob} |
      Then bob receives a re-INVITE (step 6) where:
        | 4                     | Supported            | shall include tdialog                |
        | 4                     | emergency-ind        | shall be true                        |
        | 5                     | sdp/audio/endpoint   | shall be present                     |
        | 5                     | sdp/audio/endpoint   | should be {speech}                   |
        | 5                     | sdp/control/endpoint | shall be present                     |
        | 5                     | sdp/control/endpoint | shall not be as in alice's re-INVITE |
        | 5                     | sdp/control/endpoint | should be {floor}                    |
        | 4; 6.3.2.2.9 step 1 a | mcptt-client-id      | shall be as in alice's re-INVITE     |

  @topology:participating
  Rule: The leg from the controlling function

    Background:
      Given bob is authorised
      And carol is in the partner system
      And dave is registered but not authorised
      And the controlling function invites bob on behalf of carol
      And bob receives an INVITE where:
        |  | sdp/audio/endpoint   | is noted as {speech} |
        |  | sdp/control/endpoint | is noted as {floor}  |
      And the call is set up with bob

    @id:forwarded
    Scenario: it is passed on with its body, its priority and the media of the call
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {bob}                |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
      Then bob receives a re-INVITE (step 2; step 6) where:
        | 4                     | Supported             | shall include tdialog                                   |
        | 4                     | emergency-ind         | shall be true                                           |
        | 4                     | mcptt-calling-user-id | shall be {carol}                                        |
        | 4                     | Resource-Priority     | shall be {emergency priority}                           |
        | 5                     | sdp/audio/codec       | shall include AMR-WB/16000                              |
        | 5                     | sdp/audio/endpoint    | shall be present                                        |
        | 5                     | sdp/audio/endpoint    | should be {speech}                                      |
        | 5                     | sdp/control/endpoint  | shall be present                                        |
        | 5                     | sdp/control/endpoint  | shall not be as in the controlling function's re-INVITE |
        | 5                     | sdp/control/endpoint  | should be {floor}                                       |
        | 4; 6.3.2.2.9 step 1 a | mcptt-request-uri     | shall be {bob}                                          |
      And bob receives an ACK (RFC 3261 13.2.2.4)

    @id:no-binding @sip
    Scenario: it names a user with no binding → 404
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {dave}               |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
      Then the controlling function receives 404 (step 2; step 3)
      And bob receives no re-INVITE (step 3)

    @id:answered @sip
    Scenario: the client's 200 is passed on, built like that to an initial INVITE
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {bob}                |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
      Then the controlling function receives 200 (step 200 5) where:
        | 200 1 | Require                  | shall include timer                                 |
        | 200 1 | Session-Expires          | shall be present                                    |
        | 200 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
        | 200 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 200 1 | Supported                | shall include tdialog                               |
        | 200 2 | sdp/audio/codec          | shall include AMR-WB/16000                          |
        | 200 2 | sdp/control/endpoint     | shall occur once                                    |
        | 200 2 | sdp/control/endpoint     | shall not be as in bob's 200                        |
        | 200 3 | P-Asserted-Identity      | shall be {terminating PSI} or {participating PSI}   |

    @id:refresher
    Scenario: it names no refresher → the participating function is the refresher
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {bob}                |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
        | Session-Expires       | 3600                 |
      Then the controlling function receives 200 (step 200 5) where:
        | 200 1; 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas |

    @id:floor-ssrc @needs:floor-control
    Scenario: the answer names an SSRC for floor control
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {bob}                |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
      Then the controlling function receives 200 (step 200 5) where:
        | 200 2; 6.3.2.2.2.1 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:refused @sip
    Scenario: the client's refusal is passed on
      Given bob answers every re-INVITE with 488
      When the controlling function sends a re-INVITE to bob with:
        | mcptt-request-uri     | {bob}                |
        | mcptt-calling-user-id | {carol}              |
        | session-type          | private              |
        | emergency-ind         | true                 |
        | alert-ind             | false                |
        | Resource-Priority     | {emergency priority} |
        | Supported             | timer                |
      Then bob receives a re-INVITE (step 6)
      And the controlling function receives 488 (step other)
