@clause:6.3.2.2.10 @role:participating @needs:emergency-call
Feature: The participating function's re-INVITE to a client

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob

  @id:after-upgrade @topology:server
  Scenario: for another participant's upgrade
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE where:
      | 1 | Supported         | shall include tdialog              |
      | 3 | emergency-ind     | shall be true                      |
      | 4 | Resource-Priority | shall include {emergency priority} |

  @id:contents @topology:participating @needs:emergency-alert
  Scenario: it supports tdialog, and has every body of the controlling function's request
    When the controlling function sends a re-INVITE to bob with:
      | Resource-Priority              | {emergency priority} |
      | mcptt-calling-user-id          | {alice}              |
      | emergency-ind                  | true                 |
      | alert-ind                      | true                 |
      | mc-org                         | County Fire          |
      | location-info                  | present              |
      | resource-lists/list/entry/@uri | {bob}                |
    Then bob receives a re-INVITE where:
      | 1 | Supported                           | shall include tdialog                               |
      | 3 | mcptt-calling-user-id               | shall be {alice}                                    |
      | 3 | emergency-ind                       | shall be true                                       |
      | 3 | alert-ind                           | shall be true                                       |
      | 3 | mc-org                              | shall be County Fire                                |
      | 3 | location-info//longitude/threebytes | shall be as in the controlling function's re-INVITE |
      | 3 | resource-lists/list/entry/@uri      | shall be {bob}                                      |

  @id:resource-priority @topology:participating
  Scenario Outline: Resource-Priority is copied, even if it is that of another system's configuration
    When the controlling function sends a re-INVITE to bob with:
      | Resource-Priority     | <priority>  |
      | mcptt-calling-user-id | {alice}     |
      | emergency-ind         | <emergency> |
      | alert-ind             | false       |
    Then bob receives a re-INVITE where:
      | 4 | Resource-Priority | shall be <priority> |

    Examples:
      | case      | priority             | emergency |
      | emergency | {emergency priority} | true      |
      | normal    | {normal priority}    | false     |
      | foreign   | mcpttq.13            | true      |
