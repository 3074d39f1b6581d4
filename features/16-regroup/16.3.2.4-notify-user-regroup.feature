@clause:16.3.2.4 @role:participating @needs:regroup
Feature: Clients are told of a new user regroup
  The terminating participating function passes the notice on to each listed user, and remembers them as affiliated.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a regroup "incident" of bob and carol on "template"

  @id:members-told @topology:server
  Scenario: a user creates the regroup → a MESSAGE to each member, and to nobody else
    Given the user profile of alice has:
      | allow-regroup | true |
    When alice creates the regroup "incident"
    And alice receives 200
    Then bob receives a MESSAGE (step 3 g) where:
      | 3 e | regroup//regroup-action                      | shall be create                                   |
      | 3 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                               |
      | 3 e | regroup//preconfigured-group                 | shall be {template}                               |
      | 3 e | regroup//user                                | shall consist of {bob}, {carol}                   |
      | 3 e | regroup//groups-for-regroup                  | shall be absent                                   |
      | 3 f | P-Asserted-Identity                          | shall be {participating PSI} or {terminating PSI} |
    And carol receives a MESSAGE (step 3 g)
    And dave receives no MESSAGE (step 3)

  @id:message @topology:participating
  Scenario: the MESSAGE to each listed user
    When the controlling function creates the regroup "incident" with:
      | Reject-Contact  | *;automata        |
      | mcptt-client-id | {alice client ID} |
    Then the controlling function receives 200 (step 2)
    And bob receives a MESSAGE (step 3 g) where:
      | 3 b | Accept-Contact                               | shall include those in the controlling function's MESSAGE |
      | 3 b | Reject-Contact                               | shall include *;automata                                  |
      | 3 d | mcptt-client-id                              | shall be as in the controlling function's MESSAGE         |
      | 3 e | regroup//regroup-action                      | shall be create                                           |
      | 3 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                                       |
      | 3 e | regroup//preconfigured-group                 | shall be {template}                                       |
      | 3 e | regroup//user                                | shall consist of {bob}, {carol}                           |
      | 3 e | regroup//groups-for-regroup                  | shall be absent                                           |
      | 3 f | P-Asserted-Identity                          | shall be {participating PSI} or {terminating PSI}         |
    And carol receives a MESSAGE (step 3 g)
    And dave receives no MESSAGE (step 3)

  @id:request-uri @topology:participating
  Scenario: the MESSAGE goes to the public user identity, though another listed user is not there
    Given bob is not registered
    When the controlling function creates the regroup "incident"
    Then the controlling function receives 200 (step 2)
    And carol receives a MESSAGE (step 3 g) where:
      | 3 c | Request-URI | shall be {carol IMPU} |

  @id:stored @topology:participating
  Scenario: the members are remembered → they are told of the removal
    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function removes the regroup "incident"
    Then bob receives a MESSAGE (step 3 h; step 4) where:
      | 4 a | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |

  @id:told-once @topology:participating
  Scenario: the same regroup again → only a user who has not been told gets a MESSAGE
    Given the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    When the controlling function creates the regroup "incident"
    Then the controlling function receives 200 (step 2)
    And bob receives no MESSAGE (step 3)
    When the controlling function creates the regroup "incident" with:
      | regroup//user | {dave} |
    Then dave receives a MESSAGE (step 3 g)

  @id:subscriber-notified @topology:participating
  Scenario: a subscriber to the user's affiliations learns of the regroup
    No step says that a regroup shows in the affiliation status, so that is a precondition. A NOTIFY may be held back
    for five seconds (RFC 3856 6.10).

    Given bob subscribes to the affiliations of bob
    And bob receives 200
    And bob receives a NOTIFY
    When the controlling function creates the regroup "incident"
    And bob receives a MESSAGE
    And 5s pass
    And bob is affiliated to "incident"
    Then bob receives a NOTIFY (step 3 h; 9.2.2.2.4) where:
      | 9.2.2.2.5 step 3 | pidf/@entity                          | shall be {bob}                |
      | 9.2.2.2.5 step 3 | pidf/tuple/@id                        | shall be {bob client ID}      |
      | 9.2.2.2.5 step 3 | pidf/tuple/status/affiliation/@group  | shall be {incident}           |
      | 9.2.2.2.5 step 3 | pidf/tuple/status/affiliation/@status | shall be absent or affiliated |
