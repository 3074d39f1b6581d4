@clause:6.3.5.4 @role:controlling
Feature: Who may start a prearranged group session
  A member starts a call only if a rule of the group document says so, and the group is one for MCPTT speech.
  The steps are those of the controlling function's list.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:rule-for-members
  Scenario: the rule for the members allows it
    Given the group document of "fire" has:
      | allow-initiate-conference | true |
    When alice calls "fire"
    Then alice receives 200 (step 3 a)
    And bob receives an INVITE (step 3 a)

  @id:rule-for-user
  Scenario: a rule that names the user allows it
    Given the group document of "fire" has:
      | allow-initiate-conference | absent |
    And the group document of "fire" has a rule for alice:
      | allow-initiate-conference | true |
    When alice calls "fire"
    Then alice receives 200 (step 3 b)
    And bob receives an INVITE (step 3 b)

  @id:no-rule
  Scenario Outline: allow-initiate-conference is <case> for the members → 403 warning 119
    Given the group document of "fire" has:
      | allow-initiate-conference | <case> |
    When alice calls "fire"
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step 3; 10.1.1.4.2 step 14 b)
    And bob receives no INVITE (step 3)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:rule-for-another @sip
  Scenario: a rule that names another user does not allow it
    Given the group document of "fire" has:
      | allow-initiate-conference | absent |
    And the group document of "fire" has a rule for bob:
      | allow-initiate-conference | true |
    When alice calls "fire"
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step 3 b)
    And bob receives no INVITE (step 3 b)

  @id:other-service
  Scenario Outline: the group does not have <what> → 403 warning 119
    Given the group document of "fire" has:
      | <element> | <value> |
    When alice calls "fire"
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step <step>)
    And bob receives no INVITE (step <step>)

    Examples:
      | case      | what              | element            | value                                   | step |
      | no-mcptt  | the MCPTT service | supported-services | urn:urn-7:3gpp-service.ims.icsi.mcvideo | 4 a  |
      | no-speech | MCPTT speech      | group-media        | mcvideo-video-media                     | 4 b  |
