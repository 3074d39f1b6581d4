@clause:11.1.1.3.1.3 @role:participating @needs:pre-established-session @needs:private-call @needs:emergency-call
Feature: A client upgrades a private call in a pre-established session

  @id:in-session @sip
  Scenario Outline: the offer and the answer follow the session
    Given alice is authorised
    And bob is <where>
    And the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {bob}             |
    And alice establishes a pre-established session
    And alice receives 200 where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the connectivity checks of alice succeed
    And alice calls bob
    And the call is set up
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then <next> receives a re-INVITE (step 8) where:
      | 8 | sdp/audio/codec      | shall include AMR-WB/16000        |
      | 8 | sdp/control/endpoint | shall occur once                  |
      | 8 | sdp/control/endpoint | shall not be as in alice's INVITE |
    And alice receives 200 (step 200 3) where:
      | 200 3 | sdp/audio/codec      | shall include AMR-WB/16000 |
      | 200 3 | sdp/audio/endpoint   | should be {speech}         |
      | 200 3 | sdp/control/endpoint | should be {control}        |
    And <next> receives an ACK (RFC 3261 13.2.2.4)

    @topology:server
    Examples:
      | case  | where      | next |
      | local | authorised | bob  |

    @topology:participating @needs:partner-controls-private-calls=true
    Examples:
      | case    | where                 | next                     |
      | partner | in the partner system | the controlling function |

  @id:floor-ssrc-in-session @topology:participating @needs:partner-controls-private-calls=true @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    Given alice is authorised
    And bob is in the partner system
    And the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {bob}             |
    And alice has a pre-established session
    And alice calls bob
    And the call is set up
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then the controlling function receives a re-INVITE (step 10) where:
      | 8; 6.3.2.1.1.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
