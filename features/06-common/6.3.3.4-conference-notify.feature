@clause:6.3.3.4 @role:controlling @needs:conference-event
Feature: The controlling function's NOTIFY of the conference state
  Steps written "body n" are those for the conference-info body. Carol is affiliated, but has declined the call.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob

  @id:header-fields @topology:controlling
  Scenario: the header fields name the sender, the package and the service
    When bob subscribes to the conference events of "fire"
    Then bob receives a NOTIFY where:
      | 1 | P-Asserted-Identity | shall be {controlling PSI}                     |
      | 2 | Event               | shall be conference                            |
      | 3 | Expires             | shall be a number                              |
      | 3 | Expires             | should be 3600                                 |
      | 4 | P-Preferred-Service | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:mcptt-info
  Scenario: mcptt-info names the group and the subscriber
    When bob subscribes to the conference events of "fire"
    Then bob receives a NOTIFY where:
      | 2   | Event                  | shall be conference |
      | 5 a | mcptt-calling-group-id | shall be {fire}     |
      | 5 b | mcptt-request-uri      | shall be {bob}      |

  @id:participants
  Scenario: conference-info lists each participant with one endpoint
    When bob subscribes to the conference events of "fire"
    Then bob receives a NOTIFY where:
      | body 1      | conference-info/@entity                                      | shall be {fire}                       |
      | body 2 a i  | conference-info/users/user[@entity={alice}]                  | shall occur once                      |
      | body 2 a ii | conference-info/users/user[@entity={bob}]                    | shall occur once                      |
      | body 2 b    | conference-info/users/user[@entity={alice}]/endpoint         | shall occur once                      |
      | body 2 b    | conference-info/users/user[@entity={bob}]/endpoint           | shall occur once                      |
      | body 2 b i  | conference-info/users/user[@entity={alice}]/endpoint/@entity | shall be present                      |
      | body 2 b i  | conference-info/users/user[@entity={bob}]/endpoint/@entity   | shall be present                      |
      | body 2 b ii | conference-info/users/user[@entity={alice}]/endpoint/status  | shall be connected or muted-via-focus |
      | body 2 b ii | conference-info/users/user[@entity={bob}]/endpoint/status    | shall be connected or muted-via-focus |
      | body 2      | conference-info/users/user[@entity={carol}]/endpoint/status  | shall not include connected           |

  @id:refreshed @topology:controlling
  Scenario: a refresh brings the state again, in a NOTIFY like the first
    No procedure calls this clause for a refresh, so only the state must be there. What else is there must be right.

    Given alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice refreshes the subscription
    Then alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      | 1      | P-Asserted-Identity                                         | should be present                                        |
      | 1      | P-Asserted-Identity                                         | shall be absent or {controlling PSI}                     |
      | 3      | Expires                                                     | should be a number                                       |
      | 4      | P-Preferred-Service                                         | should be present                                        |
      | 4      | P-Preferred-Service                                         | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5 a    | mcptt-calling-group-id                                      | should be present                                        |
      | 5 a    | mcptt-calling-group-id                                      | shall be absent or {fire}                                |
      | 5 b    | mcptt-request-uri                                           | should be present                                        |
      | 5 b    | mcptt-request-uri                                           | shall be absent or {alice}                               |
      | body   | conference-info/@entity                                     | shall be {fire}                                          |
      | body 2 | conference-info/users/user[@entity={alice}]/endpoint/status | shall be connected or muted-via-focus                    |
      | body 2 | conference-info/users/user[@entity={bob}]/endpoint/status   | shall be connected or muted-via-focus                    |

  @id:final @topology:controlling
  Scenario: the NOTIFY that ends a subscription with the call need have no state, but what it has is right
    A NOTIFY for a change may be held back for five seconds (RFC 4575 3.9).

    Given alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    And 5s pass
    When bob sends a BYE
    And alice receives a BYE
    And alice receives a NOTIFY where:
      |  | Subscription-State | shall be terminated |
    Then that message has:
      | 1      | P-Asserted-Identity     | shall be absent or {controlling PSI}                     |
      | 4      | P-Preferred-Service     | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5 a    | mcptt-calling-group-id  | shall be absent or {fire}                                |
      | 5 b    | mcptt-request-uri       | shall be absent or {alice}                               |
      | body 1 | conference-info/@entity | shall be absent or {fire}                                |

  @id:unsubscribed @topology:controlling
  Scenario: the same goes for the NOTIFY that confirms the subscriber's own end of it
    Given alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives a NOTIFY (RFC 6665 4.2.1.4) where:
      | RFC 6665 4.4.1 | Subscription-State                                          | shall be terminated                                      |
      | 1              | P-Asserted-Identity                                         | shall be absent or {controlling PSI}                     |
      | 4              | P-Preferred-Service                                         | shall be absent or urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 5 a            | mcptt-calling-group-id                                      | shall be absent or {fire}                                |
      | 5 b            | mcptt-request-uri                                           | shall be absent or {alice}                               |
      | body 1         | conference-info/@entity                                     | shall be absent or {fire}                                |
      | body 2 a       | conference-info/users/user/@entity                          | shall be absent or {alice} or {bob} or {carol}           |
      | body 2 b ii    | conference-info/users/user[@entity={alice}]/endpoint/status | shall be absent or connected or muted-via-focus          |
