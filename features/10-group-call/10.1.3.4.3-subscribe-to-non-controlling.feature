@clause:10.1.3.4.3 @role:controlling @topology:controlling @needs:temporary-group @needs:conference-event
Feature: The controlling function subscribes to the constituent groups' events
  Alice and carol each stand for the non-controlling function of their group. Steps written "NOTIFY n" are those for
  what comes back. A function may leave five seconds between notifications, and a group's first state takes one such
  turn, so ten seconds pass before a report.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:first-subscription @sip
  Scenario: the first subscriber makes it subscribe
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When alice subscribes to the conference events of "incident"
    Then alice's non-controlling function receives 200 (10.1.3.4.1 step 2)
    And carol's non-controlling function receives a SUBSCRIBE (step 9; 10.1.3.4.1 step 5) where:
      | 1   | Event                  | shall be conference                            |
      | 1   | To;tag                 | shall be absent                                |
      | 2   | Request-URI            | shall be {non-controlling PSI}                 |
      | 3   | P-Asserted-Identity    | shall be {controlling PSI}                     |
      | 4   | P-Preferred-Service    | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5   | Accept-Contact         | shall include *;+g.3gpp.mcptt;require;explicit |
      | 6   | Expires                | shall be 4294967295                            |
      | 7   | Accept                 | shall include application/conference-info+xml  |
      | 8 a | mcptt-request-uri      | shall be {police}                              |
      | 8 b | mcptt-calling-group-id | shall be {incident}                            |

  @id:group-answers-later
  Scenario: so does the 200 of a group that answers after that
    Given carol holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And alice subscribes to the conference events of "incident"
    And alice receives 200
    And carol receives no SUBSCRIBE
    When carol answers the INVITE with 200
    Then carol's non-controlling function receives a SUBSCRIBE (step trigger 1; 10.1.1.4.1.2 step 200 2)

  @id:only-once
  Scenario: a second subscriber does not make it subscribe again
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And carol receives a SUBSCRIBE
    When carol subscribes to the conference events of "incident"
    Then carol receives 200 (10.1.3.4.1 step 2)
    And carol receives no SUBSCRIBE (step trigger 2)

  @id:forwarded @sip
  Scenario: the participants that one group reports are passed on to the others
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And carol receives a SUBSCRIBE
    And 10s pass
    When carol's non-controlling function reports that dave is also in the call
    Then alice's non-controlling function receives a NOTIFY (step NOTIFY 3) where:
      | NOTIFY 2; 6.3.3.4 step 1      | P-Asserted-Identity                | shall be {controlling PSI}         |
      | NOTIFY 2; 6.3.3.4 step 5 a    | mcptt-calling-group-id             | shall be {incident}                |
      | NOTIFY 2; 6.3.3.4 step 5 c    | mcptt-request-uri                  | shall be {fire}                    |
      | NOTIFY 2; 6.3.3.4 step body 1 | conference-info/@entity            | shall be {incident}                |
      | NOTIFY 2; 6.3.3.4 step body 2 | conference-info/users/user/@entity | shall not include {fire}, {police} |
      | NOTIFY 3                      | conference-info/users/user/@entity | shall include {dave}               |

  @id:after-a-group-has-left
  Scenario: they are still passed on after a third group has left the call
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated members frank and heidi
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    And erin calls "flood" with:
      | associated-group-id | {rescue} |
    And the call is set up with frank and grace
    And erin subscribes to the conference events of "flood"
    And frank receives a SUBSCRIBE
    And grace sends a BYE
    And grace receives 200
    And 10s pass
    When frank's non-controlling function reports that heidi is also in the call
    Then erin's non-controlling function receives a NOTIFY (step NOTIFY 3) where:
      | NOTIFY 3 | conference-info/users/user/@entity | shall include {heidi} |

  @id:partial
  Scenario: a user whom a partial state adds is passed on, and the others should stay in the call
    The function may pass it on as a partial state, so the rest shows after a refresh. No step has this function store it.

    Given "police" also has affiliated member erin
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And carol receives a SUBSCRIBE
    And carol's non-controlling function reports that dave is also in the call
    And 10s pass
    When carol's non-controlling function sends a NOTIFY with:
      | conference-info/@state                                      | partial   |
      | conference-info/users                                       | absent    |
      | conference-info/users/@state                                | partial   |
      | conference-info/users/user[@entity={erin}]/endpoint/@entity | {erin}    |
      | conference-info/users/user[@entity={erin}]/endpoint/status  | connected |
    Then alice's non-controlling function receives a NOTIFY (step NOTIFY 3) where:
      | NOTIFY 3 | conference-info/users/user[@entity={erin}]/endpoint/status | shall be connected |
    When alice refreshes the subscription
    Then alice receives a NOTIFY (10.1.3.4.1 step 2) where:
      | NOTIFY 1; RFC 4575 4.6; 6.3.3.4 step body 2 | conference-info/users/user/@entity | should include {dave}, {erin} |

  @id:old-version
  Scenario: a state with an earlier version should leave no trace after a refresh
    The first NOTIFY has version 1, and the report version 2.

    Given "police" also has affiliated member erin
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And carol receives a SUBSCRIBE
    And carol's non-controlling function reports that dave is also in the call
    And 10s pass
    When carol's non-controlling function sends a NOTIFY with:
      | conference-info/@version                   | 1      |
      | conference-info/users/user[@entity={dave}] | absent |
    Then carol should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When alice refreshes the subscription
    Then alice receives a NOTIFY (10.1.3.4.1 step 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={dave}]/endpoint/status | should be connected |

  @id:partial-after-gap
  Scenario: a partial state after a skipped version → the subscription is refreshed
    Given "police" also has affiliated member erin
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And carol receives a SUBSCRIBE
    And carol's non-controlling function reports that dave is also in the call
    When carol's non-controlling function sends a NOTIFY with:
      | conference-info/@version                                    | 4         |
      | conference-info/@state                                      | partial   |
      | conference-info/users                                       | absent    |
      | conference-info/users/@state                                | partial   |
      | conference-info/users/user[@entity={erin}]/endpoint/@entity | {erin}    |
      | conference-info/users/user[@entity={erin}]/endpoint/status  | connected |
    Then carol's non-controlling function receives a SUBSCRIBE (step NOTIFY 1; RFC 4575 4.6) where:
      | NOTIFY 1; RFC 4575 4.6 | To;tag  | shall be present |
      | NOTIFY 1; RFC 4575 4.6 | Expires | shall not be 0   |

  @id:group-not-allowed
  Scenario: a constituent group that the temporary group's document does not allow → 403 warning 138, and no subscription
    Given the group document of "incident" has:
      | on-network-allow-conference-state | false |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When alice subscribes to the conference events of "incident"
    Then alice receives 403 with warning "138 subscription of conference events not allowed" (10.1.3.4.1 step 1 a)
    And carol receives no SUBSCRIBE (10.1.3.4.1 step 1 b)
