@clause:16.2.2.5 @role:participating @needs:regroup
Feature: Clients are told that a regroup is removed
  The terminating participating function tells those whom it holds as affiliated, without the lists, and forgets them.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"

  @id:members-told @topology:server
  Scenario: a user removes the regroup → a MESSAGE to each member, and to nobody else
    Given the user profile of alice has:
      | allow-regroup | true |
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident"
    And alice receives 200
    Then bob receives a MESSAGE (step 3 g) where:
      | 3 e | regroup//regroup-action                      | shall be remove     |
      | 3 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |
      | 3 e | regroup//users-for-regroup                   | shall be absent     |
    And carol receives a MESSAGE (step 3 g)
    And dave receives no MESSAGE (step 3)

  @id:message @topology:participating
  Scenario: the MESSAGE to each affiliated user
    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function removes the regroup "incident" with:
      | Reject-Contact  | *;automata        |
      | mcptt-client-id | {alice client ID} |
    Then the controlling function receives 200 (step 2)
    And bob receives a MESSAGE (step 3 g) where:
      | 3 b | Accept-Contact                               | shall include those in the controlling function's MESSAGE |
      | 3 b | Reject-Contact                               | shall include *;automata                                  |
      | 3 d | mcptt-client-id                              | shall be as in the controlling function's MESSAGE         |
      | 3 e | regroup//regroup-action                      | shall be remove                                           |
      | 3 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                                       |
      | 3 e | regroup//preconfigured-group                 | shall be {template}                                       |
      | 3 e | regroup//users-for-regroup                   | shall be absent                                           |
      | 3 f | P-Asserted-Identity                          | shall be {controlling PSI}                                |
    And carol receives a MESSAGE (step 3 g)
    And dave receives no MESSAGE (step 3)

  @id:groups-not-copied @topology:participating
  Scenario: the constituent groups are not passed on
    The users and the action are written anew, since the schema has them after the groups.

    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function removes the regroup "incident" with:
      | regroup/mcpttregroup-Params/users-for-regroup        | absent |
      | regroup/mcpttregroup-Params/regroup-action           | absent |
      | regroup/mcpttregroup-Params/groups-for-regroup/group | {fire} |
      | regroup/mcpttregroup-Params/users-for-regroup/user   | {bob}  |
      | regroup/mcpttregroup-Params/regroup-action           | remove |
    Then bob receives a MESSAGE (step 3 g) where:
      | 3 e | regroup//regroup-action     | shall be remove |
      | 3 e | regroup//groups-for-regroup | shall be absent |

  @id:de-affiliated @topology:participating
  Scenario: the MESSAGE goes to the public user identity, and a second removal finds nobody to tell
    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function removes the regroup "incident"
    Then bob receives a MESSAGE (step 3 g) where:
      | 3 c | Request-URI | shall be {bob IMPU} |
    When the controlling function removes the regroup "incident" with:
      | regroup//users-for-regroup | absent |
    Then the controlling function receives 200 (step 2)
    And bob receives no MESSAGE (step 3 h)

  @id:affiliation-ends @topology:participating
  Scenario: the user's affiliation to the regroup ends
    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    And bob is affiliated to "incident"
    When the controlling function removes the regroup "incident"
    And bob receives a MESSAGE
    Then bob is not affiliated to "incident" (step 3 h)

  @id:left-before @topology:participating
  Scenario Outline: a user whose de-affiliation from the regroup is <case> is not told
    No step says that a regroup shows in the affiliation status, so that is a precondition.

    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    And bob is affiliated to "incident"
    And the controlling function <reaction>
    And bob de-affiliates from "incident"
    And bob receives 200
    When the controlling function removes the regroup "incident" with:
      | regroup//user | {carol} |
    Then carol receives a MESSAGE (step 3 g)
    And bob receives no MESSAGE (step 3; 9.2.2.2.11 step 3)

    Examples:
      | case     | reaction                       |
      | accepted | answers every PUBLISH with 200 |
      | pending  | holds every SUBSCRIBE          |

  @id:subscriber-notified @topology:participating
  Scenario: a subscriber to the user's affiliations learns of the removal
    No step says that a regroup shows in the affiliation status, so that is a precondition. A NOTIFY may be held back
    for five seconds (RFC 3856 6.10).

    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    And bob is affiliated to "incident"
    And bob subscribes to the affiliations of bob
    And bob receives 200
    And bob receives a NOTIFY
    When the controlling function removes the regroup "incident"
    And bob receives a MESSAGE
    And 5s pass
    Then bob receives a NOTIFY (step 3 h; 9.2.2.2.4) where:
      | 9.2.2.2.5 step 3 | pidf/@entity                          | shall be {bob}                |
      | 9.2.2.2.5 step 3 | pidf/tuple/@id                        | shall be {bob client ID}      |
      | 9.2.2.2.5 step 3 | pidf/tuple/status/affiliation/@group  | shall be {fire}               |
      | 9.2.2.2.5 step 3 | pidf/tuple/status/affiliation/@status | shall be absent or affiliated |
