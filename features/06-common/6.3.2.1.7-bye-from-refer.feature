@clause:6.3.2.1.7 @role:participating @needs:pre-established-session
Feature: The participating function turns a REFER into a BYE

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:answered @sip
  Scenario: the 200 says that there is no subscription
    Given alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When alice leaves the call by REFER
    Then alice receives 200 (step 5) where:
      | 4 a | Supported | shall include norefersub |
      | 4 b | Refer-Sub | shall be false           |
    And alice receives no NOTIFY (step 3) where:
      |  | Event | shall be refer |

  @id:subscription @topology:server @sip
  Scenario: a REFER that does not decline the subscription gets a NOTIFY
    A server that refuses such a REFER, or says unasked that there is no subscription, makes this inconclusive.

    Given alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When alice leaves the call by REFER with:
      | Refer-Sub | absent |
      | Supported | absent |
    And alice receives 200 where:
      |  | Refer-Sub | shall be absent or true |
    Then alice receives a NOTIFY (step 3; RFC 3515 2.4.4) where:
      | RFC 3515 2.4.4 | Event      | shall be refer           |
      | RFC 3515 2.4.4 | body types | shall be message/sipfrag |
    And bob receives a BYE (step 7; 6.3.8.1 step 2)

  @id:forwarded @topology:participating
  Scenario Outline: the BYE of the <case> goes to the session at the controlling function
    Given <user> has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When <user> leaves the call by REFER
    Then the controlling function receives a BYE from <user> (step 7; 24380-9.3.2.4.4 step 1) where:
      | 6 a | Request-URI         | shall be {controlling session}                    |
      | 6 b | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |

    Examples:
      | case   | user  |
      | caller | alice |
      | member | bob   |

  @id:session-free @topology:participating
  Scenario: a client that has left has nothing to acknowledge, and its session takes the next call
    Given a prearranged group "police" with affiliated members alice and bob
    And bob has a pre-established session
    And bob does not acknowledge Disconnect
    And the controlling function invites bob on behalf of alice in "fire"
    And bob receives Connect
    And the controlling function receives 200
    And bob leaves the call by REFER
    And bob receives 200
    And the controlling function receives a BYE
    When the controlling function invites bob on behalf of alice in "police"
    Then bob receives Connect (24380-9.3.2.4.4 step 4; 6.3.2.2.5.1 step 1) where:
      | 24380-9.3.2.3.3 step 1 b i | MCPTT Group Identity | shall be {police} |

  @id:earlier-call @topology:server @sip
  Scenario: a REFER that names an earlier call does not end the present one
    Given a prearranged group "police" with affiliated members alice and carol
    And alice has a pre-established session
    And alice calls "fire"
    And alice receives Connect where:
      |  | MCPTT Session Identity | is noted as {earlier} |
    And the call is set up with bob
    And alice leaves the call by REFER
    And alice receives 200
    When alice calls "police"
    And alice receives Connect where:
      |  | MCPTT Session Identity | shall not be {earlier} |
    And the call is set up with carol
    When alice leaves the call by REFER with:
      | Refer-To | <{earlier};method=BYE> |
    Then alice receives a final response (step 5; RFC 3515 2.4.2)
    And carol receives no BYE (step 6 a)
    When carol sends a BYE
    Then alice receives Disconnect (6.3.8.1 step 2; 24380-9.3.2.4.5 step 2)

  @id:unknown-user @sip
  Scenario: a public user identity with no binding → 403 warning 141
    Given erin is registered but not authorised
    And alice has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When alice leaves the call by REFER with:
      | P-Asserted-Identity | <{erin IMPU}> |
    Then alice receives 403 with warning "141 user unknown to the participating function" (step 1; step 2)
    And the controlling function receives no BYE (step 2)
    And bob receives no BYE (step 2)
