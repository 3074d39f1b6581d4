@clause:24380-6.3.5.4.4 @role:controlling @needs:floor-control
Feature: A Floor Request while another participant has the floor
  Without pre-emptive priority it is queued if that was negotiated, and else denied.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |

  @id:denied
  Scenario Outline: without queueing → Floor Deny with cause 1
    Given bob answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_queueing | absent     |
      | sdp/control/fmtp/mc_priority | <priority> |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Request
    Then bob receives Floor Deny (step <step>) where:
      | <cause step> | Reject Cause | shall be 1 |
    And alice talks
    And bob hears alice (24380-6.3.4.4.5 step 4)
    When alice sends Floor Release
    Then bob receives Floor Idle (24380-6.3.4.3.2 step 2 a)
    And bob receives no Floor Granted (step <step>)

    Examples:
      | case          | priority | step | cause step |
      | no-priority   | absent   | 1    | 1 a        |
      | with-priority | 3        | 7 a  | 7 a i      |

  @id:receive-only
  Scenario: from a receive-only member → Floor Deny
    Such a member negotiates no priority (14.3.3), for which the clause also gives cause 1.

    Given the entry of bob in "fire" has:
      | on-network-recvonly | present |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Request
    Then bob receives Floor Deny (step 2 a) where:
      | 2 a i | Reject Cause | shall be 5 or 1 |

  @id:queued @needs:floor-queueing
  Scenario: with queueing → Floor Queue Position Info
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Request
    Then bob receives Floor Queue Position Info (step 8 b) where:
      | 8 b i | Queue Position Info  | shall be 0 or 1 or 255 |
      | 8 b i | Queue Priority Level | shall be at most 3     |
    And bob receives no Floor Deny (step 8 a)
    And alice receives no Floor Revoke (step 5)

  @id:already-queued @needs:floor-queueing
  Scenario: a repeated request keeps its place
    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    And bob sends Floor Request
    And bob receives Floor Queue Position Info
    And carol sends Floor Request
    And carol receives Floor Queue Position Info
    When bob sends Floor Request
    Then bob receives Floor Queue Position Info (step 4 a) where:
      | 4 a i | Queue Position Info | shall be 0 or 1 or 255 |
    When alice sends Floor Release
    Then bob receives Floor Granted (step 4 b)
    And carol receives no Floor Granted (step 4 b)

  @id:ordered-by-priority @needs:floor-queueing
  Scenario: a request of higher floor priority goes before an earlier one
    Local policy makes the effective priority, so another order is only an advisory.

    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor with:
      | Floor Priority | 3 |
    And bob sends Floor Request with:
      | Floor Priority | 1 |
    And bob receives Floor Queue Position Info
    And carol sends Floor Request with:
      | Floor Priority | 2 |
    And carol receives Floor Queue Position Info
    When alice sends Floor Release
    Then alice receives Floor Taken (24380-6.3.4.3.2 step 3 d) where:
      | 8 a | Granted Party's Identity | should be {carol} |

  @id:queue-full @needs:floor-queueing @exclusive
  Scenario: the queue is full → Floor Deny with cause 7
    Given the service configuration has:
      | floor-control-queue/depth | 1 |
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob sends Floor Request
    Then bob receives Floor Queue Position Info (step 8 b)
    When carol sends Floor Request
    Then carol receives Floor Deny (step 9 a) where:
      | 9 a i | Reject Cause | shall be 7 |

  @id:priority-changed @needs:floor-queueing
  Scenario: a queued participant who asks again with a lower priority moves behind the requests of that priority
    Local policy makes the effective priority, so it is a precondition that the higher floor priority went first.

    Given alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor with:
      | Floor Priority | 3 |
    And bob sends Floor Request with:
      | Floor Priority | 1 |
    And bob receives Floor Queue Position Info where:
      |  | Queue Position Info | is noted as {head} |
    And carol sends Floor Request with:
      | Floor Priority | 2 |
    And carol receives Floor Queue Position Info where:
      |  | Queue Position Info | shall be {head} |
    When carol sends Floor Request with:
      | Floor Priority | 1 |
    Then carol receives Floor Queue Position Info (step 8 b)
    When alice sends Floor Release
    Then bob receives Floor Granted (step 8 a; 24380-6.3.4.3.2 step 3 a)
