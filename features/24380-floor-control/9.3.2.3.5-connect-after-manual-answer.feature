@clause:24380-9.3.2.3.5 @role:participating @needs:pre-established-session @needs:manual-commencement
Feature: Connect follows a client's 200 to the re-INVITE of a call
  Session Type is 1 for a private call and 3 for a prearranged one.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has set the answer mode to manual
    And bob has a pre-established session

  @id:group-call
  Scenario: a group call → Connect names the session, the group and the caller
    When alice calls "fire"
    And bob receives a re-INVITE
    Then bob receives Connect (step 1) where:
      | 1 a     | MCPTT Session Identity       | shall be a SIP URI |
      | 1 b i   | MCPTT Group Identity         | shall be {fire}    |
      | 1 b ii  | Session Type                 | shall be 3         |
      | 1 b iii | Inviting MCPTT User Identity | shall be {alice}   |

  @id:private-call @topology:server @needs:private-call
  Scenario: a private call → Connect names the session and the caller
    When alice calls bob with:
      | Answer-Mode | Manual |
    And bob receives a re-INVITE
    Then bob receives Connect (step 1) where:
      | 1 a     | MCPTT Session Identity       | shall be a SIP URI |
      | 1 c i   | Inviting MCPTT User Identity | shall be {alice}   |
      | 1 c iii | Session Type                 | shall be 1         |

  @id:anonymous @topology:participating
  Scenario: an INVITE that names no caller → an anonymous identity
    When the controlling function invites bob on behalf of alice in "fire" with:
      | mcptt-calling-user-id | absent |
    And bob receives a re-INVITE
    Then bob receives Connect (step 1) where:
      | 1 b iv | Inviting MCPTT User Identity | shall contain anonymous@ |

  @id:no-floor-control @topology:participating @needs:private-call
  Scenario: a call without floor control → Media Streams has no control channel
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Manual |
      | sdp/control | absent |
    And bob receives a re-INVITE
    Then bob receives Connect (step 1) where:
      | 1 d | Media Stream    | shall be present |
      | 1 d | Control Channel | shall be 0       |

  @id:floor-control-disabled @topology:participating @needs:private-call
  Scenario: a call whose control channel has port 0 is one without floor control too
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode      | Manual |
      | sdp/control/port | 0      |
    And bob receives a re-INVITE
    Then bob receives Connect (step 1) where:
      | 1 d; RFC 3264 5.1 | Control Channel | shall be 0 |
