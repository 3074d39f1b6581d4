@clause:10.1.1.3.2 @role:participating
Feature: The participating function of a called member
  It finds the member's client, and invites it in the way that its service settings ask.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:answer-mode-setting @needs:manual-commencement
  Scenario: each member is invited as its own setting says
    Given "fire" also has affiliated member carol
    And carol has set the answer mode to manual
    When alice calls "fire"
    Then bob receives an INVITE (step 4) where:
      | 7 | Answer-Mode | shall be Auto |
    And carol receives an INVITE (step 4) where:
      | 8 | Answer-Mode | shall be Manual |

  @id:called-user @topology:participating
  Scenario: only the user in mcptt-request-uri is invited
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 4) where:
      | 7 | Answer-Mode | shall be Auto |
    And the controlling function receives 200 (step 7)
    And alice receives no INVITE (step 4)

  @id:session-timer-in-session @topology:participating @needs:pre-established-session
  Scenario: for a member in a pre-established session too, the participating function is the refresher
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (step 7; 6.3.2.2.5.3 step 2) where:
      | 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas |

  @id:no-isfocus @topology:participating @needs:tells-sides-by-isfocus=false @sip
  Scenario: a Contact without isfocus → 403 warning 104
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Contact;isfocus | absent |
    Then the controlling function receives 403 with warning "104 isfocus not assigned" (step 2)
    And bob receives no INVITE (step 2)

  @id:no-service-settings @topology:participating @needs:register-authorisation @sip
  Scenario: an authorised user who has published no service settings → 480 warning 146
    Given "fire" also has member carol
    And carol is not registered
    And carol registers with a valid token
    When the controlling function invites carol on behalf of alice in "fire"
    Then the controlling function receives 480 with warning "146 T-PF unable to determine the service settings for the called user" (step 3)
    And carol receives no INVITE (step 3)

  @id:no-binding @topology:participating @sip
  Scenario: a user with no binding → 404 or 480
    Such a user has no service settings either, so both step 3 and step 5 fit.

    Given "fire" also has member carol
    And carol is registered but not authorised
    When the controlling function invites carol on behalf of alice in "fire"
    Then the controlling function receives 404 or 480 (step 3; step 5)
    And carol receives no INVITE (step 5)
