@clause:12.1.2.1 @role:participating @needs:emergency-alert
Feature: The participating function of a user who sends an emergency alert
  It identifies the user, affiliates the user if need be, and relays the MESSAGE. Steps written "2xx n" are those for
  success, and "refusal" is the last paragraph.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may send emergency alerts to "fire"

  @id:forwarded @topology:participating
  Scenario: the alert is passed on with the sender's MCPTT ID and location
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 6; step 12) where:
      | 5; 7 | Request-URI                                | shall be {controlling PSI}     |
      | 8    | mcptt-request-uri                          | shall be {fire}                |
      | 8    | alert-ind                                  | shall be true                  |
      | 8    | mcptt-client-id                            | shall be {alice client ID}     |
      | 2; 9 | mcptt-calling-user-id                      | shall be {alice}               |
      | 10   | location-info/Report//longitude/threebytes | shall be as in alice's MESSAGE |
      | 10   | location-info/Report//latitude/threebytes  | shall be as in alice's MESSAGE |
      | 11   | P-Asserted-Identity                        | shall be {participating PSI}   |

  @id:cancellation-forwarded @topology:participating
  Scenario Outline: a cancellation of the <case> is passed on with its indicators
    When alice cancels the emergency alert in "fire" with:
      | alert-ind     | <alert>      |
      | emergency-ind | <emergency>  |
      | originated-by | <originator> |
    Then the controlling function receives a MESSAGE (step 12) where:
      | 8 | alert-ind     | shall be <alert>      |
      | 8 | emergency-ind | shall be <emergency>  |
      | 8 | originated-by | shall be <originator> |

    Examples:
      | case  | alert | emergency | originator |
      | alert | false | absent    | {bob}      |

    @needs:emergency-call
    Examples:
      | case      | alert  | emergency | originator |
      | emergency | absent | false     | absent     |

  @id:claimed-identity @topology:participating
  Scenario: the sender's MCPTT ID comes from the binding, whatever the body claims
    When alice sends an emergency alert to "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then the controlling function receives a MESSAGE (step 12) where:
      | 2; 9 | mcptt-calling-user-id | shall be {alice} |

  @id:end-to-end @topology:server
  Scenario: the sender's MCPTT ID and location reach the group, whatever the body claims
    When alice sends an emergency alert to "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then bob receives a MESSAGE (step 12) where:
      | 9  | mcptt-calling-user-id                      | shall be {alice}               |
      | 10 | location-info/Report//longitude/threebytes | shall be as in alice's MESSAGE |

  @id:answer
  Scenario: the 200 comes from the participating function
    When alice sends an emergency alert to "fire"
    Then alice receives 200 (step 2xx 3) where:
      | 2xx 1 a | P-Asserted-Identity | shall be {participating PSI} |

  @id:other-success @topology:participating
  Scenario: any 2xx becomes a 200
    Given the controlling function answers every MESSAGE with 202
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 12)
    And alice receives 200 (step 2xx 1)

  @id:refusal-not-reversed @topology:participating @needs:emergency-call
  Scenario: what the client is told of a refusal agrees with it
    The clause does not say that the body is passed on, so it need not be.

    Given the controlling function answers every MESSAGE with 403 and:
      | alert-ind     | true |
      | emergency-ind | true |
    When alice cancels the emergency alert in "fire" with:
      | emergency-ind | false |
    And the controlling function receives a MESSAGE
    Then alice receives a refusal (step refusal) where:
      | 12.1.3.2 step 1 a i  | alert-ind     | shall be absent or true |
      | 12.1.3.2 step 1 a ii | emergency-ind | shall be absent or true |

  @id:unknown-user @sip
  Scenario: a sender with no binding → 404 warning 141
    Given "fire" also has member carol
    And carol is registered but not authorised
    And carol may send emergency alerts to "fire"
    When carol sends an emergency alert to "fire"
    Then carol receives 404 with warning "141 user unknown to the participating function" (step 2a)
    And the controlling function receives no MESSAGE (step 2a)
    And bob receives no MESSAGE (step 2a)

  @id:unknown-controlling-function @needs:routes-unknown-groups=false @sip
  Scenario: a group with no known controlling function → a refusal
    Step 5 names no answer.

    Given a group "elsewhere" of an unknown system
    When alice sends an emergency alert to "elsewhere"
    Then alice receives a refusal (step 5)
    When alice sends an emergency alert to "fire"
    Then alice receives 200 (step 2xx 3)

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: an alert affiliates its sender, with the last affiliation of N2
    Given a prearranged group "police" with affiliated members bob and carol
    And "fire" also has member carol
    And carol may send emergency alerts to "fire"
    And the user profile of carol has:
      | MaxAffiliationsN2 | 2 |
    When carol sends an emergency alert to "fire"
    Then carol receives 200 (step 4)
    And carol is affiliated to "fire" (step 3; step 2xx 2)

  @id:n2-reached @needs:implicit-affiliation @needs:exceeds-n2-for-priority=false @sip
  Scenario: an alert that needs one affiliation more than N2 → 486 warning 102
    Given a prearranged group "police" with affiliated members bob and carol
    And "fire" also has member carol
    And carol may send emergency alerts to "fire"
    And the user profile of carol has:
      | MaxAffiliationsN2 | 1 |
    When carol sends an emergency alert to "fire"
    Then carol receives 486 with warning "102 too many simultaneous affiliations" (step 4)
    And the controlling function receives no MESSAGE (step 4)
    And bob receives no MESSAGE (step 4)

  @id:implicit-affiliation-cancelled @topology:participating @needs:implicit-affiliation
  Scenario: a refused alert leaves no affiliation behind
    Given "fire" also has member carol
    And carol may send emergency alerts to "fire"
    And the controlling function answers every MESSAGE with 403
    And carol sends an emergency alert to "fire"
    And carol receives a refusal
    When carol subscribes to the affiliations of carol
    Then carol receives a NOTIFY (9.2.2.2.5) where:
      | refusal | pidf//affiliation[@group={fire}] | shall be absent |

  @id:affiliation-kept @topology:participating
  Scenario: a refused alert does not end an affiliation that the user had before
    Given the controlling function answers every MESSAGE with 403
    When alice sends an emergency alert to "fire"
    And the controlling function receives a MESSAGE
    And alice receives a refusal
    Then alice is affiliated to "fire" (step 3; step refusal)
