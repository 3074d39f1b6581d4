@clause:6.3.2.1.6 @role:participating
Feature: The participating function passes on a client's BYE

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob

  @id:forwarded @topology:participating
  Scenario Outline: the BYE goes to the session at the controlling function
    When <user> sends a BYE
    Then the controlling function receives a BYE from <user> (step 6) where:
      | 3 | Request-URI         | shall be {controlling session}                    |
      | 4 | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |

    Examples:
      | case   | user  |
      | caller | alice |
      | member | bob   |

  @id:answered
  Scenario: the client gets 200, and the other side learns that it has left
    When alice sends a BYE
    Then alice receives 200
    And bob receives a BYE (step 6; 6.3.8.1 step 2)

  @id:mcptt-info @topology:participating @sip
  Scenario: mcptt-info is copied
    When alice sends a BYE with:
      | mcptt-client-id | {alice client ID} |
    Then the controlling function receives a BYE from alice (step 6) where:
      | 5 | mcptt-client-id | shall be {alice client ID} |
