@clause:7.3.4 @role:participating
Feature: PUBLISH of the service settings alone
  A client that is bound to its MCPTT ID changes its settings without a token. Nobody else can.

  @id:bound-user
  Scenario: the user is bound → 200
    Given alice is authorised
    When alice publishes service settings
    Then alice receives 200 (step 9) where:
      | 7; RFC 3903 6 | SIP-ETag | shall occur once    |
      | 7; RFC 3903 6 | Expires  | shall be at least 1 |

  @id:entity-tag
  Scenario: the entity-tag in the 200 names the publication, and no other does
    Given alice is authorised
    When alice publishes service settings
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {tag} |
    When alice publishes service settings with:
      | SIP-If-Match | {tag} |
    Then alice receives 200 (step 7; RFC 3903 6)
    When alice publishes service settings with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 7; RFC 3903 6)

  @id:unbound-user
  Scenario: the public user identity has no binding → 404 warning 141
    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 6)

  @id:another-users-id
  Scenario: the MCPTT ID is bound to another public user identity → 404 warning 141
    Given alice and bob are authorised
    When alice publishes service settings with:
      | mcptt-request-uri | {bob} |
    Then alice receives 404 with warning "141 user unknown to the participating function" (step 4; step 6)

  @id:unknown-entity-tag @sip
  Scenario: an entity-tag that the server never gave → 412
    Given alice is authorised
    When alice publishes service settings with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 7; RFC 3903 6)

  @id:other-event @sip
  Scenario: an event package that the server does not have → a refusal
    RFC 3903 names 489, but lets the server refuse the resource first.

    Given alice is authorised
    When alice publishes service settings with:
      | Event | example-package |
    Then alice receives a refusal (RFC 3903 6)
    When alice publishes service settings
    Then alice receives 200 (step 7)

  @id:expired @slow
  Scenario: the settings have expired → their entity-tag modifies nothing
    A server may refuse so short an interval with 423, so its 200 is a precondition.

    Given alice is authorised
    And alice publishes service settings with:
      | Expires | 60 |
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {tag} |
    And 65s pass
    When alice publishes service settings with:
      | SIP-If-Match | {tag} |
    Then alice receives a refusal (step 6; step 7; step 8; RFC 3903 6)

  @id:to-manual @needs:manual-commencement
  Scenario: the answer mode changes to manual → the client is invited with Manual
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | manual |
    And alice receives 200
    When bob calls "fire"
    And alice receives an INVITE
    Then that message has:
      | 8; 10 | Answer-Mode | shall be Manual |

  @id:refresh @needs:manual-commencement @needs:publish-by-entity-tag=true
  Scenario: a refresh, which has no body → 200, and the settings stay
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has set the answer mode to manual
    When alice publishes service settings with:
      | mcptt-info   | absent |
      | poc-settings | absent |
    Then alice receives 200 (step 7; RFC 3903 6) where:
      | 7; RFC 3903 6 | SIP-ETag | shall occur once |
    When bob calls "fire"
    Then alice receives an INVITE (step 8) where:
      | 8; 10 | Answer-Mode | shall be Manual |

  @id:to-automatic @needs:manual-commencement
  Scenario: the answer mode changes to automatic → the client is invited with Auto
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice has set the answer mode to manual
    When alice publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | automatic |
    And alice receives 200
    When bob calls "fire"
    And alice receives an INVITE
    Then that message has:
      | 8; 10 | Answer-Mode | shall be Auto |

  @id:implicit-affiliations @needs:implicit-affiliation @needs:register-authorisation
  Scenario: the user profile lists a group for implicit affiliation → the user is affiliated to it
    Given a prearranged group "fire" with member alice
    And alice is not registered
    And the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    When alice registers with a valid token
    And alice publishes service settings
    And alice receives 200
    Then alice is affiliated to "fire" (step 13)
