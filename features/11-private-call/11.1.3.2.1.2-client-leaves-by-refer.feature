@clause:11.1.3.2.1.2 @role:participating @needs:pre-established-session @topology:server @needs:private-call
Feature: A client ends a private call and keeps its pre-established session

  @id:leaves
  Scenario Outline: the <case> ends the call
    Given alice and bob are authorised
    And <user> has a pre-established session
    And alice calls bob
    And <user> receives Connect
    And the call is set up with bob
    When <user> leaves the call by REFER
    Then <user> receives 200
    And <other> receives a BYE
    And <user> receives no BYE

    Examples:
      | case   | user  | other |
      | caller | alice | bob   |
      | callee | bob   | alice |
