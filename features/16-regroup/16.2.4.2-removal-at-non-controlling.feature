@clause:16.2.4.2 @role:non-controlling @needs:regroup @topology:non-controlling
Feature: The non-controlling function learns that a group regroup is removed
  It finds the groups from what it has stored, and tells the participating functions of their affiliated members.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And "fire" also has member dave
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"

  @id:message @sip
  Scenario: the regroup is removed → 200, and a MESSAGE that lists its members
    Given the controlling function creates the regroup "incident"
    And the controlling function receives 200
    When the controlling function removes the regroup "incident" with:
      | Reject-Contact  | *;automata        |
      | mcptt-client-id | {alice client ID} |
    Then the controlling function receives 200 (step 2)
    And bob receives a MESSAGE (step 4 g) where:
      | 4 c      | Request-URI                                  | shall be {terminating PSI}                                |
      | 4 b      | Accept-Contact                               | shall include those in the controlling function's MESSAGE |
      | 4 b      | Reject-Contact                               | shall include *;automata                                  |
      | 4 d      | mcptt-client-id                              | shall be as in the controlling function's MESSAGE         |
      | 4 e      | regroup//regroup-action                      | shall be remove                                           |
      | 4 e      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                                       |
      | 4 e      | regroup//preconfigured-group                 | shall be {template}                                       |
      | 3; 4 e i | regroup//user                                | shall consist of {bob}, {carol}                           |
      | 4 f      | P-Asserted-Identity                          | shall be {non-controlling PSI}                            |

  @id:groups-free-again
  Scenario: the regroup is removed → its groups can go into another
    Given a regroup "other" of "police" on "template"
    And the controlling function creates the regroup "incident"
    And the controlling function receives 200
    When the controlling function removes the regroup "incident"
    And the controlling function receives 200
    When the controlling function creates the regroup "other"
    Then the controlling function receives 200 (16.2.4.1 step 2 a)
    And carol receives a MESSAGE (16.2.4.1 step 7 h)

  @id:unknown
  Scenario: a regroup that it does not know → 200, and nobody is told
    Given a regroup "other" of "police" on "template"
    And the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function removes the regroup "other"
    Then the controlling function receives 200 (step 2)
    And bob receives no MESSAGE (step 3)
    And carol receives no MESSAGE (step 3)

  @id:late-member
  Scenario: a user who affiliated after the creation is on the list too
    Given the controlling function creates the regroup "incident"
    And the controlling function receives 200
    And dave affiliates to "fire"
    And dave is affiliated to "fire"
    When the controlling function removes the regroup "incident"
    Then bob receives a MESSAGE (step 4 g) where:
      | 4 e      | regroup//regroup-action | shall be remove                         |
      | 3; 4 e i | regroup//user           | shall consist of {bob}, {carol}, {dave} |
