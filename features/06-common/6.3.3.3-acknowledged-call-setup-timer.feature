@clause:6.3.3.3 @role:controlling
Feature: The acknowledged call setup timer (TNG1)
  The caller's answer waits for the required members. If one stays silent until TNG1 expires, the group document says
  whether the call proceeds or is abandoned. The clause's lists are cited as "expiry", "abandoning", "continuing" and
  "INFO". Where the timer must play no part, it is 30 s.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of bob in "fire" has:
      | on-network-required | present |

  @id:waits-for-required
  Scenario: the caller is answered only when every required member has answered
    Given "fire" also has affiliated member dave
    And the entry of dave in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And bob holds every INVITE
    When alice calls "fire"
    And carol receives an INVITE
    And dave receives an INVITE
    Then alice receives no final response for 1s
    When bob answers the INVITE with 200
    Then alice receives 200 without warning 111 (6.3.3.3; 10.1.1.4.2 step required 6) where:
      | 10.1.1.4.2 step required 4 | sdp/audio | shall occur once |

  @id:others-not-awaited
  Scenario: a member who is not required is not waited for, and joins on answering
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And carol holds every INVITE
    When alice calls "fire"
    Then alice receives 200 without warning 111
    When carol answers the INVITE with 200
    Then carol receives an ACK
    And carol receives no BYE

  @id:stopped
  Scenario: once the required members have answered, the timer does not fire
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And carol holds every INVITE
    When alice calls "fire"
    And the call is set up with bob
    And {TNG1} passes
    Then alice receives no BYE for 1.5s (6.3.3.3; 10.1.1.4.2 step required 1)
    And bob receives no BYE

  @id:required-not-affiliated
  Scenario: a required member who is not affiliated is not waited for
    Given "fire" also has member dave
    And the entry of dave in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    When alice calls "fire"
    Then alice receives 200 without warning 111
    And bob receives an INVITE

  @id:expiry-proceed
  Scenario: expiry with "proceed" → 200 warning 111
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And bob holds every INVITE
    When alice calls "fire"
    Then after {TNG1} alice receives 200 with warning "111 group call proceeded without all required group members" (step expiry 1 a; 10.1.1.4.2 step 14 g ii) where:
      | expiry 1 a iii | sdp/audio | shall occur once |
    And carol receives no BYE (step expiry 1)

  @id:expiry-abandon
  Scenario Outline: expiry with "<action>" → 480 warning 112
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}   |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | <action> |
    And bob holds every INVITE
    When alice calls "fire"
    Then after {TNG1} alice receives 480 with warning "112 group call abandoned due to required group members not part of the group session" (step expiry 2 a)

    Examples: TS 24.481 7.2.2 reads an unknown action as "abandon"
      | case           | action   |
      | abandon        | abandon  |
      | unknown-action | escalate |

  @id:abandon-releases-members @sip
  Scenario: an abandoned call is ended for the members who answered, and cancelled for those who ring
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And bob holds every INVITE
    When alice calls "fire"
    And bob answers the INVITE with 180
    And {TNG1} passes
    And alice receives 480
    Then carol receives a BYE (step expiry 2 b)
    And bob receives a CANCEL (step expiry 2 c)

  @id:expiry-below-minimum
  Scenario Outline: after expiry, "<case>" waits until enough members have answered
    Given "fire" also has affiliated member dave
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1} |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | <case> |
      | on-network-minimum-number-to-start                                                   | 2      |
    And bob and dave hold every INVITE
    When alice calls "fire"
    And {TNG1} passes
    Then alice receives no final response for 1.5s
    And dave receives an INVITE
    When dave answers the INVITE with 200
    Then alice receives <status> with warning <warning> (step <step>)

    Examples:
      | case    | status | warning                                                                                | step       |
      | proceed | 200    | "111 group call proceeded without all required group members"                          | expiry 1 a |
      | abandon | 480    | "112 group call abandoned due to required group members not part of the group session" | expiry 2 a |

  @id:refusal-after-expiry
  Scenario: after expiry a required member's refusal is not passed on, and the minimum is still waited for
    Given "fire" also has affiliated member dave
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
      | on-network-minimum-number-to-start                                                   | 2       |
    And bob and dave hold every INVITE
    When alice calls "fire"
    And {TNG1} passes
    And 1.5s pass
    And bob answers the INVITE with 486
    Then alice receives no final response for 1s
    When dave answers the INVITE with 200
    Then alice receives 480 with warning "112 group call abandoned due to required group members not part of the group session" (step expiry 2 a)

  @id:refusal-is-decided
  Scenario: whatever the policy, the call does not wait for a required member who has refused
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And bob holds every INVITE
    And alice calls "fire"
    And carol receives an INVITE
    When bob answers the INVITE with 486
    Then alice receives 200 or 486 with warning "111 group call proceeded without all required group members" or "112 group call abandoned due to required group members not part of the group session"

  @id:refusal-abandons @needs:required-refusal-follows-group=true @sip
  Scenario Outline: a required member's <status> is passed to the caller with warning 112
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And bob answers every INVITE with <status>
    When alice calls "fire"
    Then alice receives <status> with warning "112 group call abandoned due to required group members not part of the group session" (step abandoning 2)

    Examples:
      | case         | status |
      | busy         | 486    |
      | server-error | 500    |
      | declined     | 603    |

  @id:refusal-proceeds @needs:required-refusal-follows-group=true
  Scenario: a required member refuses when all others have answered → 200 warning 111
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | 30s     |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And bob holds every INVITE
    And alice calls "fire"
    And carol receives an INVITE
    When bob answers the INVITE with 486
    Then alice receives 200 with warning "111 group call proceeded without all required group members" (step continuing 2) where:
      | continuing 2 d | sdp/audio | shall occur once |

  @id:refusal-keeps-timer @needs:required-refusal-follows-group=true
  Scenario: a required member refuses while another member is silent → the timer runs on
    Given "fire" also has affiliated member dave
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And bob and dave hold every INVITE
    And alice calls "fire"
    And the stopwatch starts
    And carol receives an INVITE
    And 1s passes
    And bob answers the INVITE with 486
    Then after {TNG1} alice receives 200 with warning "111 group call proceeded without all required group members" (step continuing 1)

  @id:non-acknowledged-users @needs:non-acknowledged-user-info=true @sip
  Scenario: an INFO tells the caller who did not answer
    Given "fire" also has affiliated member dave
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And the user profile of alice has:
      | allow-to-receive-non-acknowledged-users-information | true |
    And bob and dave hold every INVITE
    When alice calls "fire"
    And {TNG1} passes
    And alice receives 200 with warning "111"
    Then alice receives an INFO (step INFO 4) where:
      | INFO 2 | Info-Package          | shall be g.3gpp.mcptt-info     |
      | INFO 3 | non-acknowledged-user | shall consist of {bob}, {dave} |

  @id:non-acknowledged-users-withheld
  Scenario: a caller whose profile does not allow it is not told
    Given the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members                           | {TNG1}  |
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | proceed |
    And the user profile of alice has:
      | allow-to-receive-non-acknowledged-users-information | false |
    And bob holds every INVITE
    When alice calls "fire"
    And {TNG1} passes
    And alice receives 200 with warning "111"
    Then alice receives no INFO for 1s where:
      |  | non-acknowledged-user | shall be present |
