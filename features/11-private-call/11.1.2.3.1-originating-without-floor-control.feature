@clause:11.1.2.3.1 @role:participating @needs:private-call
Feature: The caller's participating function in a call without floor control
  An offer with no section for media plane control asks for such a call. The rest is as in 11.1.1.3.1.1.

  Background:
    Given alice is authorised

  @id:connected @topology:server
  Scenario: the call is set up with speech alone
    Given bob is authorised
    When alice calls bob with:
      | sdp/control | absent |
    Then bob receives an INVITE
    And alice receives 200 where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |

  @id:forwarded @topology:participating @needs:partner-controls-private-calls=true
  Scenario Outline: neither the offer nor the answer gains floor control
    Given bob and carol are in the partner system
    When alice calls <callee> with:
      | sdp/control | absent |
    Then the controlling function receives an INVITE where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |
    And alice receives 200 where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |

    Examples:
      | case    | callee |
      | private | bob    |

    @needs:first-to-answer-call
    Examples:
      | case            | callee       |
      | first-to-answer | bob or carol |

  @id:by-refer @topology:server @needs:pre-established-session
  Scenario: mc_no_floor_ctrl in the offer of a REFER asks for such a call, in which both may talk
    Given bob is authorised
    And alice has a pre-established session
    When alice calls bob with:
      | nested/sdp/control/fmtp/mc_queueing      | absent  |
      | nested/sdp/control/fmtp/mc_priority      | absent  |
      | nested/sdp/control/fmtp/mc_no_floor_ctrl | present |
    Then alice receives Connect (11.1.1.3.1.2 step 200 1 a)
    And the call is set up with bob
    When alice talks
    Then bob hears alice
    When bob talks
    Then alice hears bob

  @id:not-authorised @sip
  Scenario: the caller's profile still applies
    Given bob is authorised
    And the user profile of alice has:
      | allow-private-call | false |
    When alice calls bob with:
      | sdp/control | absent |
    Then alice receives 403 with warning "107 user not authorised to make private calls"
    And bob receives no INVITE
