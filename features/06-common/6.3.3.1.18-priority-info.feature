@clause:6.3.3.1.18 @role:controlling @needs:emergency-call
Feature: The INFO that follows warning 149
  It tells the user which part of a priority request was not granted. No clause has a participating function pass it
  on in an on-demand session, so at a client its arrival is a precondition.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"

  @id:alert-refused @needs:emergency-alert @topology:controlling @sip
  Scenario: the emergency is granted and its alert is not
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | alert-ind | true |
    Then alice receives an INFO (step 1; step 4) where:
      | 2   | Info-Package  | shall be g.3gpp.mcptt-info |
      | 3 a | emergency-ind | shall be true              |
      | 3 a | alert-ind     | shall be false             |
    And bob receives no INFO (step 4)

  @id:alert-refused-at-client @topology:server @needs:emergency-alert
  Scenario: the emergency is granted and its alert is not, as the client sees it
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | alert-ind | true |
    And alice receives an INFO
    Then that message has:
      | 2   | Info-Package  | shall be g.3gpp.mcptt-info |
      | 3 a | emergency-ind | shall be true              |
      | 3 a | alert-ind     | shall be false             |
    And bob receives no INFO (step 4)

  @id:alert-refused-on-joining @needs:emergency-alert @topology:controlling
  Scenario: likewise for a user who joins with them
    Given "fire" also has affiliated member carol
    And alice answers every INVITE with 480
    And bob calls "fire"
    And the call is set up with carol
    When alice makes an emergency call to "fire" with:
      | alert-ind | true |
    Then alice receives an INFO (step 4) where:
      | 2   | Info-Package  | shall be g.3gpp.mcptt-info |
      | 3 a | emergency-ind | shall be true              |
      | 3 a | alert-ind     | shall be false             |

  @id:alert-stands @needs:emergency-alert @needs:group-state-cancellation @topology:controlling
  Scenario: the emergency is cancelled and its alert is not
    Given alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true  |
      | allow-cancel-emergency-alert | false |
    And alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And the call is set up with bob
    When alice cancels the emergency with:
      | alert-ind | false |
    And the call is set up
    Then alice receives an INFO (step 4) where:
      | 2   | Info-Package  | shall be g.3gpp.mcptt-info |
      | 3 b | alert-ind     | shall be true              |
      | 3 b | emergency-ind | should be absent or false  |

  @id:alert-stands-at-client @topology:server @needs:emergency-alert @needs:group-state-cancellation
  Scenario: the emergency is cancelled and its alert is not, as the client sees it
    Given alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true  |
      | allow-cancel-emergency-alert | false |
    And alice makes an emergency call to "fire" with:
      | alert-ind | true |
    And the call is set up with bob
    When alice cancels the emergency with:
      | alert-ind | false |
    And the call is set up
    And alice receives an INFO
    Then that message has:
      | 2   | Info-Package  | shall be g.3gpp.mcptt-info |
      | 3 b | alert-ind     | shall be true              |
      | 3 b | emergency-ind | should be absent or false  |

  @id:emergency-prevails @needs:imminent-peril-call @topology:controlling
  Scenario: an imminent peril gives way to the emergency in progress
    Given bob may make imminent peril calls to "fire"
    And the user profile of bob has:
      | allow-cancel-imminent-peril | true |
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    When bob upgrades the call to an imminent peril call
    Then bob receives an INFO (step 4) where:
      | 2   | Info-Package      | shall be g.3gpp.mcptt-info |
      | 3 c | imminentperil-ind | shall be false             |
      | 3 c | emergency-ind     | shall be true              |
    And alice receives no INFO (step 4)

  @id:emergency-prevails-at-client @topology:server @needs:imminent-peril-call
  Scenario: an imminent peril gives way to the emergency in progress, as the client sees it
    Given bob may make imminent peril calls to "fire"
    And the user profile of bob has:
      | allow-cancel-imminent-peril | true |
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    When bob upgrades the call to an imminent peril call
    And bob receives an INFO
    Then that message has:
      | 2   | Info-Package      | shall be g.3gpp.mcptt-info |
      | 3 c | imminentperil-ind | shall be false             |
      | 3 c | emergency-ind     | shall be true              |
    And alice receives no INFO (step 4)
