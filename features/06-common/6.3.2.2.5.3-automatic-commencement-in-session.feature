@clause:6.3.2.2.5.3 @role:participating @needs:pre-established-session
Feature: Automatic commencement in a pre-established session
  The participating function answers for the client. A priority or privileged call replaces the session instead;
  steps written "replace x" are the clarifications for that.
  Where the server makes the offer itself, bob's user-priority gives it the mc_priority that his session has.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:answered @topology:participating
  Scenario: the 200 says "Unconfirmed", and does not wait for the client
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (step 6) where:
      | 2; 6.3.2.2.4.2 step 1   | Require                  | shall include timer                                 |
      | 2; 6.3.2.2.4.2 step 2   | Session-Expires          | shall be present                                    |
      | 2; 6.3.2.2.4.2 step 3 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 2; 6.3.2.2.4.2 step 3 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2; 6.3.2.2.4.2 step 4   | Supported                | shall include tdialog                               |
      | 3                       | sdp/audio/codec          | shall include AMR-WB/16000                          |
      | 4                       | P-Answer-State           | shall be Unconfirmed                                |
      | 5                       | P-Asserted-Identity      | shall be {participating PSI} or {terminating PSI}   |
    And bob receives Connect (step 7)
    And bob receives no re-INVITE (step 7)

  @id:priority-call @topology:participating
  Scenario Outline: an <kind> call → an INVITE that replaces the session
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the connectivity checks of bob succeed
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {<kind> priority} |
      | <indicator>       | true              |
      | alert-ind         | <alert>           |
    Then bob receives an INVITE (step 1 a) where:
      | replace a           | Replaces             | shall be {bob session dialog} |
      | replace b           | sdp                  | shall occur once              |
      | replace b           | sdp/audio/codec      | shall include AMR-WB/16000    |
      | replace b           | sdp/audio/endpoint   | should be {speech}            |
      | replace b           | sdp/control/endpoint | should be {control}           |
      | 6.3.2.2.5.2 step 5  | <indicator>          | shall be true                 |
      | 6.3.2.2.5.2 step 8  | Answer-Mode          | shall be Auto                 |
      | 6.3.2.2.5.2 step 10 | Resource-Priority    | shall be {<kind> priority}    |
    And bob receives no Connect (step 1)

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
      | replace a | Replaces      | shall be {bob session dialog} |
      | 1 a       | emergency-ind | shall be true                 |

  @id:privileged @topology:participating
  Scenario: Priv-Answer-Mode → an INVITE that replaces the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Auto |
    Then bob receives an INVITE (step 1 b) where:
      | replace a          | Replaces         | shall be {bob session dialog} |
      | 6.3.2.2.5.2 step 7 | Priv-Answer-Mode | shall be Auto                 |
    And the controlling function receives 200 (6.3.2.2.5.2 step 200 5)

  @id:replacement-refused @topology:participating @needs:emergency-call
  Scenario: the client refuses that INVITE → the session stays, and takes the next call
    Given bob has a pre-established session
    And bob answers every INVITE with 486
    And the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    And bob receives an INVITE
    And the controlling function receives a refusal
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives Connect (RFC 3891 3; 6.3.2.2.5.1 step 1)

  @id:false-indicator @topology:participating
  Scenario: an indicator that is false does not replace the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | emergency-ind | false |
    Then bob receives Connect (step 1 a; step 7)
    And bob receives no INVITE (step 1 a)

  @id:resource-share @topology:participating @needs:sharing-by-core=true
  Scenario: the INVITE that replaces the session has its sharing keys
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | Resource-Share/keys | is noted as {keys} |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Auto |
    Then bob receives an INVITE (step 1 b) where:
      | replace c i   | Resource-Share                | shall be media-sharing    |
      | replace c ii  | Resource-Share/origin         | shall be session-receiver |
      | replace c iii | Resource-Share;timestamp      | shall be present          |
      | replace c iv  | Resource-Share/keys           | shall be {keys}           |
      | replace c iv  | Resource-Share/directionality | shall occur 2 times       |
      | replace c iv  | Resource-Share/directionality | shall be UL-DL            |

  @id:call-outlives-session @topology:server @needs:emergency-call @needs:floor-control
  Scenario: the call goes on after the client has ended the replaced session
    Given alice may make emergency calls to "fire"
    And bob has a pre-established session
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    When alice sends Floor Request
    Then bob receives Floor Taken (step 1; RFC 3891 3)
    And alice talks
    And bob hears alice (step 1; RFC 3891 3)
