@clause:6.3.2.2.9 @role:participating @topology:participating
Feature: The bodies of a request for a client are passed on
  The clause has a list for each kind of body, and a step is cited with that kind.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:invite @needs:emergency-call @needs:emergency-alert
  Scenario Outline: in an INVITE for <case> commencement
    Given bob publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | <case> |
    And bob receives 200
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority              | {emergency priority} |
      | emergency-ind                  | true                 |
      | alert-ind                      | true                 |
      | mc-org                         | County Fire          |
      | location-info                  | present              |
      | resource-lists/list/entry/@uri | {bob}                |
    Then bob receives an INVITE where:
      | info 1 a   | mcptt-calling-user-id               | shall be {alice}                                 |
      | info 1 a   | mcptt-calling-group-id              | shall be {fire}                                  |
      | info 1 a   | emergency-ind                       | shall be true                                    |
      | info 1 a   | alert-ind                           | shall be true                                    |
      | info 1 a   | mc-org                              | shall be County Fire                             |
      | info 1     | mcptt-info                          | shall occur once                                 |
      | location 1 | location-info//longitude/threebytes | shall be as in the controlling function's INVITE |
      | location 1 | location-info//latitude/threebytes  | shall be as in the controlling function's INVITE |
      | list 1     | resource-lists/list/entry/@uri      | shall be {bob}                                   |

    Examples:
      | case      |
      | automatic |

    @needs:manual-commencement
    Examples:
      | case   |
      | manual |

  @id:message @needs:emergency-alert
  Scenario: in a MESSAGE
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-user-id          | {alice}     |
      | mcptt-calling-group-id         | {fire}      |
      | alert-ind                      | true        |
      | mc-org                         | County Fire |
      | location-info                  | present     |
      | resource-lists/list/entry/@uri | {bob}       |
    Then bob receives a MESSAGE where:
      | info 1 a   | mcptt-calling-user-id               | shall be {alice}                                  |
      | info 1 a   | mcptt-calling-group-id              | shall be {fire}                                   |
      | info 1 a   | alert-ind                           | shall be true                                     |
      | info 1 a   | mc-org                              | shall be County Fire                              |
      | location 1 | location-info//longitude/threebytes | shall be as in the controlling function's MESSAGE |
      | list 1     | resource-lists/list/entry/@uri      | shall be {bob}                                    |

  @id:multicast-key-in-invite
  Scenario: the multicast floor control key is left out of an INVITE
    This is an advisory, because 6.3.2.2.3 step 8 has already copied the whole body.

    When the controlling function invites bob on behalf of alice in "fire" with:
      | MKFC-GKTPs | present |
    Then bob receives an INVITE where:
      | info 1 a | mcptt-calling-user-id | shall be {alice} |
      | info 1 b | MKFC-GKTPs            | should be absent |

  @id:multicast-key-in-re-invite @needs:emergency-call
  Scenario: and out of a re-INVITE
    Given alice calls "fire"
    And the call is set up with bob
    When the controlling function sends a re-INVITE to bob with:
      | Resource-Priority     | {emergency priority} |
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | MKFC-GKTPs            | present              |
    Then bob receives a re-INVITE where:
      | info 1 a | emergency-ind | shall be true   |
      | info 1 b | MKFC-GKTPs    | shall be absent |
