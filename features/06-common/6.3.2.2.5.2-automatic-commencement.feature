@clause:6.3.2.2.5.2 @role:participating
Feature: Automatic commencement of an on-demand session
  The participating function answers "Unconfirmed" for the client, invites it, and confirms once it has answered.
  Steps written "200 n" are those for sending the 200.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:invite
  Scenario: the client is invited at its public user identity and told to answer by itself
    When alice calls "fire"
    Then bob receives an INVITE (step 11; 6.3.2.2.5.1 step 2) where:
      | 4 | Request-URI | shall be {bob IMPU} |
      | 5 | mcptt-info  | shall be present    |
      | 8 | Answer-Mode | shall be Auto       |
      | 9 | sdp/audio   | shall be present    |

  @id:asserted-identity
  Scenario: the INVITE comes from the participating function
    When alice calls "fire"
    Then bob receives an INVITE (step 11) where:
      | 6 | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |

  @id:resource-priority @topology:participating
  Scenario: Resource-Priority is passed on
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {normal priority} |
    Then bob receives an INVITE (step 11) where:
      | 10 | Resource-Priority | shall be {normal priority} |

  @id:unconfirmed @topology:participating
  Scenario: a client set to answer automatically is answered for with 183 "Unconfirmed"
    Given bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 183 (step 1 a) where:
      | 1 c | P-Answer-State      | shall be Unconfirmed                              |
      | 2   | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |
      | 1   | sdp                 | should be absent                                  |

  @id:privileged @topology:participating @needs:private-call @needs:manual-commencement
  Scenario: Priv-Answer-Mode "Auto" overrides a manual setting
    Without Answer-Mode, 11.1.1.3.2 would call for both kinds of commencement (steps 12 c and 13 b).

    Given bob has set the answer mode to manual
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice with:
      | Priv-Answer-Mode | Auto |
      | Answer-Mode      | Auto |
    Then bob receives an INVITE (step 11) where:
      | 7 | Priv-Answer-Mode | shall be Auto |
    And the controlling function receives 183 (step 1 a) where:
      | 1 c | P-Answer-State | shall be Unconfirmed |

  @id:privileged-group-call @topology:participating
  Scenario: Priv-Answer-Mode "Auto" is passed on in a group call
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Auto |
    Then bob receives an INVITE (step 11) where:
      | 7 | Priv-Answer-Mode | shall be Auto |

  @id:requested @topology:participating @needs:private-call
  Scenario: Answer-Mode "Auto" for a client set to answer automatically
    Given bob holds every INVITE
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Auto |
    Then bob receives an INVITE (step 11) where:
      | 7 | Answer-Mode | shall be Auto |
    And the controlling function receives 183 (step 1 a) where:
      | 1 c | P-Answer-State | shall be Unconfirmed |

  @id:requested-of-manual-client @topology:participating @needs:private-call @needs:manual-commencement
  Scenario: Answer-Mode "Auto" is passed on to a client set to answer manually
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Auto |
    Then bob receives an INVITE (step 11) where:
      | 7 | Answer-Mode | shall be Auto |

  @id:confirmed @topology:participating
  Scenario: the 200 waits for the client's, and says "Confirmed"
    Given bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And the controlling function receives 183 where:
      | 1 c | P-Answer-State | shall be Unconfirmed |
    Then the controlling function receives no final response
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (step 200 5) where:
      | 200 3A | P-Answer-State | shall be Confirmed |

  @id:answered @topology:participating @sip
  Scenario Outline: the client's answer is passed on, whether or not the 183 may be reliable
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Supported | <supported> |
    Then the controlling function receives 200 (step 200 5) where:
      | 200 2 | sdp/audio/codec     | shall include AMR-WB/16000                        |
      | 200 3 | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |

    Examples:
      | case           | supported     |
      | without-100rel | timer         |
      | with-100rel    | timer, 100rel |

  @id:ringing @topology:participating @sip
  Scenario: the client's 180 is passed on, like any other response without SDP
    Given bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the INVITE with 180
    Then the controlling function receives 180 where:
      | RFC 4964 6.4.2 | P-Answer-State | shall be absent or Unconfirmed |

  @id:refused @topology:participating @sip
  Scenario Outline: the client's refusal is passed on
    Given bob answers every INVITE with <status>
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives <status>

    Examples:
      | case        | status |
      | busy        | 486    |
      | decline     | 603    |
      | unavailable | 480    |

  @id:second-200 @topology:participating @sip
  Scenario: a second branch of the INVITE answers too → that 200 is acknowledged as well
    Given the controlling function invites bob on behalf of alice in "fire"
    And the call is set up with bob
    And bob receives an ACK
    When bob answers the INVITE with 200 and:
      | To;tag | second-branch |
    Then bob receives an ACK (RFC 3261 13.2.2.4) where:
      | RFC 3261 13.2.2.4 | To;tag | shall be second-branch |
