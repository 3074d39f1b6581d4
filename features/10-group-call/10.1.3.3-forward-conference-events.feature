@clause:10.1.3.3 @role:participating @needs:conference-event
Feature: The participating function relays conference events
  Plain numbers are the steps for the SUBSCRIBE; "response n" are those for its answer, and "NOTIFY n" those for
  a notification.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob

  @id:subscribe @topology:participating
  Scenario Outline: the SUBSCRIBE of the <case> goes to the controlling function's session
    When <user> subscribes to the conference events of "fire"
    Then the controlling function receives a SUBSCRIBE (step 3; step 7) where:
      | 3 | Event                 | shall be conference            |
      | 4 | Request-URI           | shall be {controlling session} |
      | 5 | mcptt-calling-user-id | shall be {<user>}              |
      | 5 | mcptt-request-uri     | shall be {fire}                |

    Examples:
      | case   | user  |
      | caller | alice |
      | member | bob   |

  @id:record-route @topology:participating @sip
  Scenario: the participating function stays in the path
    When alice subscribes to the conference events of "fire"
    Then the controlling function receives a SUBSCRIBE (step 7) where:
      | 3 | Event        | shall be conference |
      | 6 | Record-Route | shall be a SIP URI  |

  @id:claimed-identity
  Scenario: the subscriber's MCPTT ID is the served user's, whatever the body claims
    When alice subscribes to the conference events of "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then alice receives a NOTIFY (step NOTIFY 3) where:
      | 5 | mcptt-request-uri | shall be {alice} |

  @id:ended-call @topology:server @sip
  Scenario: the session identity is that of a call that has ended → 404 warning 137
    A participating function alone cannot know that the call has ended for everyone.

    Given alice sends a BYE
    And alice receives 200
    And bob receives a BYE
    When alice subscribes to the conference events of "fire"
    Then alice receives 404 with warning "137 the indicated group call does not exist" (step 1; step 2)
    And alice receives no NOTIFY (step 2) where:
      |  | Event | shall be conference |

  @id:no-session-identity
  Scenario: the Request-URI is no session identity → a refusal
    When alice sends a SUBSCRIBE to "{participating PSI}" with:
      | Event             | conference                      |
      | Accept            | application/conference-info+xml |
      | mcptt-request-uri | {fire}                          |
    Then alice receives a refusal (step 1; step 2)
    When alice subscribes to the conference events of "fire"
    Then alice receives 200 (step response 3)

  @id:accepted
  Scenario: the 200 has a session identity of the participating function
    When alice subscribes to the conference events of "fire"
    Then alice receives 200 (step response 3) where:
      | response 1 | Expires | shall be at least 1                               |
      | response 2 | Contact | shall be a SIP URI                                |
      | response 2 | Contact | shall not be as in the controlling function's 200 |

  @id:refused @topology:participating
  Scenario Outline: a refusal is passed on with its warning
    Given the controlling function answers every SUBSCRIBE with <status> and:
      | Warning | 399 peer.example.org "<warning>" |
    When alice subscribes to the conference events of "fire"
    Then alice receives <status> with warning "<warning>" (step response 1; step response 3)

    Examples:
      | case        | status | warning                                                |
      | not-allowed | 403    | 138 subscription of conference events not allowed      |
      | broadcast   | 480    | 105 subscription not allowed in a broadcast group call |

  @id:notify
  Scenario: the NOTIFY reaches the client with its bodies
    When alice subscribes to the conference events of "fire"
    Then alice receives a NOTIFY (step NOTIFY 3) where:
      | NOTIFY 2 | Event                              | shall be conference             |
      | NOTIFY 2 | mcptt-calling-group-id             | shall be {fire}                 |
      | NOTIFY 2 | conference-info/@entity            | shall be {fire}                 |
      | NOTIFY 2 | conference-info/users/user/@entity | shall consist of {alice}, {bob} |

  @id:unsubscribe @topology:participating
  Scenario: the end of the subscription is passed on
    Given alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then the controlling function receives a SUBSCRIBE (step 6; 10.1.3.1) where:
      | 10.1.3.1 | Event   | shall be conference |
      | 10.1.3.1 | Expires | shall be 0          |
    And alice receives 200 (step response 3)
