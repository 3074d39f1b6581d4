@clause:6.3.2.2.6.3 @role:participating @needs:pre-established-session @needs:manual-commencement
Feature: Manual commencement in a pre-established session
  The client is asked by a re-INVITE. A priority or privileged call replaces the session instead; steps written
  "replace x" are the clarifications for that. "180 n", "183 n" and "200 n" are the steps for that response.
  Where the server makes the offer itself, bob's user-priority gives it the mc_priority that his session has.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has set the answer mode to manual

  @id:re-invite
  Scenario: the re-INVITE describes the call
    Given the entry of bob in "fire" has:
      | user-priority | 5 |
    And bob has a pre-established session
    When alice calls "fire"
    Then bob receives a re-INVITE (step 5) where:
      | 2; 6.3.2.2.3 step 3   | Supported                | shall include timer                                 |
      | 2; 6.3.2.2.3 step 4 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 2; 6.3.2.2.3 step 4 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2; 6.3.2.2.3 step 4 c | Contact;isfocus          | shall be present                                    |
      | 2; 6.3.2.2.3 step 5   | Supported                | shall include tdialog                               |
      | 2; 6.3.2.2.3 step 6   | Supported                | shall include norefersub                            |
      | 2                     | Answer-Mode              | should be absent                                    |
      | 3                     | mcptt-calling-user-id    | shall be {alice}                                    |
      | 3                     | mcptt-calling-group-id   | shall be {fire}                                     |
      | 4                     | sdp/audio/codec          | shall include AMR-WB/16000                          |
      | 4                     | sdp/control              | shall occur once                                    |

  @id:passed-on @topology:participating @sip
  Scenario: the re-INVITE has the caller preferences and the whole mcptt-info of the INVITE
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | mcptt-client-id | {alice client ID} |
    Then bob receives a re-INVITE (step 5) where:
      | 2; 6.3.2.2.3 step 1 | Accept-Contact    | shall include those in the controlling function's INVITE |
      | 3                   | session-type      | shall be prearranged                                     |
      | 3                   | mcptt-request-uri | shall be {bob}                                           |
      | 3                   | mcptt-client-id   | shall be {alice client ID}                               |

  @id:control-channel @topology:participating @needs:floor-control
  Scenario: its control channel has an SSRC
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives a re-INVITE (step 5) where:
      | 4; 6.3.2.2.1 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:ringing @topology:participating @needs:private-call @sip
  Scenario: the client's 180 is passed on
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Manual |
    And bob answers the re-INVITE with 180
    Then the controlling function receives 180 (step 180 3) where:
      | 180 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 180 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 180 2 | P-Asserted-Identity      | shall be {participating PSI} or {terminating PSI}   |

  @id:session-progress @topology:participating @sip
  Scenario: the client's 183 is passed on
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the re-INVITE with 183
    Then the controlling function receives 183 (step 183 4) where:
      | 183 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 183 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 183 2 | P-Asserted-Identity      | shall be {participating PSI} or {terminating PSI}   |

  @id:answered @topology:participating @sip
  Scenario: the 200 and Connect wait for the user's answer
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives a re-INVITE
    Then the controlling function receives no final response (step 200 6)
    And bob receives no Connect (step 200 5)
    When bob answers the re-INVITE with 200
    Then the controlling function receives 200 (step 200 6) where:
      | 200 2 | Require               | shall include timer                               |
      | 200 2 | Contact;+g.3gpp.mcptt | shall be present                                  |
      | 200 2 | Supported             | shall include tdialog                             |
      | 200 3 | P-Asserted-Identity   | shall be {participating PSI} or {terminating PSI} |
      | 200 4 | sdp/audio/codec       | shall include AMR-WB/16000                        |
      | 200 4 | sdp/control/endpoint  | shall occur once                                  |
      | 200 4 | sdp/control/endpoint  | shall not be as in bob's 200                      |
    And bob receives Connect (step 200 5)
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:declined @topology:participating @sip
  Scenario: a user who declines keeps the session
    Given bob has a pre-established session
    And bob holds every re-INVITE
    And the controlling function invites bob on behalf of alice in "fire"
    When bob answers the re-INVITE with 480
    Then the controlling function receives a refusal (RFC 3261 13.3.1.3)
    And bob receives no Connect (step 200 5)
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives a re-INVITE (6.3.2.2.6.1 step 1; RFC 3261 14.1)

  @id:cancelled-while-ringing @topology:participating @sip
  Scenario: the call is cancelled while the client rings → the CANCEL is accepted, and no Connect comes
    Given bob has a pre-established session
    And bob holds every re-INVITE
    And the controlling function invites bob on behalf of alice in "fire"
    And bob answers the re-INVITE with 183
    And the controlling function receives 183
    When the controlling function sends a CANCEL
    Then the controlling function receives 200 to the CANCEL (RFC 3261 9.2)
    And the controlling function should receive 487 to the INVITE (RFC 3261 9.2)
    And bob receives no Connect (step 200 5)

  @id:priority-call @topology:participating
  Scenario Outline: an <kind> call → an INVITE that replaces the session
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {<kind> priority} |
      | <indicator>       | true              |
      | alert-ind         | <alert>           |
    Then bob receives an INVITE (step 1 a) where:
      | replace a i        | Replaces             | shall be {bob session dialog} |
      | replace a ii       | sdp/audio/codec      | shall include AMR-WB/16000    |
      | replace a ii       | sdp/audio/endpoint   | should be {speech}            |
      | replace a ii       | sdp/control/endpoint | should be {control}           |
      | 6.3.2.2.6.2 step 3 | <indicator>          | shall be true                 |
      | 6.3.2.2.6.2 step 5 | Answer-Mode          | shall be Manual               |
      | 6.3.2.2.6.2 step 9 | Resource-Priority    | shall be {<kind> priority}    |
    And bob receives no re-INVITE (step replace b)

    @needs:emergency-call
    Examples:
      | case      | kind      | indicator     | alert |
      | emergency | emergency | emergency-ind | false |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | indicator         | alert  |
      | imminent-peril | imminent peril | imminentperil-ind | absent |

  @id:emergency-call @topology:server @needs:emergency-call
  Scenario: another member's emergency call replaces the session
    Given alice may make emergency calls to "fire"
    And the entry of bob in "fire" has:
      | user-priority | 5 |
    And bob has a pre-established session
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE (step 1 a) where:
      | replace a i | Replaces      | shall be {bob session dialog} |
      | 1 a         | emergency-ind | shall be true                 |

  @id:privileged @topology:participating
  Scenario: Priv-Answer-Mode → an INVITE that replaces the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Manual |
    Then bob receives an INVITE (step 1 b) where:
      | replace a i        | Replaces         | shall be {bob session dialog} |
      | 6.3.2.2.6.2 step 6 | Priv-Answer-Mode | shall be Manual               |
    And the controlling function receives 200 (6.3.2.2.6.2 step 200 5)

  @id:resource-share @topology:participating @needs:sharing-by-core=true
  Scenario: the INVITE that replaces the session has its sharing keys
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | Resource-Share/keys | is noted as {keys} |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Manual |
    Then bob receives an INVITE (step 1 b) where:
      | replace a iii A | Resource-Share                | shall be media-sharing    |
      | replace a iii B | Resource-Share/origin         | shall be session-receiver |
      | replace a iii C | Resource-Share;timestamp      | shall be present          |
      | replace a iii D | Resource-Share/keys           | shall be {keys}           |
      | replace a iii D | Resource-Share/directionality | shall occur 2 times       |
      | replace a iii D | Resource-Share/directionality | shall be UL-DL            |
