@clause:16.2.4.3 @role:non-controlling @needs:regroup
Feature: A user affiliates to a group that is in a regroup
  The non-controlling function sends the notice of the regroup again, to that user's participating function.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And "fire" also has member dave
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"

  @id:client-told @topology:server
  Scenario: the new member's client is told of the regroup
    Given the user profile of alice has:
      | allow-regroup | true |
    And alice creates the regroup "incident"
    And alice receives 200
    When dave affiliates to "fire"
    Then dave receives a MESSAGE (step 9) where:
      | 6 | regroup//regroup-action                      | shall be create     |
      | 6 | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |

  @id:message @topology:non-controlling @sip
  Scenario: the MESSAGE is made from the first, and lists those affiliated to that group
    Given the controlling function creates the regroup "incident" with:
      | Reject-Contact  | *;automata        |
      | mcptt-client-id | {alice client ID} |
    And the controlling function receives 200
    When dave affiliates to "fire"
    Then bob receives a MESSAGE (step 9) where:
      | 4    | Request-URI                                  | shall be {terminating PSI}                                |
      | 3    | Accept-Contact                               | shall include those in the controlling function's MESSAGE |
      | 3    | Reject-Contact                               | shall include *;automata                                  |
      | 5    | mcptt-client-id                              | shall be as in the controlling function's MESSAGE         |
      | 6    | regroup//regroup-action                      | shall be create                                           |
      | 6    | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                                       |
      | 6    | regroup//preconfigured-group                 | shall be {template}                                       |
      | 6    | regroup//group                               | shall consist of {fire}, {police}                         |
      | 1; 7 | regroup//user                                | shall consist of {bob}, {dave}                            |
      | 8    | P-Asserted-Identity                          | shall be {non-controlling PSI}                            |

  @id:after-removal @topology:non-controlling
  Scenario: the regroup has been removed → nobody is told
    Given the controlling function creates the regroup "incident"
    And the controlling function receives 200
    When the controlling function removes the regroup "incident"
    And the controlling function receives 200
    When dave affiliates to "fire"
    Then dave is affiliated to "fire" (9.2.2.3.3)
    And bob receives no MESSAGE
    And dave receives no MESSAGE
