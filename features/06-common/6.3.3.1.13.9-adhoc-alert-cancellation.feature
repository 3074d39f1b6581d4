@clause:6.3.3.1.13.9 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @needs:adhoc-criteria-groups=true @assumed
Feature: Who may cancel an ad hoc emergency alert
  The procedure that asks is assumed to be like 12.1.3.2.

  Background:
    Given a prearranged group "fire" with affiliated members bob and carol
    And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
    And the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true |

  @id:authorised
  Scenario: allow-cancel-adhoc-group-emergency-alert is true → the others are told
    Given the user profile of alice has:
      | allow-cancel-adhoc-group-emergency-alert | true |
    And alice sends an emergency alert to "rescue"
    And bob receives a MESSAGE where:
      |  | mcptt-calling-group-id | is noted as {group} |
    When alice cancels the emergency alert in "rescue" with:
      | mcptt-request-uri | {group} |
    Then alice receives 2xx (step 1)
    And bob receives a MESSAGE (step 1) where:
      | 1 | adhoc-alert-ind | shall be false |

  @id:unauthorised @sip
  Scenario Outline: it is <case> → refused, whatever the right to cancel other alerts
    Given the user profile of alice has:
      | allow-cancel-adhoc-group-emergency-alert | <case> |
      | allow-cancel-emergency-alert             | true   |
    And alice sends an emergency alert to "rescue"
    And bob receives a MESSAGE where:
      |  | mcptt-calling-group-id | is noted as {group} |
    When alice cancels the emergency alert in "rescue" with:
      | mcptt-request-uri | {group} |
    Then alice receives a refusal (step 2)
    And bob receives no MESSAGE (step 2) where:
      |  | adhoc-alert-ind | shall be false |

    Examples:
      | case   |
      | false  |
      | absent |
