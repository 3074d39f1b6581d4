@clause:11.1.1.4.3 @role:controlling @needs:private-call @needs:emergency-call
Feature: The controlling function receives an upgrade to an emergency private call
  Steps written "200 n" are those for the answer, "ACK" is the INFO after it, and "other" is any other response.

  Background:
    Given alice and bob are authorised
    And the user profile of alice has:
      | allow-emergency-private-call        | true              |
      | allow-cancel-private-emergency-call | true              |
      | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry     | {bob}             |

  @id:accepted
  Scenario Outline: the <case> upgrades → the other user is told, and the answer has the media of the call
    Given <caller> calls <callee>
    And the call is set up with <callee>
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 6) where:
      | 6 | emergency-ind | shall be true |
    And alice receives 200 without warning 149 (step 200 3; step 200 5) where:
      | 200 2 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 200 2 | sdp/control     | shall occur once           |
    And alice receives no INFO (step ACK)

    Examples:
      | case   | caller | callee |
      | caller | alice  | bob    |
      | callee | bob    | alice  |

  @id:answer @topology:controlling @sip
  Scenario: the 200 is built like that to the INVITE, and keeps its ports
    Given alice calls bob
    And alice receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech} |
      |  | sdp/control/endpoint | is noted as {floor}  |
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then alice receives 200 (step 200 5) where:
      | 200 1 | Session-Expires;refresher | shall be uac                                          |
      | 200 1 | Require                   | shall include timer                                   |
      | 200 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
      | 200 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
      | 200 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
      | 200 1 | Contact;isfocus           | shall be present                                      |
      | 200 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |
      | 200 2 | sdp/audio/endpoint        | shall be present                                      |
      | 200 2 | sdp/audio/endpoint        | should be {speech}                                    |
      | 200 2 | sdp/control/endpoint      | shall be present                                      |
      | 200 2 | sdp/control/endpoint      | shall not be as in bob's 200                          |
      | 200 2 | sdp/control/endpoint      | should be {floor}                                     |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:unacceptable-media @topology:controlling @sip
  Scenario: an offer with no acceptable stream → 488
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob}          |
      | sdp/audio/codec                | X-UNKNOWN/8000 |
      | sdp/control/port               | 0              |
    Then alice receives 488 (step 1)
    And bob receives no re-INVITE (step 1)

  @id:invalid-combination @sip
  Scenario: emergency-ind without alert-ind → 403 warning 150
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob}  |
      | alert-ind                      | absent |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (step 2)
    And bob receives no re-INVITE (step 2)

  @id:unreadable-body @malformed
  Scenario: a re-INVITE whose mcptt-info is not XML upgrades nothing
    No status is laid down for it.

    Given alice calls bob
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | mcptt-info | <mcpttinfo |
    Then alice receives a final response (RFC 3261 14.2)
    And bob receives no re-INVITE (step 6) where:
      |  | emergency-ind | shall be true |
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And alice receives 200
    Then bob receives a re-INVITE (step 6) where:
      | 6 | emergency-ind | shall be true |

  @id:unauthorised @sip
  Scenario: a user without the right → 403 with both indicators false, and the call goes on
    Given alice calls bob
    And the call is set up with bob
    When bob upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {alice} |
    Then bob receives 403 (step 3 b) where:
      | 3 a | emergency-ind | shall be false |
      | 3 a | alert-ind     | shall be false |
    And alice receives no re-INVITE (step 3 b)
    And alice receives no BYE (step 3 b)

  @id:state-kept
  Scenario: the upgrade entitles the user's next call to the emergency priority
    Given alice calls bob
    And the call is set up with bob
    And alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And alice receives 200
    And alice sends a BYE
    And bob receives a BYE
    When alice calls bob with:
      | Resource-Priority | {emergency priority} |
    Then bob receives an INVITE (step 5 a)
    And alice receives 200 (step 5 a)

  @id:authorised-alert @needs:emergency-alert
  Scenario: with an authorised alert → 200, and no INFO
    Given the user profile of alice has:
      | allow-activate-emergency-alert   | true              |
      | PrivateEmergencyAlert/entry-info | LocallyDetermined |
      | PrivateEmergencyAlert/uri-entry  | {bob}             |
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
      | alert-ind                      | true  |
    Then alice receives 200 without warning 149 (step 200 3)
    And alice receives no INFO (step ACK)

  @id:unauthorised-alert @needs:emergency-alert @sip
  Scenario: with an unauthorised alert → 200 warning 149, then an INFO that denies the alert
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
      | alert-ind                      | true  |
    Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 3)
    And alice's participating function receives an INFO (step ACK) where:
      | ACK | Info-Package  | shall be g.3gpp.mcptt-info |
      | ACK | emergency-ind | shall be true              |
      | ACK | alert-ind     | shall be false             |

  @id:answer-with-warning @topology:controlling @needs:emergency-alert
  Scenario: the 200 with warning 149 is built like any other
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
      | alert-ind                      | true  |
    Then alice receives 200 with warning "149 SIP INFO request pending" (step 200 3) where:
  | 200 1 | Session-Expires;refresher | shall be uac                                          |
  | 200 1 | Require                   | shall include timer                                   |
  | 200 1 | P-Asserted-Identity       | shall be {controlling PSI}                            |
  | 200 1 | Contact;+g.3gpp.mcptt     | shall be present                                      |
  | 200 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
  | 200 1 | Contact;isfocus           | shall be present                                      |
  | 200 1 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |

  @id:refused @sip
  Scenario: the other user's refusal is passed on
    Given bob answers every re-INVITE with 488
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 6)
    And alice receives 488 (step other)

  @id:progress @topology:controlling @sip
  Scenario: so is the other user's provisional response without SDP
    Given bob holds every re-INVITE
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And bob answers the re-INVITE with 183
    Then alice receives 183 (step other)
    When bob answers the re-INVITE with 200
    Then alice receives 200 (step 200 5)

  @id:refused-offer @needs:floor-control
  Scenario: a refused upgrade leaves the media as they were, whatever it offered
    Given bob answers every re-INVITE with 488
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
      | sdp/control/port               | 0     |
    And alice receives a refusal
    When alice sends Floor Request
    Then alice receives Floor Granted (RFC 3261 12.2.2)
    And alice talks
    And bob hears alice (RFC 3261 12.2.2)

  @id:ended-meanwhile @sip
  Scenario Outline: the <case> hangs up before the upgrade is answered → the re-INVITE is still answered
    Given bob holds every re-INVITE
    And alice calls bob
    And the call is set up with bob
    And alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And bob receives a re-INVITE
    When <leaver> sends a BYE
    Then <leaver> receives 200 (RFC 3261 15.1.2)
    And alice receives a final response to the re-INVITE (RFC 3261 15.1.2)
    And <other> receives a BYE (6.3.8.2 step 3)

    Examples:
      | case     | leaver | other |
      | sender   | alice  | bob   |
      | receiver | bob    | alice |

  @id:offers-cross @sip
  Scenario: an offer in an UPDATE that crosses the re-INVITE → 491, and the upgrade goes on
    A server that does not take UPDATE answers 405 or 501.

    Given bob holds every re-INVITE
    And alice calls bob
    And the call is set up with bob
    And alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And bob receives a re-INVITE
    When bob sends an UPDATE with:
      | sdp | present |
    Then bob receives 491 or 405 or 501 (RFC 3311 5.2; RFC 3261 8.2.1)
    When bob answers the re-INVITE with 200
    Then alice receives 200 (step 200 5)

  @id:speech @needs:floor-control
  Scenario: speech goes on after the upgrade
    Given alice calls bob
    And the call is set up with bob
    And alice has the floor
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    And alice receives 200
    And alice talks
    Then bob hears alice (step 200 4)
