@clause:11.1.1.3.1.3 @role:participating @needs:private-call @needs:emergency-call
Feature: A client's re-INVITE in a private call
  Steps written "200 n" are those for that response, and "other" is the rule for any other response.

  @topology:server
  Rule: From client to client

    Background:
      Given alice, bob and carol are authorised
      And the user profile of alice has:
        | allow-emergency-private-call        | true              |
        | allow-cancel-private-emergency-call | true              |
        | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry     | {bob}             |
      And alice calls bob
      And the call is set up with bob

    @id:relayed
    Scenario: the other user learns who sent it, whatever the request claims
      When alice upgrades the call to an emergency call with:
        | resource-lists/list/entry/@uri | {bob}   |
        | mcptt-calling-user-id          | {carol} |
      Then bob receives a re-INVITE (step 10) where:
        | 3; step 6 | mcptt-calling-user-id | shall be {alice} |
      And alice receives 200 (step 200 6) where:
        | 200 2 | sdp/audio/codec     | shall include AMR-WB/16000   |
        | 200 5 | P-Asserted-Identity | shall be {participating PSI} |

    @id:unknown-user @sip
    Scenario: a sender who has logged off → 404 warning 141
      Given alice logs off
      And alice receives 200
      And alice receives no BYE
      When alice upgrades the call to an emergency call with:
        | resource-lists/list/entry/@uri | {bob} |
      Then alice receives 404 with warning "141 user unknown to the participating function" (step 3a)
      And bob receives no re-INVITE (step 3a)

    @id:no-speech-codec
    Scenario: an offer without the MCPTT speech codec → 488
      When alice upgrades the call to an emergency call with:
        | resource-lists/list/entry/@uri | {bob}    |
        | sdp/audio/codec                | L16/8000 |
      Then alice receives 488 (step 4)
      And bob receives no re-INVITE (step 4)

  @topology:participating
  Rule: The leg to the controlling function

    Background:
      Given alice is authorised
      And bob and carol are in the partner system
      And the user profile of alice has:
        | allow-emergency-private-call        | true              |
        | allow-cancel-private-emergency-call | true              |
        | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry     | {bob}             |
      And the controlling function invites alice on behalf of bob
      And the controlling function receives 200 where:
        |  | sdp/control/endpoint | is noted as {floor} |

    @id:forwarded @sip
    Scenario: it is passed on with the sender's MCPTT ID, its bodies and its priority
      When alice upgrades the call to an emergency call with:
        | resource-lists/list/entry/@uri | {bob}   |
        | mcptt-calling-user-id          | {carol} |
      Then the controlling function receives a re-INVITE (step 10) where:
        | 5                   | emergency-ind                  | shall be true                        |
        | 5                   | resource-lists/list/entry/@uri | shall be {bob}                       |
        | 3; step 6           | mcptt-calling-user-id          | shall be {alice}                     |
        | 7                   | sdp/audio/codec                | shall include AMR-WB/16000           |
        | 7                   | sdp/control/endpoint           | shall be present                     |
        | 7                   | sdp/control/endpoint           | shall not be as in alice's re-INVITE |
        | 7                   | sdp/control/endpoint           | should be {floor}                    |
        | 9                   | Resource-Priority              | shall be {emergency priority}        |
        | 5; 6.3.2.1.9 step 2 | session-type                   | shall be private                     |
        | 5; 6.3.2.1.9 step 2 | alert-ind                      | shall be false                       |
        | 5; 6.3.2.1.9 step 2 | mcptt-client-id                | shall be as in alice's re-INVITE     |
        | RFC 4028 7.1        | Supported                      | shall include timer                  |
      And the controlling function receives an ACK (RFC 3261 13.2.2.4)

    @id:unknown-user-not-forwarded
    Scenario: a sender who has logged off → 404 warning 141
      Given alice logs off
      And alice receives 200
      And alice receives no BYE
      When alice upgrades the call to an emergency call
      Then alice receives 404 with warning "141 user unknown to the participating function" (step 3a)
      And the controlling function receives no re-INVITE (step 3a)

    @id:no-speech-codec-not-forwarded
    Scenario: an offer without the MCPTT speech codec → 488
      When alice upgrades the call to an emergency call with:
        | sdp/audio/codec | L16/8000 |
      Then alice receives 488 (step 4)
      And the controlling function receives no re-INVITE (step 4)

    @id:accepted
    Scenario: the 200 is built like that to an initial INVITE
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 200 6) where:
        | 200 1 | Require                  | shall include timer                                 |
        | 200 1 | Session-Expires          | shall be present                                    |
        | 200 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
        | 200 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 200 1 | Contact;isfocus          | shall be present                                    |
        | 200 1 | Supported                | shall include tdialog, norefersub                   |
        | 200 2 | sdp/audio/codec          | shall include AMR-WB/16000                          |
        | 200 2 | sdp/control/endpoint     | shall occur once                                    |
        | 200 2 | sdp/control/endpoint     | shall not be as in the controlling function's 200   |
        | 200 5 | P-Asserted-Identity      | shall be {participating PSI} or {terminating PSI}   |

    @id:warning-in-answer
    Scenario: a warning in the 200 is passed on
      Given the controlling function answers every re-INVITE with 200 and:
        | Warning | 399 peer.example.org "149 SIP INFO request pending" |
      When alice upgrades the call to an emergency call
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 4) where:
        | 200 1; 6.3.2.1.5.2 step 1                     | Require                  | shall include timer                                 |
        | 200 1; 6.3.2.1.5.2 step 2                     | Session-Expires          | shall be present                                    |
        | 200 1; 6.3.2.1.5.2 step 3 a                   | Contact;+g.3gpp.mcptt    | shall be present                                    |
        | 200 1; 6.3.2.1.5.2 step 3 b                   | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
        | 200 1; 6.3.2.1.5.2 step 3 c                   | Contact;isfocus          | shall be present                                    |
        | 200 1; 6.3.2.1.5.2 step 4; 6.3.2.1.5.2 step 5 | Supported                | shall include tdialog, norefersub                   |
        | 200 5                                         | P-Asserted-Identity      | shall be {participating PSI} or {terminating PSI}   |

    @id:refresher
    Scenario Outline: a sender that names no refresher is made the refresher, by a 200 <with> a warning
      Given the controlling function answers every re-INVITE with 200 and:
        | Warning | <warning> |
      When alice upgrades the call to an emergency call with:
        | Supported       | timer |
        | Session-Expires | 3600  |
      Then alice receives 200 (step 200 6) where:
        | 200 1; 6.3.2.1.5.2 step 2 | Session-Expires;refresher | shall be uac |

      Examples:
        | case    | with    | warning                                             |
        | plain   | without | absent                                              |
        | warning | with    | 399 peer.example.org "149 SIP INFO request pending" |

    @id:floor-ssrc @needs:floor-control
    Scenario Outline: the answer in a 200 <with> a warning names an SSRC for floor control
      Given the controlling function answers every re-INVITE with 200 and:
        | Warning | <warning> |
      When alice upgrades the call to an emergency call
      Then alice receives 200 (step 200 6) where:
        | 200 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

      Examples:
        | case    | with    | warning                                             |
        | plain   | without | absent                                              |
        | warning | with    | 399 peer.example.org "149 SIP INFO request pending" |

    @id:refusal-forwarded
    Scenario: a refusal is passed on with its body
      Given the controlling function answers every re-INVITE with 403 and:
        | emergency-ind | false |
        | alert-ind     | false |
      When alice upgrades the call to an emergency call
      Then alice receives 403 (step other) where:
        | other | emergency-ind | shall be false |
        | other | alert-ind     | shall be false |
