@clause:7.3.5 @role:participating
Feature: PUBLISH of the service settings with Expires 0
  The client logs off: its settings, its affiliations and its binding go.

  @id:binding-removed
  Scenario: logging off → 200, and the user is unknown
    Given alice is authorised
    When alice logs off
    Then alice receives 200 (step 5) where:
      | 2; RFC 3903 6 | Expires | shall be 0 |
    When alice publishes service settings
    Then alice receives a refusal (step 4)

  @id:not-invited
  Scenario: a member has logged off → a group call leaves that member out
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    When alice logs off
    And alice receives 200
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives no INVITE (step 3; step 4)

  @id:affiliations-removed @needs:publish-authorisation
  Scenario: the user logs off and on again → the earlier affiliation is gone
    Given a prearranged group "fire" with affiliated member alice
    When alice logs off
    And alice receives 200
    When alice publishes service settings with a valid token
    And alice receives 200
    Then alice is not affiliated to "fire" (step 3)

  @id:other-client-stays
  Scenario: one of two clients logs off → only its binding goes
    Given alice2 is another client of alice
    When alice2 logs off
    And alice2 receives 200
    When alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives a refusal (step 4)
    And alice receives 200 (step 1; step 4)

  @id:shared-identity @needs:publish-authorisation
  Scenario Outline: two clients share a public user identity → the entity-tag of the <case> is taken
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 3 |
    And alice publishes service settings
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {first} |
    And alice publishes service settings with a valid token with:
      | SIP-If-Match            | absent             |
      | mcptt-client-id         | {alice2 client ID} |
      | poc-settings/entity/@id | {alice2 client ID} |
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {second} |
    When alice logs off with:
      | SIP-If-Match | {<case>} |
    Then alice receives 200 (step 5) where:
      | 2; RFC 3903 6 | Expires | shall be 0 |

    Examples:
      | case   |
      | first  |
      | second |

  @id:affiliations-notified
  Scenario: one of two affiliated clients logs off → the other is told that only its own affiliation remains
    A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

    Given a prearranged group "fire" with affiliated member alice
    And alice2 is another client of alice
    And alice2 affiliates to "fire"
    And alice2 is affiliated to "fire"
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice2 logs off
    And alice2 receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 3; 9.2.2.2.4) where:
      | 9.2.2.2.5 step 3 | pidf/@entity                                                 | shall be {alice}              |
      | 9.2.2.2.5 step 3 | pidf/tuple[@id={alice client ID}]/status/affiliation/@group  | shall be {fire}               |
      | 9.2.2.2.5 step 3 | pidf/tuple[@id={alice client ID}]/status/affiliation/@status | shall be absent or affiliated |
      | 3                | pidf/tuple[@id={alice2 client ID}]/status/affiliation        | shall be absent               |

  @id:de-subscription @topology:participating
  Scenario: the server need not end its subscription at the controlling function, but does it as 9.2.2.2.7 says
    Given a prearranged group "fire" with affiliated member alice
    When alice logs off
    Then alice receives 200 (step 5)
    And the controlling function receives no SUBSCRIBE (9.2.2.2.7) where:
      |  | Accept | shall not include application/pidf+xml |
    And the controlling function receives no SUBSCRIBE (9.2.2.2.7) where:
      |  | Expires | shall not include 0, 4294967295 |

  @id:unknown-entity-tag @sip
  Scenario: an entity-tag that the server never gave → 412, and the user stays bound
    Given alice is authorised
    When alice logs off with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 2; RFC 3903 6)
    When alice publishes service settings
    Then alice receives 200 (step 2)

  @id:removed-entity-tag
  Scenario: the entity-tag of settings that have been removed → a refusal
    Given alice is authorised
    And alice publishes service settings
    And alice receives 200 where:
      |  | SIP-ETag | is noted as {tag} |
    And alice logs off
    And alice receives 200
    When alice logs off with:
      | SIP-If-Match | {tag} |
    Then alice receives a refusal (step 2; RFC 3903 6)

  @id:encrypted-identity @exclusive @needs:signalling-protection
  Scenario: a request that names the user, encrypted, and no client → 200
    The rule against encrypting only one of the two (7.3.1A) is for a request that has both.

    Given alice is authorised
    And the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice logs off with:
      | mcptt-request-uri | {alice} |
      | mcptt-client-id   | absent  |
    Then alice receives 200 (step 5)
    When alice publishes service settings
    Then alice receives a refusal (step 4)

  @id:encrypted-client-id @exclusive @needs:signalling-protection
  Scenario: a request that names the client, encrypted, and no user → 200
    Given alice is authorised
    And the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice logs off with:
      | mcptt-client-id | {alice client ID} |
    Then alice receives 200 (step 5)
    When alice publishes service settings
    Then alice receives a refusal (step 4)
