@clause:9.2.2.2.5 @role:participating
Feature: Notification of a user's affiliation status
  The pidf has a tuple for each client, and in it the groups that the client has not left. 9.3.1.2 makes the "status"
  and "expires" attributes optional, so they are judged only if present.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a prearranged group "fire" with affiliated member alice

  @id:body
  Scenario: the NOTIFY names the user, the client and the group
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 3; 9.3.1.2 | pidf/@entity                          | shall be {alice}              |
      | 3; 9.3.1.2 | pidf/tuple/@id                        | shall be {alice client ID}    |
      | 3; 9.3.1.2 | pidf/tuple/status                     | shall occur once              |
      | 3; 9.3.1.2 | pidf/tuple/status/affiliation         | shall occur once              |
      | 3; 9.3.1.2 | pidf/tuple/status/affiliation/@group  | shall be {fire}               |
      | 3; 9.3.1.2 | pidf/tuple/status/affiliation/@status | shall be absent or affiliated |

  @id:p-id
  Scenario: a PUBLISH causes the NOTIFY → it has that PUBLISH's p-id
    Given a prearranged group "police" with member alice
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice affiliates to "police"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4; 9.2.2.2.3 step 19) where:
      | 3 d; 9.2.2.2.3 step 18 | pidf/p-id                                | shall be as in alice's PUBLISH    |
      | 3                      | pidf//affiliation/@group                 | shall consist of {fire}, {police} |
      | 3; 9.3.1.2             | pidf/@entity                             | shall be {alice}                  |
      | 3; 9.3.1.2             | pidf/tuple/@id                           | shall be {alice client ID}        |
      | 3; 9.3.1.2             | pidf//affiliation[@group={fire}]/@status | shall be absent or affiliated     |
      | 9.2.2.2.4              | Subscription-State                       | shall be active                   |

  @id:deaffiliated-group
  Scenario: the client has left a group → the NOTIFY no longer lists it
    Given a prearranged group "police" with affiliated member alice
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice de-affiliates from "police"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4) where:
      | 3 a; 3 b | pidf//affiliation/@group | shall be {fire} |

  @id:expired-entry @topology:participating @slow
  Scenario: the owner never confirms a de-affiliation → the group is listed as deaffiliating, until twice timer F has passed
    A PUBLISH in between, which leaves the group out again, does not prolong that.

    Given a prearranged group "police" with affiliated member alice
    And the controlling function ignores affiliation changes
    When alice de-affiliates from "police"
    And alice receives 200
    When alice subscribes to the affiliations of alice with:
      | Expires | 0 |
    Then alice receives a NOTIFY (step 4) where:
      | 3                        | pidf//affiliation/@group                   | shall consist of {fire}, {police} |
      | 9.2.2.2.3 step 14 a ii B | pidf//affiliation[@group={police}]/@status | shall be absent or deaffiliating  |
    When 30s pass
    And alice affiliates to "fire"
    And alice receives 200
    And 36s pass
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (step 4) where:
      | 3 a; 9.2.2.2.3 step 14 a ii B | pidf//affiliation/@group | shall be {fire} |

  @id:every-client
  Scenario: no filter → a tuple for each client
    Given a prearranged group "police" with member alice
    And alice2 is another client of alice
    And alice2 affiliates to "police"
    And alice2 is affiliated to "police"
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 2 | pidf/tuple[@id={alice client ID}]/status/affiliation/@group  | shall be {fire}   |
      | 2 | pidf/tuple[@id={alice2 client ID}]/status/affiliation/@group | shall be {police} |

  @id:filtered
  Scenario: a filter for one client → only that client's tuple, at first and after a change
    Given a prearranged group "police" with member alice
    And alice2 is another client of alice
    And alice2 affiliates to "police"
    And alice2 is affiliated to "police"
    When alice subscribes to the affiliations of alice at that client
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 3 c | pidf/tuple/@id | shall be {alice client ID} |
    When alice affiliates to "police"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4) where:
      | 3 c | pidf/tuple/@id | shall be {alice client ID} |
