@clause:6.3.3.1.6 @role:controlling @needs:emergency-call
Feature: The re-INVITE that tells a participant of an emergency, or of its end

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true |

  Rule: The emergency begins (step 3)

    @id:emergency
    Scenario: it names the user in the emergency, and has the emergency priority
      Given bob calls "fire"
      And the call is set up with alice
      When alice upgrades the call to an emergency call
      Then bob receives a re-INVITE where:
        | 1   | sdp/audio             | shall occur once                   |
        | 1   | sdp/audio/codec       | shall include AMR-WB/16000         |
        | 1   | sdp/control           | shall occur once                   |
        | 2   | mcptt-calling-user-id | shall be {alice}                   |
        | 3 a | Resource-Priority     | shall include {emergency priority} |
        | 3 b | emergency-ind         | shall be true                      |
        | 3 c | alert-ind             | shall be false                     |
        | 3 d | imminentperil-ind     | shall be absent or false           |

    @id:established-media @topology:controlling
    Scenario: the offer is that of the participant's own leg
      Given alice calls "fire"
      And bob receives an INVITE where:
        |  | sdp/audio/endpoint   | is noted as {speech}  |
        |  | sdp/control/endpoint | is noted as {control} |
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      Then bob receives a re-INVITE where:
        | 1 | sdp/audio/endpoint   | shall be present                     |
        | 1 | sdp/audio/endpoint   | shall not be as in alice's re-INVITE |
        | 1 | sdp/audio/endpoint   | should be {speech}                   |
        | 1 | sdp/control/endpoint | shall be present                     |
        | 1 | sdp/control/endpoint | shall not be as in alice's re-INVITE |
        | 1 | sdp/control/endpoint | should be {control}                  |

  @id:session-timer @topology:controlling @sip
  Scenario: it still supports the session timer, and its 200 is acknowledged
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE where:
      | RFC 4028 7.4 | Supported | shall include timer |
    And bob receives an ACK (RFC 3261 13.2.2.4)

    @id:authorised-alert @needs:emergency-alert
    Scenario: an authorised alert goes with it
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | MissionCriticalOrganization | County Fire |
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind     | true    |
        | location-info | present |
      Then bob receives a re-INVITE (step 3 c) where:
        |                        | alert-ind                           | shall be true                    |
        |                        | mc-org                              | shall be County Fire             |
        |                        | location-info                       | shall be present                 |
        | 3 c; 6.3.3.1.12 step 4 | location-info//longitude/threebytes | shall be as in alice's re-INVITE |
        | 3 c; 6.3.3.1.12 step 4 | location-info//latitude/threebytes  | shall be as in alice's re-INVITE |

    @id:no-alert
    Scenario Outline: an alert that is <case> does not
      Given <user> may send emergency alerts to "fire"
      And alice calls "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call with:
        | alert-ind | <alert> |
      Then bob receives a re-INVITE where:
        | 3 b | emergency-ind | shall be true  |
        | 3 c | alert-ind     | shall be false |

      @needs:emergency-alert
      Examples:
        | case         | user  | alert |
        | unauthorised | bob   | true  |
        | unrequested  | alice | false |

    @id:from-imminent-peril @needs:imminent-peril-call
    Scenario: it ends an imminent peril
      Given alice may make imminent peril calls to "fire"
      And alice makes an imminent peril call to "fire"
      And the call is set up with bob
      When alice upgrades the call to an emergency call
      Then bob receives a re-INVITE where:
        | 3 a | Resource-Priority | shall include {emergency priority} |
        | 3 b | emergency-ind     | shall be true                      |
        | 3 d | imminentperil-ind | shall be false                     |

  Rule: The emergency ends (step 4)

    @id:cancellation @needs:group-state-cancellation
    Scenario: it returns the call to the normal priority
      Given alice makes an emergency call to "fire"
      And the call is set up with bob
      When alice cancels the emergency
      And the call is set up
      Then bob receives a re-INVITE where:
        | 1     | sdp/audio/codec       | shall include AMR-WB/16000      |
        | 1     | sdp/control           | shall occur once                |
        | 2     | mcptt-calling-user-id | shall be {alice}                |
        | 4 a   | Resource-Priority     | shall include {normal priority} |
        | 4 b i | emergency-ind         | shall be false                  |

    @id:alert-cancelled @needs:emergency-alert @needs:group-state-cancellation
    Scenario: it cancels the alert if the request does
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | false |
      And the call is set up
      Then bob receives a re-INVITE where:
        | 4 b i    | emergency-ind | shall be false |
        | 4 b ii A | alert-ind     | shall be false |

    @id:alert-stands @needs:emergency-alert @needs:group-state-cancellation
    Scenario Outline: it does not cancel the alert if that is <case>
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | <right> |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency with:
        | alert-ind | <alert> |
      And the call is set up
      Then bob receives a re-INVITE where:
        | 4 b i  | emergency-ind | shall be false     |
        | 4 b ii | alert-ind     | shall not be false |

      Examples:
        | case         | right | alert  |
        | unauthorised | false | false  |
        | unrequested  | true  | absent |

    @id:third-party-alert @needs:emergency-alert @needs:group-state-cancellation
    Scenario: it says whose alert another user has cancelled
      Given bob may make emergency calls to "fire"
      And bob may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And bob upgrades the call to an emergency call with:
        | alert-ind | true |
      And the call is set up
      When alice cancels the emergency with:
        | alert-ind     | false |
        | originated-by | {bob} |
      And the call is set up
      Then bob receives a re-INVITE where:
        | 4 b ii A | alert-ind     | shall be false |
        | 4 b ii B | originated-by | shall be {bob} |
