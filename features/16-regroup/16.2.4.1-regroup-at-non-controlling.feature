@clause:16.2.4.1 @role:non-controlling @needs:regroup @topology:non-controlling
Feature: The non-controlling function learns of a group regroup
  It refuses a group that is regrouped already. Otherwise it sends each participating function one list of its users who
  are affiliated to any of the groups.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And "fire" also has member dave
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"

  @id:message
  Scenario: the groups are free → 200, and a MESSAGE that lists their affiliated members
    When the controlling function creates the regroup "incident" with:
      | Reject-Contact  | *;automata        |
      | mcptt-client-id | {alice client ID} |
    Then the controlling function receives 200 (step 4)
    And bob receives a MESSAGE (step 7 h) where:
      | 7 c       | Request-URI                                  | shall be {terminating PSI}                                |
      | 7 b       | Accept-Contact                               | shall include those in the controlling function's MESSAGE |
      | 7 b       | Reject-Contact                               | shall include *;automata                                  |
      | 7 d       | mcptt-client-id                              | shall be as in the controlling function's MESSAGE         |
      | 7 e       | regroup//regroup-action                      | shall be create                                           |
      | 7 e       | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                                       |
      | 7 e       | regroup//preconfigured-group                 | shall be {template}                                       |
      | 7 e       | regroup//group                               | shall consist of {fire}, {police}                         |
      | 5; 6; 7 f | regroup//user                                | shall consist of {bob}, {carol}                           |
      | 7 g       | P-Asserted-Identity                          | shall be {non-controlling PSI}                            |

  @id:in-another-regroup
  Scenario: one of the groups is in another regroup → 403 warning 148
    Given a regroup "other" of "police" on "template"
    And the controlling function creates the regroup "other"
    And the controlling function receives 200
    When the controlling function creates the regroup "incident"
    Then the controlling function receives 403 with warning "148 group is regrouped" (step 2 a i; step 3 d)
    And bob receives no MESSAGE (step 2 a ii)

  @id:in-another-regroup-known-identity
  Scenario: a group is in another regroup, and the request has the identity of a third → 403 warning 148
    Given a prearranged group "reserve" with member dave
    And a regroup "other" of "reserve" on "template"
    And the controlling function creates the regroup "other"
    And the controlling function receives 200
    And the controlling function creates the regroup "incident"
    And the controlling function receives 200
    When the controlling function creates the regroup "other" with:
      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | {incident} |
    Then the controlling function receives 403 with warning "148 group is regrouped" (step 2 a i)

  @id:with-a-group-of-another-function
  Scenario: one of the groups is another function's → 200, and only its own groups count
    Given a group "far" of an unknown system
    And a regroup "joint" of "fire" and "far" on "template"
    When the controlling function creates the regroup "joint"
    Then the controlling function receives 200 (step 2; step 4)
    And bob receives a MESSAGE (step 7 h) where:
      | 5; 7 f | regroup//user | shall consist of {bob} |

  @id:in-a-temporary-group
  Scenario: the document of one of the groups says that it is regrouped → 403 warning 148
    Given a group "other" with no group document
    And the group document of "police" has:
      | on-network-regrouped     | present |
      | temporary-MCPTT-group-ID | {other} |
    When the controlling function creates the regroup "incident"
    Then the controlling function receives 403 with warning "148 group is regrouped" (step 2 a i)
    And bob receives no MESSAGE (step 2 a ii)

  @id:nobody-affiliated @sip
  Scenario: a group to which nobody is affiliated is regrouped all the same
    Given a prearranged group "reserve" with member dave
    And a regroup "joint" of "fire" and "reserve" on "template"
    And a regroup "other" of "reserve" on "template"
    When the controlling function creates the regroup "joint"
    Then the controlling function receives 200 (step 4)
    And bob receives a MESSAGE (step 7 h) where:
      | 5; 7 f | regroup//user | shall consist of {bob} |
    When the controlling function creates the regroup "other"
    Then the controlling function receives 403 with warning "148 group is regrouped" (step 2 a i; step 3 d)
