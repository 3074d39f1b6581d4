@clause:F.1
Feature: The structure of the mcptt-info body
  The elements have the order and the types that F.1.2 gives them. Every scenario looks at the structure of the bodies
  that it judges, but only in those of this clause does a fault fail. An unknown element or attribute is an advisory,
  as a recipient ignores it (F.1.3).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:structure-to-member @role:participating @role:controlling
  Scenario: the body of the INVITE to a member has the structure of F.1.2
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | mcptt-info | shall be present |

  @id:structure-to-controlling @role:participating @topology:participating
  Scenario: the body of the INVITE to the controlling function has the structure of F.1.2
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      |  | mcptt-info | shall be present |
