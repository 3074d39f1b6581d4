@clause:9.2.2.2.3 @role:participating
Feature: A client changes its affiliations
  Each PUBLISH lists all the groups that the client is interested in. The 200 promises nothing, so each scenario also
  looks at the effect.

  Background:
    Given a prearranged group "fire" with member alice

  @id:affiliate
  Scenario: a new group → 200, and the client is affiliated
    When alice affiliates to "fire"
    Then alice receives 200 (step 8) where:
      | 6; 8 a        | Expires  | shall be at least 1 |
      | 8; RFC 3903 6 | SIP-ETag | shall occur once    |
    And alice is affiliated to "fire" (step 14 a iii; step 17 a)

  @id:prefixed-elements @without:unprefixed-xml
  Scenario: the pidf has its MCPTT elements with a prefix, as 9.3.1.2 gives them → the client is affiliated and invited
    Given "fire" also has affiliated members bob and carol
    When alice affiliates to "fire"
    Then alice receives 200 (step 8)
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives an INVITE (step 14 a iii)

  @id:several-groups
  Scenario: two groups in one PUBLISH → the client is affiliated to both
    Given a prearranged group "police" with member alice
    When alice affiliates to "fire" and "police"
    And alice receives 200
    Then alice is affiliated to "fire" (step 14 a iii)
    And alice is affiliated to "police" (step 14 a iii)

  @id:group-added
  Scenario: a further group → the earlier affiliation stays
    Given a prearranged group "police" with affiliated member alice
    When alice affiliates to "fire"
    Then alice receives 200 (step 8)
    And alice is affiliated to "fire" (step 14 a iii)
    And alice is affiliated to "police" (step 14 a i)

  @id:group-left-out
  Scenario: a group is no longer listed → only that affiliation ends
    Given a prearranged group "police" with affiliated member alice
    And a prearranged group "rescue" with affiliated member alice
    When alice de-affiliates from "police"
    Then alice receives 200 (step 8)
    And alice is not affiliated to "police" (step 14 a ii)
    And alice is affiliated to "rescue" (step 14 a i)

  @id:expires-zero
  Scenario: Expires 0 → every affiliation of the client ends
    Given a prearranged group "police" with affiliated member alice
    And a prearranged group "rescue" with affiliated member alice
    When alice de-affiliates from "police" and "rescue"
    Then alice receives 200 (step 8) where:
      | 7; 8 a | Expires | shall be 0 |
    And alice is not affiliated to "police" (step 15)
    And alice is not affiliated to "rescue" (step 15)

  @id:expires-zero-with-groups
  Scenario: Expires 0, though the pidf lists groups → the affiliation ends, and none begins
    Given a prearranged group "police" with affiliated member alice
    When alice affiliates to "fire" with:
      | Expires | 0 |
    Then alice receives 200 (step 8)
    And alice is not affiliated to "police" (step 15)
    And alice is not affiliated to "fire" (step 14)

  @id:affiliate-again
  Scenario: a group that the client has left → it is affiliated again
    Given a prearranged group "police" with affiliated member alice
    And alice de-affiliates from "police"
    And alice receives 200
    And alice is not affiliated to "police"
    When alice affiliates to "police"
    Then alice receives 200 (step 8)
    And alice is affiliated to "police" (step 14 a; step 17)

  @id:affiliate-while-deaffiliating @topology:participating
  Scenario: a group whose de-affiliation is not yet confirmed → it is wanted again, and the owner is told
    The owner still lists the client, so a server that asks it again may already show "affiliated".

    Given a prearranged group "police" with affiliated member alice
    And the controlling function ignores affiliation changes
    And alice de-affiliates from "police"
    And alice receives 200
    And the controlling function receives a PUBLISH
    When alice affiliates to "police"
    Then the controlling function receives a PUBLISH (step 17 c) where:
      | 9.2.2.2.6 step 4  | Expires                   | shall be 4294967295        |
      | 9.2.2.2.6 step 10 | pidf//affiliation/@client | shall be {alice client ID} |
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | 14 a i A | pidf//affiliation/@group  | shall be {police}                            |
      | 14 a i A | pidf//affiliation         | shall occur once                             |
      | 14 a i B | pidf//affiliation/@status | shall be absent or affiliating or affiliated |

  @id:each-client-apart
  Scenario: a second client affiliates → the first client's groups are untouched
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    When alice2 affiliates to "fire"
    And alice2 receives 200
    Then alice2 is affiliated to "fire" (step 10)
    And alice is affiliated to "police" (step 12)
    And alice is not affiliated to "fire" (step 12)

  @id:interval-too-brief @sip
  Scenario Outline: Expires is <expires> → 423
    When alice affiliates to "fire" with:
      | Expires | <expires> |
    Then alice receives 423 (step 5) where:
      | 5 | Min-Expires | shall be 4294967295 |
    And alice is not affiliated to "fire" (step 5)

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

  @id:wrong-entity
  Scenario: the pidf is about another user → 200, and nothing changes
    Given "fire" also has member bob
    When alice affiliates to "fire" with:
      | pidf/@entity | {bob} |
    Then alice receives 200 (step 8)
    And alice is not affiliated to "fire" (step 9)
    And bob is not affiliated to "fire" (step 9)

  @id:unknown-event-package @sip
  Scenario: a PUBLISH for an unknown event package → a refusal, and no affiliation
    When alice affiliates to "fire" with:
      | Event | example-package |
    Then alice receives a refusal (RFC 3903 6)
    And alice is not affiliated to "fire" (RFC 3903 6)

  @id:unknown-entity-tag @needs:publish-by-entity-tag=true @sip
  Scenario: an entity-tag that the server never gave → 412, and no affiliation
    When alice affiliates to "fire" with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 8; RFC 3903 6)
    And alice is not affiliated to "fire" (RFC 3903 6)

  @id:refresh-without-body
  Scenario: a refresh that has only the entity-tag → the affiliation stays
    The clause is for a PUBLISH with bodies, so the answer is not judged.

    Given a prearranged group "police" with affiliated member alice
    When alice affiliates to "police" with:
      | pidf       | absent |
      | mcptt-info | absent |
    And alice receives a final response
    Then alice is affiliated to "police" (RFC 3903 4.3)

  @id:removal-without-body @needs:publish-by-entity-tag=true
  Scenario: a removal that has only the entity-tag → 200, and the affiliation ends
    Given a prearranged group "police" with affiliated member alice
    When alice de-affiliates from "police" with:
      | pidf       | absent |
      | mcptt-info | absent |
    Then alice receives 200 (RFC 3903 6)
    And alice is not affiliated to "police" (step 15; RFC 3903 6)

  @id:unknown-system @needs:routes-unknown-groups=false
  Scenario: one of two groups has no known controlling function → the client is affiliated to the other alone
    Given a group "elsewhere" of an unknown system
    When alice affiliates to "elsewhere" and "fire"
    Then alice receives 200 (step 8)
    And alice is affiliated to "fire" (step 17 a)
    And alice is not affiliated to "elsewhere" (9.2.2.2.6 step 1)

  @id:n2-reached
  Scenario: as many groups as N2 → all are affiliated
    Given a prearranged group "police" with member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    When alice affiliates to "fire" and "police"
    And alice receives 200
    Then alice is affiliated to "fire" (step 14 c)
    And alice is affiliated to "police" (step 14 c)

  @id:n2-exceeded
  Scenario: more groups than N2 → 200, and N2 of them remain, whichever they are
    Given a prearranged group "police" with member alice
    And a prearranged group "rescue" with member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    When alice affiliates to "fire", "police" and "rescue"
    Then alice receives 200 (step 8)
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 14 c) where:
      |  | pidf//affiliation/@group | shall occur 2 times |

  @id:n2-across-clients
  Scenario: a second client asks for another group → N2 counts the groups of both
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice2 affiliates to "fire"
    And alice2 receives 200
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 14 b ii) where:
      |  | pidf//affiliation/@group | shall occur once |

  @id:n2-same-group
  Scenario: a second client asks for the same group → N2 counts it once
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice2 affiliates to "police"
    And alice2 receives 200
    Then alice2 is affiliated to "police" (step 14 b)
    And alice is affiliated to "police" (step 14 b)

  @id:n2-group-exchanged
  Scenario: at N2, one PUBLISH drops a group and adds another → the dropped one does not count
    Given a prearranged group "police" with affiliated member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice affiliates to "fire" with:
      | pidf//affiliation[@group={police}] | absent |
    And alice receives 200
    Then alice is affiliated to "fire" (step 14 b)
    And alice is not affiliated to "police" (step 14 a ii)

  @id:by-authorised-user @needs:affiliation-by-others
  Scenario: an authorised user affiliates another → 200, and the other is affiliated
    Given "fire" also has member bob
    And the user profile of bob has:
      | allow-request-to-affiliate-other-users | true |
    When bob affiliates alice to "fire"
    Then bob receives 200 (step 4; step 8)
    And alice is affiliated to "fire" (step 1)
    And bob is not affiliated to "fire" (step 1)

  @id:ended-by-authorised-user @needs:affiliation-by-others
  Scenario: an authorised user de-affiliates another → 200, and the affiliation ends
    Given a prearranged group "police" with affiliated members alice and bob
    And the user profile of bob has:
      | allow-request-to-affiliate-other-users | true |
    When bob de-affiliates alice from "police"
    Then bob receives 200 (step 4; step 8)
    And alice is not affiliated to "police" (step 15)
    And bob is affiliated to "police" (step 1)

  @id:by-unauthorised-user
  Scenario: a user without the right affiliates another → 403
    Given "fire" also has member bob
    When bob affiliates alice to "fire"
    Then bob receives 403 (step 4)
    And alice is not affiliated to "fire" (step 4)

  @id:by-unknown-user @needs:affiliation-by-others
  Scenario: a sender with no service authorisation affiliates another → refused, whatever the sender's profile allows
    Given bob is registered but not authorised
    And the user profile of bob has:
      | allow-request-to-affiliate-other-users | true |
    When bob affiliates alice to "fire"
    Then bob receives a refusal (step 2; step 4)
    And alice is not affiliated to "fire" (step 4)

  @id:terminating-authorised @topology:participating @needs:affiliation-by-others
  Scenario: at the terminating PSI, the calling user is authorised → 200, and the served user is affiliated
    Given the user profile of bob has:
      | allow-request-to-affiliate-other-users | true |
    When the partner system affiliates alice to "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 200 (step 3; step 8)
    And alice is affiliated to "fire" (step 3)

  @id:terminating-unauthorised @topology:participating @needs:affiliation-by-others @sip
  Scenario: at the terminating PSI, the calling user is not authorised → 403
    Given bob is authorised
    When the partner system affiliates alice to "fire" with:
      | mcptt-calling-user-id | {bob} |
    Then the partner system receives 403 (step 3; step 4)
    And alice is not affiliated to "fire" (step 4)
