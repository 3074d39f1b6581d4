@clause:9.2.2.3.5 @role:controlling @topology:controlling
Feature: The owner of a group notifies a member's affiliation
  The pidf is about the group, and its one tuple lists the watched member's clients.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:body
  Scenario: the NOTIFY names the group, the member alone, the client and the expiry
    When alice subscribes to the affiliation in "fire"
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      | 3; 9.3.1.2 | pidf/@entity                           | shall be {fire}            |
      | 3; 9.3.1.2 | pidf/tuple                             | shall occur once           |
      | 2; 9.3.1.2 | pidf/tuple/@id                         | shall be {alice}           |
      | 3; 9.3.1.2 | pidf/tuple/status/affiliation/@client  | shall be {alice client ID} |
      | 3 a        | pidf/tuple/status/affiliation/@expires | shall be a future time     |

  @id:second-client
  Scenario: a PUBLISH adds a client → the NOTIFY lists both, with that PUBLISH's p-id
    Given alice2 is another client of alice
    And alice subscribes to the affiliation in "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice2 affiliates to "fire"
    And alice2 receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4; 9.2.2.3.3 step 13) where:
      | 3                      | pidf/tuple/status/affiliation/@client  | shall consist of {alice client ID}, {alice2 client ID} |
      | 3 a                    | pidf/tuple/status/affiliation/@expires | shall occur 2 times                                    |
      | 3 b; 9.2.2.3.3 step 12 | pidf/p-id                              | shall be as in alice2's PUBLISH                        |
      | 9.2.2.3.4              | Subscription-State                     | shall be active                                        |

  @id:de-affiliated
  Scenario: the member de-affiliates → the NOTIFY lists no client, with that PUBLISH's p-id
    Given alice subscribes to the affiliation in "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice de-affiliates from "fire"
    And alice receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 4; 9.2.2.3.3 step 13) where:
      | 3; 9.3.1.2             | pidf/@entity      | shall be {fire}                |
      | 3                      | pidf//affiliation | shall be absent                |
      | 3 b; 9.2.2.3.3 step 12 | pidf/p-id         | shall be as in alice's PUBLISH |

  @id:other-member
  Scenario: another member de-affiliates → no NOTIFY tells of that member
    Given alice subscribes to the affiliation in "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When bob de-affiliates from "fire"
    And bob is not affiliated to "fire"
    Then alice receives no NOTIFY (step 2; step 3) where:
      |  | pidf/tuple/@id | shall include {bob} |
