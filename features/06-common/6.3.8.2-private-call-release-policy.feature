@clause:6.3.8.2 @role:controlling @needs:private-call
Feature: When the controlling function releases a private call
  It sends each user a BYE (11.1.4.4). The scenarios on the longest duration borrow the target's short value for TNG3.

  Background:
    Given alice, bob and carol are authorised

  @id:inactivity @needs:floor-control @exclusive
  Scenario: the floor stays idle for the hang time
    Given the service configuration has:
      | private-call/hang-time | {T4} |
    And alice calls bob
    And the call is set up with bob
    And alice has the floor
    And 2s pass
    When alice sends Floor Release
    Then after {T4} alice receives a BYE (step 1; 11.1.4.4)
    And after {T4} bob receives a BYE (step 1; 11.1.4.4)

  @id:no-inactivity-without-floor-control @exclusive
  Scenario: a call without floor control, in which a user talks, outlasts the hang time
    Given the service configuration has:
      | private-call/hang-time | {T4} |
    And alice calls bob with:
      | sdp/control | absent |
    And the call is set up with bob
    And alice keeps talking
    And {T4} passes
    Then bob receives no BYE for 1s (step 1)
    When alice sends a BYE
    Then bob receives a BYE (step 3; 11.1.4.4)

  @id:duration-with-floor-control @exclusive @needs:floor-control
  Scenario: a call with floor control reaches its longest duration
    Given the service configuration has:
      | private-call/max-duration-with-floor-control    | {TNG3} |
      | private-call/max-duration-without-floor-control | 600s   |
    When alice calls bob
    And the call is set up with bob
    Then after {TNG3} alice receives a BYE (step 2; 11.1.1.4.1 step 10; 11.1.4.4)
    And after {TNG3} bob receives a BYE (step 2; 11.1.1.4.1 step 10; 11.1.4.4)

  @id:duration-without-floor-control @exclusive
  Scenario: a call without floor control reaches its own
    Given the service configuration has:
      | private-call/max-duration-with-floor-control    | 600s   |
      | private-call/max-duration-without-floor-control | {TNG3} |
    When alice calls bob with:
      | sdp/control | absent |
    And the call is set up with bob
    Then after {TNG3} alice receives a BYE (step 2; 11.1.1.4.1 step 10; 11.1.4.4)
    And after {TNG3} bob receives a BYE (step 2; 11.1.1.4.1 step 10; 11.1.4.4)

  @id:one-left
  Scenario Outline: the <case> is left alone
    When alice calls bob
    And the call is set up with bob
    Then <other> receives no BYE for 1s (step 3)
    When <user> sends a BYE
    Then <other> receives a BYE (step 3; 11.1.4.4)

    Examples:
      | case   | user  | other |
      | callee | alice | bob   |
      | caller | bob   | alice |

  @id:one-left-first-to-answer @needs:first-to-answer-call
  Scenario: the user who answered first hangs up
    Given carol holds every INVITE
    And alice calls bob or carol
    And the call is set up with bob
    When bob sends a BYE
    Then alice receives a BYE (step 3; 11.1.4.4)
