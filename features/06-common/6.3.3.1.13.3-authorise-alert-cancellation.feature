@clause:6.3.3.1.13.3 @role:controlling @needs:emergency-call @needs:emergency-alert
Feature: Who may cancel an emergency alert
  The profile of the user who asks decides. Here the request also cancels the emergency, which is granted either way.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    And alice may send emergency alerts to "fire"
    And the user profile of alice and bob has:
      | allow-cancel-group-emergency | true |

  @id:authorised @needs:group-state-cancellation
  Scenario: the profile allows it → the alert is cancelled
    Given the user profile of alice has:
      | allow-cancel-emergency-alert | true |
    And alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And the call is set up with bob
    When alice cancels the emergency with:
      | alert-ind | false |
    And the call is set up
    Then alice receives 200 without warning 149 (step 1)
    And bob receives a re-INVITE (step 1) where:
      |  | alert-ind | shall be false |

  @id:unauthorised @needs:group-state-cancellation
  Scenario: the profile forbids it → the alert stands
    Given the user profile of alice has:
      | allow-cancel-emergency-alert | false |
    And alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And the call is set up with bob
    When alice cancels the emergency with:
      | alert-ind | false |
    And the call is set up
    Then alice receives 200 with warning "149 SIP INFO request pending" (step 2)
    And bob receives a re-INVITE (step 2) where:
      |  | alert-ind | shall not be false |

  @id:third-party @needs:group-state-cancellation=profile
  Scenario Outline: for another user's alert, the profile of the user who asks decides
    Given the user profile of alice has:
      | allow-cancel-emergency-alert | <originator> |
    And the user profile of bob has:
      | allow-cancel-emergency-alert | <sender> |
    And alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And the call is set up with bob
    When bob cancels the emergency with:
      | alert-ind     | false   |
      | originated-by | {alice} |
    Then bob receives 200 <warning> (step <step>)
    And alice receives a re-INVITE (step <step>) where:
      |  | alert-ind | <alert> |

    Examples:
      | case         | sender | originator | warning                                     | alert              | step |
      | authorised   | true   | false      | without warning 149                         | shall be false     | 1    |
      | unauthorised | false  | true       | with warning "149 SIP INFO request pending" | shall not be false | 2    |
