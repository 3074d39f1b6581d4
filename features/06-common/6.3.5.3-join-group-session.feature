@clause:6.3.5.3 @role:controlling
Feature: Who may join a group session
  A member joins a call in progress only if a rule of the group document says so. Here carol turns down her invitation,
  and then asks to join.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480

  @id:rule-for-members
  Scenario: the rule for the members allows it, though they may not start a call
    Given the group document of "fire" has:
      | join-handling             | true  |
      | allow-initiate-conference | false |
    And the group document of "fire" has a rule for alice:
      | allow-initiate-conference | true |
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "fire"
    Then carol receives 200 (step 2 a)

  @id:rule-for-user
  Scenario: a rule that names the user allows it
    Given the group document of "fire" has:
      | join-handling | absent |
    And the group document of "fire" has a rule for alice, bob and carol:
      | join-handling | true |
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "fire"
    Then carol receives 200 (step 2 b)

  @id:no-rule @sip
  Scenario Outline: join-handling is <case> for the members, and true only for others → 403 warning 121
    Given the group document of "fire" has:
      | join-handling | <case> |
    And the group document of "fire" has a rule for alice and bob:
      | join-handling | true |
    And alice calls "fire"
    And the call is set up with bob
    When carol calls "fire"
    Then carol receives 403 with warning "121 user is not authorised to join the group call" (step 2; 10.1.1.4.2 step 15 b)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:not-in-list @topology:controlling @sip
  Scenario: a rule does not admit a user who is not in the list
    A request to the session identity gets here without the membership check of 6.3.5.2.

    Given the group document of "fire" has a rule for dave:
      | join-handling | true |
    And alice calls "fire"
    And the call is set up with bob
    And alice receives 200 where:
      |  | Contact | is noted as {session} |
    When dave calls "fire" with:
      | Request-URI | {session} |
    Then dave receives 403 with warning "121 user is not authorised to join the group call" or "116 user is not part of the MCPTT group" (step 1)

  @id:service-withdrawn
  Scenario Outline: the group no longer has <what> → 403 warning 121
    Given alice calls "fire"
    And the call is set up with bob
    When the group document of "fire" changes to:
      | <element> | <value> |
    And alice receives no BYE
    And carol calls "fire"
    Then carol receives 403 with warning "121 user is not authorised to join the group call" (step <step>)

    Examples:
      | case      | what              | element            | value                                   | step |
      | no-mcptt  | the MCPTT service | supported-services | urn:urn-7:3gpp-service.ims.icsi.mcvideo | 3 a  |
      | no-speech | MCPTT speech      | group-media        | mcvideo-video-media                     | 3 b  |
