@clause:6.3.5.4 @role:non-controlling @needs:temporary-group
Feature: Who may start the session of a temporary group
  The non-controlling function judges the caller by the document of the constituent group, and the controlling
  function takes its word. Steps of the first list are cited as "non-controlling".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:constituent-rule-for-user
  Scenario: a rule of the constituent group that names the user allows it
    Given the group document of "fire" has:
      | allow-initiate-conference | absent |
    And the group document of "fire" has a rule for alice:
      | allow-initiate-conference | true |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 200 (step non-controlling 3 b)
    And bob receives an INVITE (step non-controlling 3 b)

  @id:constituent-forbids
  Scenario Outline: the constituent group <what> → 403 warning 119
    Given the group document of "fire" has:
      | <element> | <value> |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step non-controlling <step>; 10.1.1.5.5 step 7)
    And bob receives no INVITE (step non-controlling <step>)

    Examples:
      | case      | what                     | element                   | value                                   | step |
      | no-rule   | lets nobody start a call | allow-initiate-conference | false                                   | 3 a  |
      | no-mcptt  | is not for MCPTT         | supported-services        | urn:urn-7:3gpp-service.ims.icsi.mcvideo | 4 a  |
      | no-speech | has no MCPTT speech      | group-media               | mcvideo-video-media                     | 4 b  |

  @id:other-temporary-group
  Scenario: the group is regrouped into another temporary group → 403 warning 119
    Given a group "flood" with no group document
    And the group document of "fire" has:
      | temporary-MCPTT-group-ID | {flood} |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step non-controlling 1 a)
    And bob receives no INVITE (step non-controlling 1 a)

  @id:not-regrouped
  Scenario: the group is no constituent of any → 403 warning 119
    Given a prearranged group "rescue" with affiliated members alice and bob
    When alice calls "incident" with:
      | associated-group-id | {rescue} |
    Then alice receives 403 with warning "119 user is not authorised to initiate the group call" (step non-controlling 1 a)
    And bob receives no INVITE (step non-controlling 1 a)

  @id:not-in-constituent @topology:non-controlling @sip
  Scenario: the caller is a member of another constituent group only → 403 warning 119
    When carol calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives 403 with warning "119 user is not authorised to initiate the group call" (step non-controlling 2)
    And the controlling function receives no INVITE (step non-controlling 2)

  @id:rule-without-entry @topology:non-controlling
  Scenario: a rule names the caller, who has no entry in the constituent group → 403 warning 119
    Given the group document of "fire" has a rule for carol:
      | allow-initiate-conference | true |
    When carol calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives 403 with warning "119 user is not authorised to initiate the group call" (step non-controlling 2; 10.1.1.5.5 step 7)
    And the controlling function receives no INVITE (step non-controlling 2)

  @id:temporary-group-has-no-say @role:controlling @topology:server @topology:controlling
  Scenario: the controlling function asks for no rule and no entry in the temporary group's document
    Given the group document of "incident" has:
      | allow-initiate-conference | absent |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 200 (step 1; 6.3.5.2 step 4 b i)
    And carol receives an INVITE (step 1)
