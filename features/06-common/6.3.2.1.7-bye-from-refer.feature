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
