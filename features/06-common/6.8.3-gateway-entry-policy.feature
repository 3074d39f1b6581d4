@clause:6.8.3 @role:gateway @topology:gateway
Feature: Where the entry point's declared policy lets a request go
  How the gateway finds the targeted function is out of the clause's scope, so a wrong one fails it only where it is
  declared to find it. The partner's own gateway may have put its URI in the place of the sender's (6.8.2 step 3 a).

  Background:
    Given a prearranged group "fire" with members alice and bob

  @id:finds-controlling @needs:gateway-finds-function=true
  Scenario Outline: a participating function's <method>, asserted by <asserter> → the controlling function
    Given the gateway is in the system of the controlling function
    When alice <request> "fire" with:
      | P-Asserted-Identity | <identity> |
    Then the controlling function receives a <method> (step 4) where:
      | 3 a | Request-URI | shall be {controlling PSI} |

    Examples:
      | case              | method  | request                     | asserter    | identity              |
      | call              | INVITE  | calls                       | itself      | {participating PSI}   |
      | call-via-gateway  | INVITE  | calls                       | its gateway | {partner gateway PSI} |
      | alert-via-gateway | MESSAGE | sends an emergency alert to | its gateway | {partner gateway PSI} |
      | affiliation       | PUBLISH | affiliates to               | itself      | {participating PSI}   |

  @id:finds-participating @needs:gateway-finds-function=true
  Scenario Outline: a controlling function's INVITE to a user, <how> → the participating function
    Given the gateway is in the system of the users
    When the controlling function invites bob on behalf of alice with:
      | <field> | <value> |
    Then bob receives an INVITE (step 4) where:
      | 3 a | Request-URI | shall be {terminating PSI} |

    Examples:
      | case        | how                     | field               | value                 |
      | call        | asserted by itself      | P-Asserted-Identity | {controlling PSI}     |
      | via-gateway | asserted by its gateway | P-Asserted-Identity | {partner gateway PSI} |

  @id:finds-participating-for-alert @needs:gateway-finds-function=true
  Scenario: so does the notice of an alert that its gateway asserts
    Given the gateway is in the system of the users
    When the controlling function sends a MESSAGE to bob with:
      | P-Asserted-Identity    | {partner gateway PSI} |
      | mcptt-calling-user-id  | {alice}               |
      | mcptt-calling-group-id | {fire}                |
      | alert-ind              | true                  |
    Then bob receives a MESSAGE (step 4) where:
      | 3 a | Request-URI | shall be {terminating PSI} |

  @id:finds-participating-from-non-controlling @needs:gateway-finds-function=true @needs:temporary-group
  Scenario: so does a non-controlling function's INVITE to a member (6.3.4.1.2)
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    When the controlling function invites bob on behalf of alice in "incident" with:
      | P-Asserted-Identity | {non-controlling PSI} |
      | associated-group-id | {fire}                |
    Then bob receives an INVITE (step 4) where:
      | 3 a | Request-URI | shall be {terminating PSI} |

  @id:finds-non-controlling @needs:gateway-finds-function=true @needs:temporary-group
  Scenario: a participating function's INVITE that names a constituent group → the non-controlling function
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the non-controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI | shall be {non-controlling PSI} |

  @id:finds-constituent @needs:gateway-finds-function=true @needs:temporary-group
  Scenario: so does a controlling function's INVITE to a constituent group
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When the controlling function invites "police" to "incident" on behalf of alice
    Then carol's non-controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI | shall be {non-controlling PSI} |

  @id:finds-constituent-for-subscription @needs:gateway-finds-function=true @needs:temporary-group @needs:conference-event
  Scenario: and its subscription to that group's conference events (10.1.3.4.3)
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    And the controlling function invites "police" to "incident" on behalf of alice
    And the call is set up
    When the controlling function sends a SUBSCRIBE to "{gateway PSI}" with:
      | Event                  | conference                      |
      | Expires                | 4294967295                      |
      | Accept                 | application/conference-info+xml |
      | mcptt-request-uri      | {police}                        |
      | mcptt-calling-group-id | {incident}                      |
    Then carol's non-controlling function receives a SUBSCRIBE (step 4) where:
      | 3 a                  | Request-URI            | shall be {non-controlling PSI} |
      | 4; TS 24.229 5.7.5.1 | mcptt-calling-group-id | shall be {incident}            |

  @id:finds-temporary-group @needs:gateway-finds-function=true @needs:temporary-group
  Scenario Outline: a non-controlling function's INVITE to the temporary group, <how> → the controlling function
    Given the gateway is in the system of the controlling function
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    When carol calls "incident" with:
      | associated-group-id | {police}   |
      | P-Asserted-Identity | <identity> |
      | To                  | <to>       |
    Then the controlling function receives an INVITE (step 4) where:
      | 3 a | Request-URI | shall be {controlling PSI} |

    Examples:
      | case      | how                           | identity              | to                |
      | by-sender | asserted by itself            | {non-controlling PSI} | {gateway PSI}     |
      | by-to     | with the function named in To | {partner gateway PSI} | {controlling PSI} |

  @id:finds-for-regroup-request @needs:gateway-finds-function=true @needs:regroup
  Scenario: a participating function's request to regroup users → the controlling function
    Given the gateway is in the system of the controlling function
    And a regroup "storm" of bob on "fire"
    When alice creates the regroup "storm"
    Then the controlling function receives a MESSAGE (step 4) where:
      | 3 a | Request-URI | shall be {controlling PSI} |

  @id:finds-for-group-regroup @needs:gateway-finds-function=true @needs:regroup
  Scenario: a controlling function's MESSAGE that regroups a group → the non-controlling function
    Given the gateway is in the system of the users
    And a prearranged group "incident" with member alice
    And a partner's prearranged group "police" with member carol
    And a regroup "storm" of "police" on "incident"
    When the controlling function creates the regroup "storm"
    Then carol's non-controlling function receives a MESSAGE (step 4) where:
      | 3 a | Request-URI | shall be {non-controlling PSI} |

  @id:finds-for-user-regroup @needs:gateway-finds-function=true @needs:regroup
  Scenario: one that regroups a user → the participating function
    Given the gateway is in the system of the users
    And a regroup "storm" of bob on "fire"
    When the controlling function creates the regroup "storm"
    Then bob receives a MESSAGE (step 4) where:
      | 3 a | Request-URI | shall be {terminating PSI} |

  @id:no-way-through @needs:gateway-refuses-unknown-systems=true
  Scenario: a partner's request for a system with which there is no agreement → a refusal
    Given the gateway is in the system of the controlling function
    And a group "far" of an unknown system
    When alice sends an emergency alert to "far" with:
      | Request-URI | sip:controlling@unknown.example.net |
    Then alice receives a refusal (step 2)
    And the controlling function receives no MESSAGE (step 2)
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4)
