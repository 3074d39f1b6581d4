@clause:6.3.3.1.9 @role:controlling @needs:private-call @needs:emergency-call
Feature: The controlling function's re-INVITE
  It offers the media that the leg already has. The upgrade of a private call is one occasion for it.

  Background:
    Given alice and bob are authorised
    And the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {bob}             |
    And alice calls bob

  @id:streams
  Scenario: it has the established streams
    Given the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 1) where:
      | 2 | sdp/audio       | shall occur once           |
      | 2 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 2 | sdp/control     | shall occur once           |

  @id:addresses @topology:controlling
  Scenario: it has the controlling function's addresses, which should be the established ones
    Given bob receives an INVITE where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 1) where:
      | 2 | sdp/audio/endpoint   | shall be present                     |
      | 2 | sdp/audio/endpoint   | shall not be as in alice's re-INVITE |
      | 2 | sdp/audio/endpoint   | should be {speech}                   |
      | 2 | sdp/control/endpoint | shall be present                     |
      | 2 | sdp/control/endpoint | shall not be as in alice's re-INVITE |
      | 2 | sdp/control/endpoint | should be {control}                  |
