@clause:6.3.3.1.14 @role:controlling @needs:emergency-call
Feature: The 403 to an emergency call that is not authorised
  It tells the client that there is neither an emergency nor an alert. A participating function must pass the body on
  only in answer to a re-INVITE.

  @id:new-call @topology:controlling
  Scenario Outline: to a new <kind> call
    Given a <kind> group "fire" with affiliated members alice and bob
    When alice makes an emergency call to "fire"
    Then alice receives 403 where:
      | 1 | emergency-ind | shall be false |
      | 1 | alert-ind     | shall be false |

    Examples:
      | case        | kind        |
      | prearranged | prearranged |

    @needs:chat-call
    Examples:
      | case | kind |
      | chat | chat |

  @id:private-call @topology:controlling @needs:private-call
  Scenario: to a private call
    Given alice and bob are authorised
    When alice makes an emergency call to bob
    Then alice receives 403 where:
      | 1 | emergency-ind | shall be false |
      | 1 | alert-ind     | shall be false |

  @id:with-alert @needs:emergency-alert
  Scenario: to an upgrade, even if its alert alone would be authorised
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may send emergency alerts to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | alert-ind | true |
    Then alice receives 403 where:
      | 1 | emergency-ind | shall be false |
      | 1 | alert-ind     | shall be false |

  @id:during-emergency
  Scenario: to an upgrade, even while another user's emergency is in progress
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob may make emergency calls to "fire"
    And bob makes an emergency call to "fire"
    And the call is set up with alice
    When alice upgrades the call to an emergency call
    Then alice receives 403 where:
      | 1 | emergency-ind | shall be false |
      | 1 | alert-ind     | shall be false |
