@clause:6.3.2.2.8.1 @role:participating
Feature: The participating function passes on the controlling function's BYE

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob

  @id:asserted-identity
  Scenario Outline: the BYE to the last participant comes from the participating function
    When <leaver> sends a BYE
    Then <last> receives a BYE (step 5) where:
      | 3 | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |

    Examples:
      | case   | leaver | last  |
      | member | alice  | bob   |
      | caller | bob    | alice |

  @id:answered @topology:participating
  Scenario: the client's 200 is passed on
    When the controlling function sends a BYE to bob
    Then bob receives a BYE (step 5)
    And the controlling function receives 200 (step 200 1)

  @id:mcptt-info @topology:participating
  Scenario: mcptt-info is copied
    When the controlling function sends a BYE to bob with:
      | release-reason | administrator-action |
    Then bob receives a BYE (step 5) where:
      | 4 | release-reason | shall be administrator-action |
