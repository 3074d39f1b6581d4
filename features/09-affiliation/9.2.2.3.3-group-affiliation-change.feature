@clause:9.2.2.3.3 @role:controlling
Feature: The owner of a group receives an affiliation change
  It keeps, for each member, the clients that are affiliated. A client never sees its answer, so from clients only the
  effect is judged.

  Background:
    Given a prearranged group "fire" with affiliated members bob and carol

  @id:affiliate @sip
  Scenario: a member affiliates → 200, and group calls reach the member
    Given "fire" also has member alice
    When alice affiliates to "fire"
    Then alice's participating function receives 200 (step 6) where:
      | 6 a           | Expires  | shall be at least 1 |
      | 6; RFC 3903 6 | SIP-ETag | shall occur once    |
    And alice is affiliated to "fire" (step 11)
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives an INVITE (step 11)

  @id:unknown-event-package @topology:controlling @sip
  Scenario: a PUBLISH for an unknown event package → a refusal, and no affiliation
    Given "fire" also has member alice
    When alice affiliates to "fire" with:
      | Event | example-package |
    Then alice receives a refusal (RFC 3903 6)
    And alice is not affiliated to "fire" (RFC 3903 6)

  @id:unknown-entity-tag @topology:controlling @needs:publish-by-entity-tag=true @sip
  Scenario: an entity-tag that the server never gave → 412, and no affiliation
    Given "fire" also has member alice
    When alice affiliates to "fire" with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 6; RFC 3903 6)
    And alice is not affiliated to "fire" (RFC 3903 6)

  @id:de-affiliate
  Scenario: a member de-affiliates → 200, and group calls leave the member out
    Given "fire" also has affiliated member alice
    When alice de-affiliates from "fire"
    Then alice's participating function receives 200 (step 6) where:
      | 6 a | Expires | shall be 0 |
    And alice is not affiliated to "fire" (step 10 a)
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives no INVITE (step 10 a)

  @id:expires-zero-with-client @topology:controlling
  Scenario: Expires 0, though the pidf still lists the client → the member is de-affiliated
    When bob de-affiliates from "fire" with:
      | pidf/tuple/status/affiliation/@client | {bob client ID} |
    Then bob receives 200 (step 6)
    And bob is not affiliated to "fire" (step 10 a)
    And carol is affiliated to "fire" (step 10 a)

  @id:client-list-replaced @topology:controlling
  Scenario: a PUBLISH lists fewer clients than the last → the one left out is no longer affiliated
    Given bob2 is another client of bob
    And bob2 affiliates to "fire"
    And bob2 is affiliated to "fire"
    When bob de-affiliates from "fire"
    Then bob receives 200 (step 6)
    And bob is not affiliated to "fire" (step 11 c i)
    And bob2 is affiliated to "fire" (step 11 c i)

  @id:interval-too-brief @topology:controlling @sip
  Scenario Outline: Expires is <expires> → 423
    Given "fire" also has member alice
    When alice affiliates to "fire" with:
      | Expires | <expires> |
    Then alice receives 423 (step 3) where:
      | 3 | Min-Expires | shall be 4294967295 |
    And alice is not affiliated to "fire" (step 3)

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:unknown-group @topology:controlling @sip
  Scenario: the group does not exist → 403
    Given a group "ghost" with no group document
    When bob affiliates to "ghost"
    Then bob receives 403 (step 4)

  @id:unknown-group-from-client @topology:server
  Scenario: a client asks for a group that does not exist → it is not affiliated
    Given a group "ghost" with no group document
    When bob affiliates to "ghost"
    And bob receives a final response
    Then bob is not affiliated to "ghost" (step 4)

  @id:not-a-member @topology:controlling
  Scenario: the user is not a member → 403
    Given alice is authorised
    When alice affiliates to "fire"
    Then alice receives 403 (step 5)

  @id:not-a-member-from-client @topology:server
  Scenario: the client of a user who is not a member asks → it is not affiliated
    Given alice is authorised
    When alice affiliates to "fire"
    And alice receives a final response
    Then alice is not affiliated to "fire" (step 5)

  @id:wrong-entity @topology:controlling
  Scenario: the pidf is about another group → 200, and nothing changes
    Given "fire" also has member alice
    And a prearranged group "police" with member alice
    When alice affiliates to "fire" with:
      | pidf/@entity | {police} |
    Then alice receives 200 (step 6)
    And alice is not affiliated to "fire" (step 7)
    And alice is not affiliated to "police" (step 7)

  @id:wrong-tuple @topology:controlling
  Scenario: the tuple is about another user → 200, and nothing changes
    Given "fire" also has member alice
    When alice affiliates to "fire" with:
      | pidf/tuple/@id | {bob} |
    Then alice receives 200 (step 6)
    And alice is not affiliated to "fire" (step 8)
    And bob is affiliated to "fire" (step 8)
