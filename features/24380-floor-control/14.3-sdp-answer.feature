@clause:24380-14.3 @role:controlling @needs:floor-control
Feature: The floor control parameters of the server's answer

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:nothing-offered
  Scenario: what the offer lacks is not in the answer
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_queueing | absent |
      | sdp/control/fmtp/mc_priority | absent |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.1 | sdp/control                          | shall be present |
      | 24380-14.3.1 | sdp/control/fmtp/mc_queueing         | shall be absent  |
      | 24380-14.3.1 | sdp/control/fmtp/mc_priority         | shall be absent  |
      | 24380-14.3.1 | sdp/control/fmtp/mc_implicit_request | shall be absent  |
      | 24380-14.3.1 | sdp/control/fmtp/mc_granted          | shall be absent  |

  @id:queueing @needs:floor-queueing
  Scenario: queueing is accepted
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_queueing | present |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.2 | sdp/control/fmtp/mc_queueing | shall be present |

  @id:priority
  Scenario Outline: the priority is the lower of the offered one and the member's
    Given the entry of alice in "fire" has:
      | user-priority | <member's> |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_priority | <offered> |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.3 step <step> | sdp/control/fmtp/mc_priority | shall be 2 |

    Examples:
      | case    | offered | member's | step   |
      | offered | 2       | 3        | 2 a i  |
      | member  | 3       | 2        | 2 a ii |

  @id:priority-levels @exclusive
  Scenario: the priority is no higher than the number of levels
    Given the entry of alice in "fire" has:
      | user-priority | 9 |
    And the service configuration has:
      | num-levels-priority-hierarchy | 4 |
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_priority | 8 |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.3 step 2 a iii | sdp/control/fmtp/mc_priority | shall be 4 |

  @id:receive-only
  Scenario: a receive-only member gets no priority
    Given "fire" also has affiliated member carol
    And the entry of carol in "fire" has:
      | user-priority       | 3       |
      | on-network-recvonly | present |
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "fire" with:
      | sdp/control/fmtp/mc_priority | 3 |
    Then carol receives 200 (10.1.1.4.2) where:
      | 24380-14.3.3 step 1 | sdp/control/fmtp/mc_priority | shall be absent |

  @id:implicit-request
  Scenario: an implicit request is accepted
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.5 | sdp/control/fmtp/mc_implicit_request | shall be present |
      | 24380-14.3.1 | sdp/control/fmtp/mc_granted          | shall be absent  |

  @id:audio-ssrc
  Scenario: the answer to an implicit request confirms the SSRC of the speech
    When alice calls "fire" with:
      | sdp/audio/a=ssrc                     | 123456789 cname:alice@example.com |
      | sdp/control/fmtp/mc_implicit_request | present                           |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.6 | sdp/control/fmtp/mc_ssrc | shall be 123456789 |

  @id:audio-ssrc-collision @needs:emergency-call
  Scenario: an SSRC that the talker has already should not be confirmed to another
    A new value is due only if the server detects the collision.

    Given bob may make emergency calls to "fire"
    And alice calls "fire" with:
      | sdp/audio/a=ssrc                     | 123456789 cname:alice@example.com |
      | sdp/control/fmtp/mc_implicit_request | present                           |
    And alice receives 200 where:
      |  | sdp/control/fmtp/mc_ssrc | shall be 123456789 |
    And alice receives Floor Granted
    And the call is set up with bob
    And alice keeps talking
    When bob upgrades the call to an emergency call with:
      | sdp/audio/a=ssrc                     | 123456789 cname:bob@example.com |
      | sdp/control/fmtp/mc_implicit_request | present                         |
    Then bob receives 200 (10.1.1.4.7) where:
      | 24380-14.3.6 | sdp/control/fmtp/mc_ssrc | shall be a number       |
      | 24380-14.3.6 | sdp/control/fmtp/mc_ssrc | should not be 123456789 |

  @id:audio-ssrc-not-offered
  Scenario: where the offer names no SSRC, one that the server chooses is a number
    It need not choose one, so that is a precondition.

    When alice calls "fire" with:
      | sdp/audio/a=ssrc                     | absent  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And alice receives 200 where:
      |  | sdp/control/fmtp/mc_ssrc | shall be present |
    Then that message has:
      | 24380-14.3.6 | sdp/control/fmtp/mc_ssrc | shall be a number |

  @id:no-grant-in-temporary-group @topology:controlling @needs:temporary-group
  Scenario: in a temporary group the answer never grants the floor
    Given a prearranged group "police" with affiliated member carol
    And a temporary group "incident" of "fire" and "police"
    When alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.1        | sdp/control                 | shall be present |
      | 24380-14.3.4 step 2 | sdp/control/fmtp/mc_granted | shall be absent  |

  @id:granted @needs:grants-floor-in-answer=true
  Scenario: a server that grants the floor in its answer says so
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    Then alice receives 200 (10.1.1.4.2) where:
      | 24380-14.3.4 step 1 | sdp/control/fmtp/mc_granted          | shall be present |
      | 24380-14.3.5        | sdp/control/fmtp/mc_implicit_request | shall be present |
