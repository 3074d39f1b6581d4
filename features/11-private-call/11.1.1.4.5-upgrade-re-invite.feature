@clause:11.1.1.4.5 @role:controlling @needs:private-call @needs:emergency-call
Feature: The re-INVITE that tells the other user of an upgrade

  Background:
    Given alice and bob are authorised
    And the user profile of alice has:
      | allow-emergency-private-call        | true              |
      | allow-cancel-private-emergency-call | true              |
      | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry     | {bob}             |

  @id:re-invite
  Scenario: it has the indicator, the media of the call and the emergency priority, though the request had no priority
    Given alice calls bob
    And bob receives an INVITE where:
      |  | sdp/audio/endpoint   | is noted as {speech} |
      |  | sdp/control/endpoint | is noted as {floor}  |
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob}  |
      | Resource-Priority              | absent |
    Then bob receives a re-INVITE (step 5) where:
      | 1   | sdp/audio/endpoint    | shall be present                     |
      | 1   | sdp/audio/endpoint    | should be {speech}                   |
      | 1   | sdp/control/endpoint  | shall be present                     |
      | 1   | sdp/control/endpoint  | shall not be as in alice's re-INVITE |
      | 1   | sdp/control/endpoint  | should be {floor}                    |
      | 2   | session-type          | shall be private                     |
      | 2   | mcptt-calling-user-id | shall be {alice}                     |
      | 2   | alert-ind             | shall be false                       |
      | 3 a | emergency-ind         | shall be true                        |
      | 4   | Resource-Priority     | shall be {emergency priority}        |
      | 2   | mcptt-client-id       | shall be as in alice's re-INVITE     |

  @id:session-kept @topology:controlling @sip
  Scenario: it keeps the attributes of the speech stream, and support of the session timer
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 5) where:
      | 1; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's re-INVITE |
      | RFC 4028 7.1                  | Supported            | shall include timer                      |

  @id:floor-ssrc @topology:controlling @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 5) where:
      | 1; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:alert @needs:emergency-alert
  Scenario: an authorised alert is passed on with the organisation and the location
    Given the user profile of alice has:
      | allow-activate-emergency-alert   | true              |
      | PrivateEmergencyAlert/entry-info | LocallyDetermined |
      | PrivateEmergencyAlert/uri-entry  | {bob}             |
      | MissionCriticalOrganization      | County Fire       |
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob}   |
      | alert-ind                      | true    |
      | location-info                  | present |
    Then bob receives a re-INVITE (step 5) where:
      | 3 b | alert-ind                           | shall be true                    |
      | 3 b | mc-org                              | shall be County Fire             |
      | 3 b | location-info//longitude/threebytes | shall be as in alice's re-INVITE |
      | 3 b | location-info//latitude/threebytes  | shall be as in alice's re-INVITE |

  @id:unauthorised-alert @needs:emergency-alert
  Scenario: an unauthorised alert is not
    Given alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
      | alert-ind                      | true  |
    Then bob receives a re-INVITE (step 5) where:
      | 3 a | emergency-ind | shall be true  |
      | 3 c | alert-ind     | shall be false |
