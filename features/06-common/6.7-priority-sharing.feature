@clause:6.7 @role:participating @needs:pre-established-session @needs:priority-sharing=true
Feature: Priority sharing
  TS 24.229 5.7.1.23 has the procedure: Priority-Share goes to the served user alone, where the SIP core supports it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:enabled
  Scenario: the core supports priority sharing → the 200 allows it
    When alice establishes a pre-established session
    Then alice receives 200 where:
      |  | Priority-Share | shall be allowed |

  @id:not-supported
  Scenario: the core does not → the 200 does not allow it
    TS 24.229 only makes support a condition of the obligation, so this is an advisory.

    Given the SIP core does not support priority sharing
    When alice establishes a pre-established session
    Then alice receives 200 where:
      |  | Priority-Share | should be absent or not-allowed |

  @id:served-user-only @topology:participating
  Scenario: Priority-Share does not go to the controlling function
    Given alice has a pre-established session
    When alice calls "fire" with:
      | Priority-Share | allowed |
    Then the controlling function receives an INVITE where:
      |  | Priority-Share | shall be absent |
