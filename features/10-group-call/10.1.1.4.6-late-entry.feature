@clause:10.1.1.4.6 @role:controlling
Feature: Late entry to a group call
  A member who affiliates while the group has a call is invited to it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And "fire" also has member carol

  @id:invited
  Scenario: the newly affiliated member is invited, and nobody else
    Given alice calls "fire"
    And the call is set up with bob
    When carol affiliates to "fire"
    Then carol receives an INVITE where:
      | 10.1.1.4.1.1 step 4 a | mcptt-request-uri      | shall be {carol}           |
      | 10.1.1.4.1.1 step 4 b | mcptt-calling-group-id | shall be {fire}            |
      | 10.1.1.4.1.1 step 5   | sdp/audio/codec        | shall include AMR-WB/16000 |
    And alice receives no INVITE
    And bob receives no INVITE

  @id:is-participant
  Scenario: that member keeps the call alive, and is released with it
    Given alice calls "fire"
    And the call is set up with bob
    And carol affiliates to "fire"
    And carol receives an ACK
    When bob sends a BYE
    Then alice receives no BYE
    When alice sends a BYE
    Then carol receives a BYE

  @id:priority-call
  Scenario Outline: the invitation has the priority of an <kind> call
    Given alice may make <kind> calls to "fire"
    And alice makes an <kind> call to "fire"
    And the call is set up with bob
    When carol affiliates to "fire"
    Then carol receives an INVITE where:
      | 10.1.1.4.1.1 step <step> a | Resource-Priority | shall include {<kind> priority} |
      | 10.1.1.4.1.1 step <step> b | <indicator>       | shall be true                   |

    @needs:emergency-call
    Examples:
      | case      | kind      | indicator     | step |
      | emergency | emergency | emergency-ind | 6    |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | indicator         | step |
      | imminent-peril | imminent peril | imminentperil-ind | 7    |

  @id:priority-is-over @needs:group-state-cancellation
  Scenario Outline: the invitation no longer has the priority of an <kind> that has been cancelled
    The body is copied from the INVITE that began the call (6.3.3.1.2 step 11), so its old indicator is only an advisory.

    Given alice may make <kind> calls to "fire"
    And the user profile of alice has:
      | <right> | true |
    And alice makes an <kind> call to "fire"
    And the call is set up with bob
    And alice cancels the <kind>
    And the call is set up
    When carol affiliates to "fire"
    Then carol receives an INVITE where:
      | 10.1.1.4.1.1 step <step> a | Resource-Priority | shall not include {<kind> priority} |
      | 10.1.1.4.1.1 step <step> b | <indicator>       | should be absent or false           |

    @needs:emergency-call
    Examples:
      | case      | kind      | right                        | indicator     | step |
      | emergency | emergency | allow-cancel-group-emergency | emergency-ind | 6    |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | right                       | indicator         | step |
      | imminent-peril | imminent peril | allow-cancel-imminent-peril | imminentperil-ind | 7    |

  @id:call-has-ended
  Scenario: nobody is invited to a call that has ended
    Given alice calls "fire"
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    When carol affiliates to "fire"
    And carol is affiliated to "fire"
    Then carol receives no INVITE for 1s

  @id:de-affiliation @topology:controlling
  Scenario: a PUBLISH that affiliates no client brings no invitation
    Given alice calls "fire"
    And the call is set up with bob
    When carol de-affiliates from "fire"
    And carol receives 200
    Then carol receives no INVITE for 1s

  @id:other-group
  Scenario: affiliating to another group brings no invitation
    Given a prearranged group "police" with member carol
    And alice calls "fire"
    And the call is set up with bob
    When carol affiliates to "police"
    And carol is affiliated to "police"
    Then carol receives no INVITE for 1s
