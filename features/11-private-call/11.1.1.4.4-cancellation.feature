@clause:11.1.1.4.4 @role:controlling @needs:private-call @needs:emergency-call
Feature: The controlling function receives the cancellation of an emergency private call
  Steps written "200 n" are those for the answer, "ACK" is the INFO after it, and "other" is any other response.

  Background:
    Given alice and bob are authorised
    And the user profile of alice has:
      | allow-emergency-private-call        | true              |
      | allow-cancel-private-emergency-call | true              |
      | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry     | {bob}             |

  Rule: An emergency call without an alert

    Background:
      Given alice makes an emergency call to bob
      And the call is set up with bob

    @id:accepted
    Scenario: the other user is told, and the caller gets an answer
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      Then bob receives a re-INVITE (step 6) where:
        | 6 | emergency-ind | shall be false |
      And alice receives 200 without warning 149 (step 200 3; step 200 5) where:
        | 200 2 | sdp/audio/codec | shall include AMR-WB/16000 |
        | 200 2 | sdp/control     | shall occur once           |
      And alice receives no INFO (step ACK)

    @id:answer @topology:controlling @sip
    Scenario: the 200 is built like that to the INVITE
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      Then alice receives 200 (step 200 5) where:
        | 200 1 | Session-Expires;refresher | shall be uac                                          |
        | 200 1 | Require                   | shall include timer                                   |
        | 200 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
        | 200 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
        | 200 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
        | 200 1 | Contact;isfocus           | shall be present                                      |
        | 200 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |
      And bob receives an ACK (RFC 3261 13.2.2.4)

    @id:unacceptable-media @topology:controlling
    Scenario: an offer with no acceptable stream → 488
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob}          |
        | sdp/audio/codec                | X-UNKNOWN/8000 |
        | sdp/control/port               | 0              |
      Then alice receives 488 (step 1)
      And bob receives no re-INVITE (step 1)

    @id:invalid-combination
    Scenario: with imminentperil-ind → 403 warning 150
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
        | imminentperil-ind              | false |
      Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 2)
      And bob receives no re-INVITE (step 2)

    @id:unauthorised
    Scenario: a user without the right → 403 that says the emergency stands
      When bob cancels the emergency with:
        | resource-lists/list/entry/@uri | {alice} |
      Then bob receives 403 (step 3 a) where:
        | 3 b | emergency-ind | shall be true |
      And alice receives no re-INVITE (step 3 d)

    @id:unauthorised-without-alert
    Scenario: that 403 should not speak of an alert that nobody has raised or tried to cancel
      When bob cancels the emergency with:
        | resource-lists/list/entry/@uri | {alice} |
        | alert-ind                      | absent  |
      Then bob receives 403 (step 3 a) where:
        | 3 c | alert-ind | should be absent or false |

    @id:emergency-priority
    Scenario: a cancellation with the emergency priority → 403
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob}                |
        | Resource-Priority              | {emergency priority} |
      Then alice receives 403 (step 4)
      And bob receives no re-INVITE (step 4)

    @id:state-cleared
    Scenario: afterwards the emergency priority is refused
      Given alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      And alice receives 200
      And alice sends a BYE
      And bob receives a BYE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 5 a)
      And bob receives no INVITE (step 5 a)

    @id:no-indicator
    Scenario: a re-INVITE without the indicator, such as a session refresh, cancels nothing
      Given alice sends a re-INVITE with:
        | Resource-Priority | {emergency priority} |
      And alice receives 200
      And alice sends a BYE
      And bob receives a BYE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 200 (step 5; 11.1.1.4.2 step 8 b)
      And bob receives an INVITE (step 5; 11.1.1.4.2 step 8 b)

    @id:refused
    Scenario: the other user's refusal is passed on
      Given bob answers every re-INVITE with 488
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      Then bob receives a re-INVITE (step 6)
      And alice receives 488 (step other)

    @id:progress @topology:controlling @sip
    Scenario: so is the other user's provisional response without SDP
      Given bob holds every re-INVITE
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
      And bob answers the re-INVITE with 183
      Then alice receives 183 (step other)
      When bob answers the re-INVITE with 200
      Then alice receives 200 (step 200 5)

  Rule: The callee cancels

    @id:by-callee
    Scenario: a callee with the right ends the caller's emergency
      Given the user profile of bob has:
        | allow-cancel-private-emergency-call | true |
      And alice makes an emergency call to bob
      And the call is set up with bob
      When bob cancels the emergency with:
        | resource-lists/list/entry/@uri | {alice} |
      Then alice receives a re-INVITE (step 6) where:
        | 6 | emergency-ind | shall be false |
      And bob receives 200 (step 200 5)
      When alice sends a BYE
      And bob receives a BYE
      When alice calls bob with:
        | Resource-Priority | {emergency priority} |
      Then alice receives 403 (step 5 a)

  @needs:emergency-alert
  Rule: An emergency call with an alert

    Background:
      Given the user profile of alice has:
        | allow-activate-emergency-alert   | true              |
        | PrivateEmergencyAlert/entry-info | LocallyDetermined |
        | PrivateEmergencyAlert/uri-entry  | {bob}             |

    @id:alert-cancelled
    Scenario: a user who may cancel the alert too → 200, and no INFO
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to bob with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
        | alert-ind                      | false |
      Then alice receives 200 without warning 149 (step 200 3)
      And alice receives no INFO (step ACK)

    @id:alert-stands @sip
    Scenario: a user who may not → 200 warning 149, then an INFO that says the alert stands
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | false |
      And alice makes an emergency call to bob with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
        | alert-ind                      | false |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 3)
      And alice's participating function receives an INFO (step ACK) where:
        | ACK | Info-Package | shall be g.3gpp.mcptt-info |
        | ACK | alert-ind    | shall be true              |

    @id:answer-with-warning @topology:controlling
    Scenario: the 200 with warning 149 is built like any other
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | false |
      And alice makes an emergency call to bob with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
        | alert-ind                      | false |
      Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 3) where:
    | 200 1 | Session-Expires;refresher | shall be uac                                          |
    | 200 1 | Require                   | shall include timer                                   |
    | 200 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
    | 200 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
    | 200 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
    | 200 1 | Contact;isfocus           | shall be present                                      |
    | 200 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |

    @id:both-unauthorised @sip
    Scenario: a user who may cancel neither → 403 that says both stand
      Given the user profile of alice has:
        | allow-cancel-private-emergency-call | false |
        | allow-cancel-emergency-alert        | false |
      And alice makes an emergency call to bob with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | resource-lists/list/entry/@uri | {bob} |
        | alert-ind                      | false |
      Then alice receives 403 (step 3 a) where:
        | 3 b | emergency-ind | shall be true |
        | 3 c | alert-ind     | shall be true |
      And bob receives no re-INVITE (step 3 d)
