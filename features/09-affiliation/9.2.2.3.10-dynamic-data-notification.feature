@clause:9.2.2.3.10 @role:controlling @needs:group-dynamic-data @needs:dynamic-data-for-members=true
Feature: The owner of a group notifies its dynamic data
  The pidf has a tuple for each affiliated member. 9.3.1.2 makes the group's status and its ongoing call optional.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And "fire" also has member carol

  @id:body
  Scenario: the NOTIFY lists the affiliated members, with their clients and expiry
    When alice subscribes to the dynamic data of "fire"
    And alice receives 200
    Then alice receives a NOTIFY (step 3) where:
      | 2; 9.3.1.2 | pidf/@entity                                        | shall be {fire}                       |
      | 2; 9.3.1.2 | pidf/tuple/@id                                      | shall consist of {alice}, {bob}       |
      | 2; 9.3.1.2 | pidf/tuple[@id={alice}]/status/affiliation/@client  | shall be {alice client ID}            |
      | 2; 9.3.1.2 | pidf/tuple[@id={bob}]/status/affiliation/@client    | shall be {bob client ID}              |
      | 2 a        | pidf/tuple[@id={alice}]/status/affiliation/@expires | shall be a future time                |
      | 2 a        | pidf/tuple[@id={bob}]/status/affiliation/@expires   | shall be a future time                |
      | 2; 9.3.1.2 | pidf/additionalData/@groupCallOngoing               | shall be absent or false              |
      | 2; 9.3.1.2 | pidf/groupStatus                                    | shall not include emergency, in-peril |

  @id:priority-call
  Scenario Outline: during an <kind> call → the NOTIFY tells of no other status, and does not deny the call
    Given bob may make <kind> calls to "fire"
    And bob makes an <kind> call to "fire"
    And the call is set up with alice
    When alice subscribes to the dynamic data of "fire"
    And alice receives 200
    Then alice receives a NOTIFY (step 3) where:
      | 2; 9.3.1.2 | pidf/@entity                          | shall be {fire}             |
      | 2; 9.3.1.2 | pidf/groupStatus                      | shall be absent or <status> |
      | 2; 9.3.1.2 | pidf/additionalData/@groupCallOngoing | shall be absent or true     |

    @needs:emergency-call
    Examples:
      | case      | kind      | status    |
      | emergency | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | status   |
      | imminent-peril | imminent peril | in-peril |

  @id:member-affiliates
  Scenario: another member affiliates → a NOTIFY with that member too
    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When carol affiliates to "fire"
    And carol is affiliated to "fire"
    And 5s pass
    Then alice receives a NOTIFY (step 3; 9.2.2.3.9) where:
      | 2          | pidf/tuple/@id                        | shall consist of {alice}, {bob}, {carol} |
      | 2; 9.3.1.2 | pidf/additionalData/@groupCallOngoing | shall be absent or false                 |

  @id:member-de-affiliates
  Scenario: another member de-affiliates → a NOTIFY without that member
    Given alice subscribes to the dynamic data of "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When bob de-affiliates from "fire"
    And bob is not affiliated to "fire"
    And 5s pass
    Then alice receives a NOTIFY (step 3; 9.2.2.3.9) where:
      | 2 | pidf/tuple/@id | shall be {alice} |
