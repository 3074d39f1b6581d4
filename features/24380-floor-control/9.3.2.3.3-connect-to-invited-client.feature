@clause:24380-9.3.2.3.3 @role:participating @needs:pre-established-session
Feature: Connect tells a client of a call that it answers automatically
  Session Type is 1 for a private call and 3 for a prearranged one.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:group-call
  Scenario: a group call → Connect names the session, the group and the caller
    Bob's user-priority gives the server's offer the mc_priority of his session (TS 24.379 6.3.2.2.5.1).

    Given the entry of bob in "fire" has:
      | user-priority | 5 |
    And bob has a pre-established session
    When alice calls "fire"
    Then bob receives Connect (step 1) where:
      | 1 a     | MCPTT Session Identity       | shall be a SIP URI |
      | 1 b i   | MCPTT Group Identity         | shall be {fire}    |
      | 1 b ii  | Session Type                 | shall be 3         |
      | 1 b iii | Inviting MCPTT User Identity | shall be {alice}   |
      | 1 e     | Acknowledgment required      | shall be true      |

  @id:private-call @topology:server @needs:private-call
  Scenario: a private call → Connect names the session and the caller
    The server's own offer may differ from the session's, so the repeated Connect is judged.

    Given bob has a pre-established session
    And bob does not acknowledge Connect
    When alice calls bob
    And bob receives Connect
    And the stopwatch starts
    Then after {T55} bob receives Connect (step 1; step 2) where:
      | 1 a     | MCPTT Session Identity       | shall be a SIP URI |
      | 1 c i   | Inviting MCPTT User Identity | shall be {alice}   |
      | 1 c iii | Session Type                 | shall be 1         |
      | 1 e     | Acknowledgment required      | shall be true      |

  @id:anonymous @topology:participating
  Scenario: an INVITE that names no caller → an anonymous identity
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | mcptt-calling-user-id | absent |
    Then bob receives Connect (step 1) where:
      | 1 b iv | Inviting MCPTT User Identity | shall contain anonymous@ |

  @id:private-call-key @topology:participating @needs:private-call
  Scenario: the I_MESSAGE of a private call is passed on
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice with:
      | sdp/a=key-mgmt | mikey ARoFARI0VngAAQAA4AAAAAAAAAA= |
    Then bob receives Connect (step 1) where:
      | 1 c iv | PCK I_MESSAGE | shall be 011a05011234567800010000e000000000000000 |

  @id:no-floor-control @topology:participating @needs:private-call @sip
  Scenario: a call without floor control → Media Streams has no control channel
    TS 24.379 6.3.2.2.5.1 also lets a server invite the client on demand, so the repeated Connect is judged.

    Given bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice with:
      | sdp/control | absent |
    And bob receives Connect
    And the stopwatch starts
    Then after {T55} bob receives Connect (step 2) where:
      | 1 d | Media Stream    | shall be present |
      | 1 d | Control Channel | shall be 0       |

  @id:floor-control @topology:participating @needs:floor-control
  Scenario: a call with floor control is not announced as one without
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives Connect (step 1) where:
      | 1 d; 24380-8.3.3.2 | Control Channel | shall not include 0 |
