@clause:10.1.3.5.3 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false @needs:conference-event
Feature: The non-controlling function subscribes to the temporary group's events
  Steps written "NOTIFY n" are those for what comes back.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:subscribe
  Scenario: the SUBSCRIBE goes to the temporary group's session, and names both groups
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then the controlling function receives a SUBSCRIBE (step 8) where:
      | 1   | Event                  | shall be conference                                                                           |
      | 1   | To;tag                 | shall be absent                                                                               |
      | 2   | Request-URI            | shall be {controlling session}                                                                |
      | 3   | P-Asserted-Service     | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |
      | 4   | Accept-Contact         | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 5   | Expires                | shall be 4294967295                                                                           |
      | 6   | Accept                 | shall include application/conference-info+xml                                                 |
      | 7 a | mcptt-request-uri      | shall be {incident}                                                                           |
      | 7 b | mcptt-calling-group-id | shall be {fire}                                                                               |

  @id:forwarded
  Scenario: the other groups' participants are passed on, and remembered for the next subscriber
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And 10s pass
    When the controlling function reports that dave is also in the call
    Then alice receives a NOTIFY (step NOTIFY 4) where:
      | NOTIFY 3                      | mcptt-request-uri                  | shall be {alice}                     |
      | NOTIFY 3; 6.3.4.3 step body 2 | conference-info/users/user/@entity | shall include {alice}, {bob}, {dave} |
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 2 | conference-info/users/user/@entity | shall include {dave} |

  @id:replaced
  Scenario: a full state replaces the one that was stored
    Given "police" also has member erin
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And 10s pass
    And the controlling function reports that dave and erin are also in the call
    And alice receives a NOTIFY where:
      |  | conference-info/users/user/@entity | shall include {erin} |
    And 5s pass
    When the controlling function reports that dave is also in the call
    Then alice receives a NOTIFY (step NOTIFY 4) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status | shall not include connected |

  @id:partial
  Scenario: a partial state adds one user, deletes another, and leaves the rest
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@state                                       | partial   |
      | conference-info/users                                        | absent    |
      | conference-info/users/@state                                 | partial   |
      | conference-info/users/user[@entity={frank}]/endpoint/@entity | {frank}   |
      | conference-info/users/user[@entity={frank}]/endpoint/status  | connected |
      | conference-info/users/user[@entity={erin}]/@state            | deleted   |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={dave}]/endpoint/status  | shall be connected              |
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={frank}]/endpoint/status | shall be connected              |
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status  | shall be absent or disconnected |
      | NOTIFY 3; RFC 4575 4.4 | conference-info/users/user/@state                           | shall be absent or full         |

  @id:partial-user
  Scenario: a partial user keeps what the state does not mention
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@state                                      | partial |
      | conference-info/users                                       | absent  |
      | conference-info/users/@state                                | partial |
      | conference-info/users/user[@entity={dave}]/@state           | partial |
      | conference-info/users/user[@entity={erin}]/@state           | partial |
      | conference-info/users/user[@entity={erin}]/endpoint/@entity | {erin}  |
      | conference-info/users/user[@entity={erin}]/endpoint/@state  | partial |
      | conference-info/users/user[@entity={erin}]/endpoint/status  | on-hold |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={dave}]/endpoint/status | shall be connected      |
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status | shall be on-hold        |
      | NOTIFY 3; RFC 4575 4.4 | conference-info/users/user/@state                          | shall be absent or full |

  @id:full-list-in-partial-state
  Scenario: a full list of users in a partial state replaces the stored one
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@state                                      | partial   |
      | conference-info/users                                       | absent    |
      | conference-info/users/user[@entity={dave}]/endpoint/@entity | {dave}    |
      | conference-info/users/user[@entity={dave}]/endpoint/status  | connected |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={dave}]/endpoint/status | shall be connected              |
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status | shall be absent or disconnected |

  @id:no-users
  Scenario Outline: a NOTIFY with <what> leaves the stored users
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@state | partial |
      | <field>                | absent  |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user/@entity | shall include {dave}, {erin} |

    Examples:
      | case     | what                                      | field                 |
      | no-list  | a partial state that has no list of users | conference-info/users |
      | no-state | no conference state                       | conference-info       |

  @id:old-version
  Scenario Outline: a state whose version is <case> is discarded
    The first NOTIFY has version 1, and the report version 2.

    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@version                   | <version> |
      | conference-info/users/user[@entity={erin}] | absent    |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status | shall be connected |

    Examples:
      | case  | version |
      | lower | 1       |
      | equal | 2       |

  @id:full-after-gap
  Scenario: a full state is taken although versions were skipped
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@version                   | 9      |
      | conference-info/users/user[@entity={erin}] | absent |
    Then the controlling function should receive 200 (step NOTIFY 1; RFC 6665 4.1.3)
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={dave}]/endpoint/status | shall be connected              |
      | NOTIFY 1; RFC 4575 4.6 | conference-info/users/user[@entity={erin}]/endpoint/status | shall be absent or disconnected |

  @id:partial-after-gap
  Scenario: a partial state after a skipped version → the subscription is refreshed
    Given "police" also has members erin and frank
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that dave and erin are also in the call
    When the controlling function sends a NOTIFY with:
      | conference-info/@version                                     | 4         |
      | conference-info/@state                                       | partial   |
      | conference-info/users                                        | absent    |
      | conference-info/users/@state                                 | partial   |
      | conference-info/users/user[@entity={frank}]/endpoint/@entity | {frank}   |
      | conference-info/users/user[@entity={frank}]/endpoint/status  | connected |
    Then the controlling function receives a SUBSCRIBE (step NOTIFY 1; RFC 4575 4.6) where:
      | NOTIFY 1; RFC 4575 4.6 | To;tag  | shall be present |
      | NOTIFY 1; RFC 4575 4.6 | Expires | shall not be 0   |

  @id:own-members-reported
  Scenario: a member whom the controlling function lists too appears once
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    And alice subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    And the controlling function receives a SUBSCRIBE
    And the controlling function reports that alice, bob and dave are also in the call
    When bob subscribes to the conference events of "incident" with:
      | mcptt-request-uri | {fire} |
    Then bob receives a NOTIFY (step NOTIFY 2) where:
      | NOTIFY 3; RFC 4575 4.5 | conference-info/users/user[@entity={alice}] | shall occur once     |
      | NOTIFY 2               | conference-info/users/user/@entity          | shall include {dave} |
