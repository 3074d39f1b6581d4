@clause:11.1.1.4.6 @role:controlling @needs:private-call @needs:emergency-call
Feature: The re-INVITE that tells the other user that the emergency is over

  Background:
    Given alice and bob are authorised
    And the user profile of alice has:
      | allow-emergency-private-call        | true              |
      | allow-cancel-private-emergency-call | true              |
      | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry     | {bob}             |

  @id:re-invite
  Scenario: it has the indicator, the media of the call and the normal priority, though the request had no priority
    Given alice makes an emergency call to bob
    And bob receives an INVITE where:
      |  | sdp/audio/endpoint   | is noted as {speech} |
      |  | sdp/control/endpoint | is noted as {floor}  |
    And the call is set up with bob
    When alice cancels the emergency with:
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
      | 3 a | emergency-ind         | shall be false                       |
      | 4   | Resource-Priority     | shall be {normal priority}           |
      | 2   | mcptt-client-id       | shall be as in alice's re-INVITE     |

  @id:no-alert
  Scenario: a cancellation that names no alert does not become one that says an alert stands
    Given the user profile of alice has:
      | allow-cancel-emergency-alert | false |
    And alice makes an emergency call to bob
    And the call is set up with bob
    When alice cancels the emergency with:
      | resource-lists/list/entry/@uri | {bob}  |
      | alert-ind                      | absent |
    Then bob receives a re-INVITE (step 5) where:
      | 3 a         | emergency-ind | shall be false           |
      | 2; step 3 c | alert-ind     | shall be absent or false |

  @id:session-kept @topology:controlling @sip
  Scenario: it keeps the attributes of the speech stream, and support of the session timer
    Given alice makes an emergency call to bob
    And the call is set up with bob
    When alice cancels the emergency with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 5) where:
      | 1; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's re-INVITE |
      | RFC 4028 7.1                  | Supported            | shall include timer                      |

  @id:floor-ssrc @topology:controlling @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    Given alice makes an emergency call to bob
    And the call is set up with bob
    When alice cancels the emergency with:
      | resource-lists/list/entry/@uri | {bob} |
    Then bob receives a re-INVITE (step 5) where:
      | 1; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:alert @needs:emergency-alert
  Scenario Outline: allow-cancel-emergency-alert is <right> → alert-ind is <alert>
    Given the user profile of alice has:
      | allow-activate-emergency-alert   | true              |
      | PrivateEmergencyAlert/entry-info | LocallyDetermined |
      | PrivateEmergencyAlert/uri-entry  | {bob}             |
      | allow-cancel-emergency-alert     | <right>           |
    And alice makes an emergency call to bob with:
      | alert-ind | true |
    And the call is set up with bob
    When alice cancels the emergency with:
      | resource-lists/list/entry/@uri | {bob} |
      | alert-ind                      | false |
    Then bob receives a re-INVITE (step 5) where:
      | 3 a    | emergency-ind | shall be false   |
      | <step> | alert-ind     | shall be <alert> |

    Examples:
      | case      | right | alert | step  |
      | cancelled | true  | false | 3 b i |
      | stands    | false | true  | 3 c   |

  @id:third-party @needs:emergency-alert
  Scenario: the callee cancels the caller's alert → the re-INVITE says whose it was
    Given the user profile of alice has:
      | allow-activate-emergency-alert   | true              |
      | PrivateEmergencyAlert/entry-info | LocallyDetermined |
      | PrivateEmergencyAlert/uri-entry  | {bob}             |
    And the user profile of bob has:
      | allow-cancel-private-emergency-call | true |
      | allow-cancel-emergency-alert        | true |
    And alice makes an emergency call to bob with:
      | alert-ind | true |
    And the call is set up with bob
    When bob cancels the emergency with:
      | resource-lists/list/entry/@uri | {alice} |
      | alert-ind                      | false   |
      | originated-by                  | {alice} |
    Then alice receives a re-INVITE (step 5) where:
      | 3 b i  | alert-ind     | shall be false   |
      | 3 b ii | originated-by | shall be {alice} |
