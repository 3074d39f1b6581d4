@clause:9.2.2.2.4 @role:participating
Feature: Subscription to the affiliation status of a user who has none
  A preamble that affiliates a user relies on such a subscription, so here the user starts unaffiliated.

  @id:no-affiliation @sip
  Scenario: the user's own status → 200, and a NOTIFY with no group
    Given a prearranged group "fire" with member alice
    When alice subscribes to the affiliations of alice
    Then alice receives 200 (step 5)
    And alice receives a NOTIFY (RFC 6665 4.2.1.2) where:
      | 9.2.2.2.5 step 3 | pidf//affiliation | shall be absent |
