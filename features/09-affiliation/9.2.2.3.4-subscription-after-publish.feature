@clause:9.2.2.3.4 @role:controlling @topology:controlling
Feature: The owner of a group answers the subscription that follows a member's PUBLISH
  A preamble that affiliates a member relies on this exchange, so here the member starts unaffiliated.

  @id:after-publish
  Scenario: the member has just affiliated → 200, and a NOTIFY that lists the client
    Given a prearranged group "fire" with member alice
    And alice affiliates to "fire"
    And alice receives 200
    When alice subscribes to the affiliation in "fire"
    Then alice receives 200 (step 6)
    And alice receives a NOTIFY (RFC 6665 4.2.1.2; 9.2.2.3.5 step 4) where:
      | 9.3.1.2 | pidf/tuple/@id                        | shall be {alice}           |
      | 9.3.1.2 | pidf/tuple/status/affiliation/@client | shall be {alice client ID} |
