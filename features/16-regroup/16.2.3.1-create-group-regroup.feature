@clause:16.2.3.1 @role:controlling @needs:regroup
Feature: The controlling function creates a group regroup
  It asks the function that serves each group, and creates the regroup only if all agree. Otherwise it takes the
  request back from those that did.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And the user profile of alice has:
      | allow-regroup | true |

  @id:created
  Scenario: every group is free → 200, and its members are told
    When alice creates the regroup "incident"
    Then alice receives 200 (step 6 a)
    And bob receives a MESSAGE (step 4 h) where:
      | 4 f | regroup//regroup-action                      | shall be create     |
      | 4 f | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |

  @id:identity-in-use @sip
  Scenario: the identity is that of another regroup → 403 warning 165
    Given a regroup "other" of dave on "template"
    And alice creates the regroup "other"
    And alice receives 200
    When alice creates the regroup "incident" with:
      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | {other} |
    Then alice receives 403 with warning "165 group ID for regroup already in use" (step 3)
    And bob receives no MESSAGE (step 3)

  @id:identity-of-a-group
  Scenario: the identity is that of a group in use → 403 warning 165
    Given a prearranged group "medics" with affiliated member dave
    When alice creates the regroup "incident" with:
      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | {medics} |
    Then alice receives 403 with warning "165 group ID for regroup already in use" (step 3)
    And bob receives no MESSAGE (step 3)

  @id:no-preconfigured-group @topology:controlling
  Scenario: the preconfigured group has no document → 480
    No step has the function fetch that document now, so one that goes ahead is not judged.

    Given a group "missing" with no group document
    When alice creates the regroup "incident" with:
      | regroup//preconfigured-group | {missing} |
    And bob receives no MESSAGE
    Then alice receives 480 (step 2)

  @id:group-taken @topology:controlling
  Scenario: a group is in another regroup → 480, and nothing is stored
    Given a regroup "other" of "police" on "template"
    And alice creates the regroup "other"
    And alice receives 200
    When alice creates the regroup "incident"
    Then alice receives 480 (step 7 a)
    When alice removes the regroup "incident"
    Then alice receives 403 (step 7)

  @id:unknown-group @topology:controlling @needs:routes-unknown-groups=false
  Scenario: no known function serves one of the groups → the other is not left regrouped
    Steps 5 to 7 count only the functions that were asked, so the regroup may be refused or made, and is removed in case.

    Given a group "far" of an unknown system
    And a regroup "joint" of "fire" and "far" on "template"
    When alice creates the regroup "joint"
    Then alice receives a final response (step 6 a; step 7 a)
    When alice removes the regroup "joint"
    And alice receives a final response
    When alice creates the regroup "incident"
    Then alice receives 200 (step 7 b; 16.2.3.2 step 5; step 6 a)

  @id:message @topology:controlling @sip
  Scenario: the MESSAGE to a non-controlling function, whose answer is awaited
    Given a partner's prearranged group "coast" with affiliated member erin
    And a regroup "joint" of "fire" and "coast" on "template"
    And the non-controlling function holds every MESSAGE
    When alice creates the regroup "joint" with:
      | Reject-Contact | *;automata |
    Then the non-controlling function receives a MESSAGE (step 4 h) where:
      | 4 a; 4 d | Request-URI                                  | shall be {non-controlling PSI}         |
      | 4 c      | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 4 c      | Reject-Contact                               | shall include *;automata               |
      | 4 e      | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 4 f      | regroup//regroup-action                      | shall be create                        |
      | 4 f      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {joint}                       |
      | 4 f      | regroup//preconfigured-group                 | shall be {template}                    |
      | 4 f      | regroup//group                               | shall consist of {fire}, {coast}       |
      | 4 g      | P-Asserted-Identity                          | shall be {controlling PSI}             |
    And alice receives no final response (step 5)
    When the non-controlling function answers the MESSAGE with 200
    Then alice receives 200 (step 6 a)

  @id:refused @topology:controlling @sip
  Scenario: a non-controlling function refuses → 480, and the other group can be called again
    Given a partner's prearranged group "coast" with affiliated member erin
    And "fire" also has affiliated member dave
    And a regroup "joint" of "fire" and "coast" on "template"
    And the non-controlling function answers every MESSAGE with 403
    When alice creates the regroup "joint"
    And the non-controlling function receives a MESSAGE
    Then alice receives 480 (step 7 a)
    When bob calls "fire"
    Then dave receives an INVITE (step 7 b)

  @id:taken-back @topology:controlling
  Scenario: one function agrees and another refuses → a removal to the first
    Given a partner's prearranged group "coast" with affiliated member erin
    And a regroup "joint" of "fire" and "coast" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice creates the regroup "joint"
    Then alice receives 480 (step 7 a)
    And the non-controlling function receives a MESSAGE (step 7 b iv) where:
      | 7 b ii    | Request-URI                                  | shall be {non-controlling PSI} |
      | 7 b iii A | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {joint}               |
      | 7 b iii B | regroup//regroup-action                      | shall be remove                |

  @id:identity-free-after-refusal @topology:controlling
  Scenario: the identity of a regroup that failed is not in use
    Given a partner's prearranged group "coast" with affiliated member erin
    And a regroup "joint" of "fire" and "coast" on "template"
    And the non-controlling function answers every MESSAGE with 403
    And alice creates the regroup "joint"
    And alice receives 480
    And the non-controlling function answers every MESSAGE with 200
    When alice creates the regroup "joint"
    Then alice receives 200 (step 3; step 6 a)
