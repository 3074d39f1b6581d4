@clause:10.1.3.4.1 @role:controlling @needs:conference-event
Feature: The controlling function takes a subscription to conference events
  Steps written "broadcast n" are those for a broadcast call.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:accepted
  Scenario Outline: the <case> subscribes, and gets the state at once
    Given alice calls "fire"
    And the call is set up with bob and carol
    When <user> subscribes to the conference events of "fire"
    Then <user> receives 200 (step 2; 10.1.3.1) where:
      | 2; RFC 6665 4.2.1.1 | Expires | shall be a number    |
      | 2                   | Expires | should be at least 1 |
    And <user> receives a NOTIFY (step 4) where:
      | 2 | Event                              | shall be conference           |
      | 2 | Subscription-State                 | shall be active or terminated |
      | 2 | Subscription-State                 | should be active              |
      | 4 | conference-info/users/user/@entity | shall include {<user>}        |

    Examples:
      | case   | user  |
      | caller | alice |
      | member | bob   |

  @id:not-allowed
  Scenario: the group document does not allow it → 403 warning 138
    Given the group document of "fire" has:
      | on-network-allow-conference-state | false |
    And alice calls "fire"
    And the call is set up with bob and carol
    When alice subscribes to the conference events of "fire"
    Then alice receives 403 with warning "138 subscription of conference events not allowed" (step 1 a)
    And alice receives no NOTIFY (step 1 b) where:
      |  | Event | shall be conference |

  @id:allowed-for-one @sip
  Scenario: a rule allows it for one member only
    Given the group document of "fire" has:
      | on-network-allow-conference-state | absent |
    And the group document of "fire" has a rule for bob:
      | on-network-allow-conference-state | true |
    And alice calls "fire"
    And the call is set up with bob and carol
    When bob subscribes to the conference events of "fire"
    And carol subscribes to the conference events of "fire"
    Then bob receives 200 (step 1)
    And carol receives 403 with warning "138 subscription of conference events not allowed" (step 1 a)

  @id:broadcast @needs:broadcast-call @sip
  Scenario: the call is a broadcast → 480 warning 105
    Given alice makes a broadcast call to "fire"
    And the call is set up with bob and carol
    When bob subscribes to the conference events of "fire"
    Then bob receives 480 with warning "105 subscription not allowed in a broadcast group call" (step broadcast 1; step broadcast 2; step broadcast 3)
    And bob receives no NOTIFY (step broadcast 3) where:
      |  | Event | shall be conference |

  @id:fetch
  Scenario: Expires 0 fetches the state once
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice subscribes to the conference events of "fire" with:
      | Expires | 0 |
    Then alice receives 200 (step 2)
    And alice receives a NOTIFY (step 4) where:
      | 2; RFC 6665 4.4.3 | Subscription-State                 | shall be terminated                      |
      | 4                 | conference-info/users/user/@entity | shall consist of {alice}, {bob}, {carol} |

  @id:refresh
  Scenario: the subscription is kept, and can be refreshed
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice refreshes the subscription
    Then alice receives 200 (step 2; step 3)
    And alice receives a NOTIFY (step 2) where:
      | 2 | Event              | shall be conference |
      | 2 | Subscription-State | shall be active     |

  @id:unsubscribe
  Scenario: an ended subscription gets a last NOTIFY, and no more
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (step 2)
    And alice receives a NOTIFY (step 2) where:
      | 2 | Subscription-State | shall be terminated |
    When 5s pass
    And carol sends a BYE
    And carol receives 200
    Then alice receives no NOTIFY (step 2) where:
      |  | Event | shall be conference |

  @id:call-released @sip
  Scenario: the subscription ends with the call
    RFC 4575 gives that end a reason, which only a NOTIFY can carry.

    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And alice subscribes to the conference events of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    And 5s pass
    When bob sends a BYE
    And alice receives a BYE
    Then alice receives a NOTIFY (step 2; RFC 4575 3.3) where:
      | 2; RFC 4575 3.3 | Subscription-State        | shall be terminated  |
      | 2; RFC 4575 3.3 | Subscription-State;reason | should be noresource |
