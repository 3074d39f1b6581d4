@clause:6.3.2.1.9 @role:participating @needs:emergency-call
Feature: The bodies of a client's re-INVITE are passed on

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"

  @id:resource-lists @topology:participating
  Scenario: the resource list
    Given alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | resource-lists/list/entry/@uri | {bob} |
    Then the controlling function receives a re-INVITE where:
      | 1 | resource-lists/list/entry/@uri | shall be {bob} |

  @id:mcptt-info @topology:participating
  Scenario: the mcptt-info body, with all its elements
    Given alice makes an emergency call to "fire"
    And the call is set up with bob
    When alice cancels the emergency with:
      | alert-ind     | false |
      | originated-by | {bob} |
    Then the controlling function receives a re-INVITE where:
      | 2 | session-type      | shall be prearranged       |
      | 2 | mcptt-request-uri | shall be {fire}            |
      | 2 | mcptt-client-id   | shall be {alice client ID} |
      | 2 | emergency-ind     | shall be false             |
      | 2 | alert-ind         | shall be false             |
      | 2 | originated-by     | shall be {bob}             |

  @id:location @topology:participating @needs:emergency-alert
  Scenario: the location
    Given alice may send emergency alerts to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | alert-ind     | true    |
      | location-info | present |
    Then the controlling function receives a re-INVITE where:
      | 3 | location-info//longitude/threebytes | shall be as in alice's re-INVITE |
      | 3 | location-info//latitude/threebytes  | shall be as in alice's re-INVITE |

  @id:end-to-end @topology:server @needs:emergency-alert
  Scenario: an alert and its location reach the other participant
    Given alice may send emergency alerts to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | alert-ind     | true    |
      | location-info | present |
    Then bob receives a re-INVITE where:
      | 2 | alert-ind     | shall be true    |
      | 3 | location-info | shall be present |
