@clause:24380-9.3.2.4.10 @role:participating @needs:pre-established-session
Feature: Connect tells the caller what the controlling function's 200 said

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has a pre-established session

  @id:connected
  Scenario: Connect names the session
    When alice calls "fire"
    Then alice receives Connect (step 1; 24380-9.3.2.3.2) where:
      | 1 a           | MCPTT Session Identity  | shall be a SIP URI |
      | 1 b; step 1 c | Session Type            | shall be 0 or 3    |
      | 1 f           | Acknowledgment required | should be true     |

  @id:session-type @topology:participating
  Scenario Outline: session-type is <type> → Session Type <value>
    Given the controlling function answers every INVITE with 200 and:
      | session-type | <type> |
    When alice calls "fire"
    Then alice receives Connect (step 1) where:
      | <step> | Session Type | shall be <value> |

    Examples:
      | case    | type        | value | step |
      | given   | prearranged | 3     | 1 b  |
      | missing | absent      | 0     | 1 c  |

  @id:warning @topology:participating
  Scenario: a warning becomes the Warning Text
    Given the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "111 group call proceeded without all required group members" |
    When alice calls "fire"
    Then alice receives Connect (step 1) where:
      | 1 d | Warning Text | shall be 111 group call proceeded without all required group members |

  @id:other-warning @topology:participating
  Scenario: of two warnings, the one with the warn-code 399 becomes the Warning Text
    Given the controlling function answers every INVITE with 200 and:
      | Warning | 306 peer.example.org "Attribute not understood", 399 peer.example.org "111 group call proceeded without all required group members" |
    When alice calls "fire"
    Then alice receives Connect (step 1) where:
      | 1 d | Warning Text | shall be 111 group call proceeded without all required group members |

  @id:long-warning @topology:participating
  Scenario: a warning that is too long for the Warning Text field does not cost the caller its Connect
    The field holds 255 octets. What becomes of the text is not judged.

    Given the controlling function answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "111 group call proceeded without all required group members, and one more member did not answer, and one more member did not answer, and one more member did not answer, and one more member did not answer, and one more member did not answer, and one more member did not answer" |
    When alice calls "fire"
    Then alice receives Connect (step 1) where:
      | 1 a | MCPTT Session Identity | shall be a SIP URI |

  @id:answer-state @topology:participating
  Scenario Outline: P-Answer-State <state> → Answer State <value>
    Given the controlling function answers every INVITE with 200 and:
      | P-Answer-State | <state> |
    When alice calls "fire"
    Then alice receives Connect (step 1) where:
      | 1 e | Answer State | shall be <value> |

    Examples:
      | case        | state       | value |
      | unconfirmed | Unconfirmed | 0     |
      | confirmed   | Confirmed   | 1     |
