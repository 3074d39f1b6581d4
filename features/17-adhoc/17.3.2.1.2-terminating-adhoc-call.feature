@clause:17.3.2.1.2 @role:participating @needs:adhoc-call
Feature: The participating function of a user who is invited to an ad hoc group call
  It asks for no affiliation, but for the right to take part.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:answer-mode-setting @needs:manual-commencement
  Scenario: each user is invited as its own setting says
    Given carol has set the answer mode to manual
    When alice calls "rescue"
    Then bob receives an INVITE (step 4) where:
      | 7 | Answer-Mode | shall be Auto |
    And carol receives an INVITE (step 4) where:
      | 8 | Answer-Mode | shall be Manual |

  @id:called-user @topology:participating
  Scenario: only the user in mcptt-request-uri is invited
    When the controlling function invites bob on behalf of alice in "rescue"
    Then bob receives an INVITE (step 4) where:
      | 7 | Answer-Mode            | shall be Auto     |
      | 7 | session-type           | shall be adhoc    |
      | 7 | mcptt-calling-group-id | shall be {rescue} |
    And the controlling function receives 200 (step 7)
    And carol receives no INVITE (step 4)

  @id:no-isfocus @topology:participating @needs:tells-sides-by-isfocus=false @sip
  Scenario: a Contact without isfocus → 403 warning 104
    When the controlling function invites bob on behalf of alice in "rescue" with:
      | Contact;isfocus | absent |
    Then the controlling function receives 403 with warning "104 isfocus not assigned" (step 2)
    And bob receives no INVITE (step 2)

  @id:no-service-settings @topology:participating @needs:register-authorisation @sip
  Scenario: an authorised user who has published no service settings → 480 warning 146
    Given carol is not registered
    And carol registers with a valid token
    When the controlling function invites carol on behalf of alice in "rescue"
    Then the controlling function receives 480 with warning "146 T-PF unable to determine the service settings for the called user" (step 3)
    And carol receives no INVITE (step 3)

  @id:no-binding @topology:participating @sip
  Scenario: a user with no binding → 404 or 480
    Such a user has no service settings either, so both step 3 and step 5 fit.

    Given carol is registered but not authorised
    When the controlling function invites carol on behalf of alice in "rescue"
    Then the controlling function receives 404 or 480 (step 3; step 5)
    And carol receives no INVITE (step 5)

  @id:may-not-take-part @topology:participating
  Scenario Outline: allow-adhoc-group-call-participation is <case> → 403 warning 188
    Given the user profile of bob has:
      | allow-adhoc-group-call-participation | <case> |
    When the controlling function invites bob on behalf of alice in "rescue"
    Then the controlling function receives 403 with warning "188 user is not allowed to participate in adhoc group call" (step 6)
    And bob receives no INVITE (step 6)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:left-out @topology:server
  Scenario: a user needs the right to take part, and not the right to call
    Given the user profile of bob has:
      | allow-adhoc-group-call | false |
    And the user profile of carol has:
      | allow-adhoc-group-call-participation | false |
    When alice calls "rescue"
    Then bob receives an INVITE (step 6)
    And carol receives no INVITE (step 6)
