@clause:6.3.3.1.15 @role:controlling @needs:imminent-peril-call
Feature: The re-INVITE that tells a participant of an imminent peril, or of its end

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make imminent peril calls to "fire"
    And the user profile of alice has:
      | allow-cancel-imminent-peril | true |

  @id:imminent-peril
  Scenario: it names the user in peril, and has the imminent peril priority
    Given bob calls "fire"
    And the call is set up with alice
    When alice upgrades the call to an imminent peril call
    Then bob receives a re-INVITE where:
      | 2   | sdp/audio             | shall occur once                        |
      | 2   | sdp/audio/codec       | shall include AMR-WB/16000              |
      | 2   | sdp/control           | shall occur once                        |
      | 3   | mcptt-calling-user-id | shall be {alice}                        |
      | 4 a | Resource-Priority     | shall include {imminent peril priority} |
      | 4 b | imminentperil-ind     | shall be true                           |
      | 4   | emergency-ind         | shall be absent or false                |

  @id:contact @topology:controlling
  Scenario: Contact names the session and the focus
    Given alice calls "fire"
    And bob receives an INVITE where:
      |  | Contact | is noted as {session} |
    And the call is set up with bob
    When alice upgrades the call to an imminent peril call
    Then bob receives a re-INVITE where:
      | 1 | Contact               | shall be a SIP URI |
      | 1 | Contact               | shall be {session} |
      | 1 | Contact;+g.3gpp.mcptt | shall be present   |
      | 1 | Contact;isfocus       | shall be present   |

  @id:established-media @topology:controlling
  Scenario: the offer is that of the participant's own leg
    Given alice calls "fire"
    And bob receives an INVITE where:
      |  | sdp/audio/endpoint   | is noted as {speech}  |
      |  | sdp/control/endpoint | is noted as {control} |
    And the call is set up with bob
    When alice upgrades the call to an imminent peril call
    Then bob receives a re-INVITE where:
      | 2 | sdp/audio/endpoint   | shall be present                     |
      | 2 | sdp/audio/endpoint   | shall not be as in alice's re-INVITE |
      | 2 | sdp/audio/endpoint   | should be {speech}                   |
      | 2 | sdp/control/endpoint | shall be present                     |
      | 2 | sdp/control/endpoint | shall not be as in alice's re-INVITE |
      | 2 | sdp/control/endpoint | should be {control}                  |

  @id:session-timer @topology:controlling @sip
  Scenario: it still supports the session timer, and its 200 is acknowledged
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an imminent peril call
    Then bob receives a re-INVITE where:
      | RFC 4028 7.4 | Supported | shall include timer |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:floor-queueing @topology:controlling @needs:floor-control @needs:floor-queueing
  Scenario: a server that queues floor requests offers to again
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an imminent peril call
    Then bob receives a re-INVITE where:
      | 2; TS 24.380 14.5 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:cancellation @needs:group-state-cancellation
  Scenario: at the end it returns the call to the normal priority, with both indicators false
    Given alice makes an imminent peril call to "fire"
    And the call is set up with bob
    When alice cancels the imminent peril
    And the call is set up
    Then bob receives a re-INVITE where:
      | 2   | sdp/audio/codec       | shall include AMR-WB/16000      |
      | 3   | mcptt-calling-user-id | shall be {alice}                |
      | 5 a | Resource-Priority     | shall include {normal priority} |
      | 5 b | emergency-ind         | shall be false                  |
      | 5 b | imminentperil-ind     | shall be false                  |
