@clause:12.1.2.2 @role:participating @needs:emergency-alert
Feature: The participating function of a member who is told of an emergency
  The MESSAGE itself is checked under 6.3.2.2.11.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:end-to-end @topology:server
  Scenario: an alert reaches the member's client
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE (step 2; step 5) where:
      | 4 | alert-ind | shall be true |

  @id:delivered @topology:participating
  Scenario Outline: only the user in mcptt-request-uri is told of the <case>
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-user-id  | {alice} |
      | mcptt-calling-group-id | {fire}  |
      | <indicator>            | <value> |
    Then bob receives a MESSAGE (step 2; step 5) where:
      | 4 | <indicator> | shall be <value> |
    And the controlling function receives 2xx
    And alice receives no MESSAGE (step 2)

    Examples:
      | case               | indicator | value |
      | alert              | alert-ind | true  |
      | alert-cancellation | alert-ind | false |

    @needs:emergency-call
    Examples:
      | case      | indicator     | value |
      | emergency | emergency-ind | true  |

  @id:no-binding @topology:participating @sip
  Scenario: a user with no binding → 404
    Given "fire" also has member carol
    And carol is registered but not authorised
    When the controlling function sends a MESSAGE to carol with:
      | mcptt-calling-group-id | {fire} |
      | alert-ind              | true   |
    Then the controlling function receives 404 (step 3)
    And carol receives no MESSAGE (step 3)
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-group-id | {fire} |
      | alert-ind              | true   |
    And bob receives a MESSAGE
