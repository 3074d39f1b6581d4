@clause:6.3.3.1.13.8 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @needs:adhoc-criteria-groups=true @assumed
Feature: Who may raise an ad hoc emergency alert
  The procedure that asks is assumed to be like 12.1.3.1, with the criteria of 17.4.2.2.

  Background:
    Given a prearranged group "fire" with affiliated members bob and carol
    And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"

  @id:authorised @sip
  Scenario: allow-activate-adhoc-group-emergency-alert is true → the others are told
    Given the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true |
      | allow-cancel-adhoc-group-emergency-alert   | true |
    When alice sends an emergency alert to "rescue"
    Then alice receives 2xx (step 1)
    And bob receives a MESSAGE (step 1) where:
      | 1 | adhoc-alert-ind | shall be true |

  @id:unauthorised @sip
  Scenario Outline: it is <case> → refused, whatever the right to other alerts
    Given the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | <case> |
      | allow-activate-emergency-alert             | true   |
    When alice sends an emergency alert to "rescue"
    Then alice receives a refusal (step 2)
    And bob receives no MESSAGE (step 2)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:no-icsi @sip
  Scenario: Accept-Contact lacks the ICSI → refused, as any other alert is
    Given the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true |
    When alice sends an emergency alert to "rescue" with:
      | Accept-Contact | *;+g.3gpp.mcptt;require;explicit |
    Then alice receives a refusal (12.1.3.1 step 2)
    And bob receives no MESSAGE (12.1.3.1 step 2)

  @id:unknown-sender @topology:server @sip
  Scenario: a client without service authorisation has no right, whatever the profile says
    Given dave is registered but not authorised
    And the user profile of dave has:
      | allow-activate-adhoc-group-emergency-alert | true |
    When dave sends an emergency alert to "rescue"
    Then dave receives a refusal (step 2)
    And bob receives no MESSAGE (step 2)
