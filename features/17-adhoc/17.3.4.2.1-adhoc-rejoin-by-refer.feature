@clause:17.3.4.2.1 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: Rejoining an ad hoc group call through a pre-established session
  The INVITE goes to the session that the identity in Refer-To stands for.

  @id:rejoin
  Scenario: an invited user rejoins by the session identity of its Connect
    Given an ad hoc group "rescue" of alice, bob and carol
    And carol has a pre-established session
    And alice calls "rescue"
    And carol receives Connect
    And the call is set up with bob and carol
    When carol leaves the call by REFER
    And carol receives 200
    When carol rejoins "rescue"
    Then the controlling function receives an INVITE where:
      |                   | Request-URI           | shall be {controlling session} |
      |                   | session-type          | shall be adhoc                 |
      |                   | mcptt-calling-user-id | shall be {carol}               |
      | 6.3.2.1.4 step 13 | resource-lists        | should be absent               |
    And carol receives 200
    And carol receives Connect
    And bob receives no INVITE

  @id:call-over @topology:server
  Scenario: the call has ended → a refusal
    Given an ad hoc group "rescue" of alice, bob and carol
    And carol has a pre-established session
    And alice calls "rescue"
    And carol receives Connect
    And the call is set up with bob and carol
    When carol leaves the call by REFER
    And carol receives 200
    And alice sends a BYE
    And bob receives a BYE
    When carol rejoins "rescue"
    Then carol receives a refusal (17.4.4.1.1 step 2)
    And bob receives no INVITE (17.4.4.1.1 step 2)

  @id:unknown-session @topology:server @sip
  Scenario: the identity stands for no session → a refusal
    The clause names no answer.

    Given an ad hoc group "rescue" of alice, bob and carol
    And carol has a pre-established session
    And alice calls "rescue"
    And carol receives Connect
    And the call is set up with bob and carol
    When carol leaves the call by REFER
    And carol receives 200
    When carol rejoins "rescue" with:
      | nested/Request-URI | {unallocated PSI} |
    Then carol receives a refusal
    And carol receives no Connect
    When carol rejoins "rescue"
    Then carol receives Connect
