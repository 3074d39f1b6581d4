@clause:16.3.3.1 @role:controlling @needs:regroup
Feature: The controlling function creates a user regroup
  It sends each participating function the list of its users, and creates the regroup once one of them accepts.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a regroup "incident" of bob and carol on "template"
    And the user profile of alice has:
      | allow-regroup | true |

  @id:created @sip
  Scenario: the users are told → 200, and they can call each other
    When alice creates the regroup "incident"
    Then alice receives 200 (step 6 a)
    And bob receives a MESSAGE (step 5 h) where:
      | 5 e | regroup//regroup-action                      | shall be create     |
      | 5 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |
    When bob calls "incident"
    Then carol receives an INVITE (step 6 b; step 6 c; step 6 d)

  @id:message @topology:controlling
  Scenario: one MESSAGE to the participating function, which lists its users
    When alice creates the regroup "incident" with:
      | Reject-Contact | *;automata |
    Then bob receives a MESSAGE (step 5 h) where:
      | 5 c    | Request-URI                                  | shall be {terminating PSI}             |
      | 5 b    | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 5 b    | Reject-Contact                               | shall include *;automata               |
      | 5 d    | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 5 e    | regroup//regroup-action                      | shall be create                        |
      | 5 e    | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                    |
      | 5 e    | regroup//preconfigured-group                 | shall be {template}                    |
      | 4; 5 f | regroup//user                                | shall consist of {bob}, {carol}        |
      | 5 g    | P-Asserted-Identity                          | shall be {controlling PSI}             |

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

  @id:refused @topology:controlling @sip
  Scenario: no participating function accepts → 480, and nothing is stored
    Given bob and carol answer every MESSAGE with 500
    When alice creates the regroup "incident"
    Then alice receives 480 (step 7)
    When alice removes the regroup "incident"
    Then alice receives 403 (step 7)

  @id:identity-free-after-refusal @topology:controlling
  Scenario: the identity of a regroup that failed is not in use
    Given bob and carol answer every MESSAGE with 500
    And alice creates the regroup "incident"
    And alice receives 480
    And bob and carol answer every MESSAGE with 200
    When alice creates the regroup "incident"
    Then alice receives 200 (step 3; step 6 a)
