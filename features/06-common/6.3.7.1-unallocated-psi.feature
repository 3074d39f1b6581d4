@clause:6.3.7.1 @role:participating @role:controlling
Feature: A public service identity that does not exist
  A request that is right in all but its Request-URI gets 404, and has no effect.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:invite
  Scenario: INVITE to an unallocated PSI → 404
    When alice calls "fire" with:
      | Request-URI | {unallocated PSI} |
    Then alice receives 404
    And bob receives no INVITE

  @id:publish @sip
  Scenario: PUBLISH to an unallocated PSI → 404
    Given "fire" also has member carol
    When carol affiliates to "fire" with:
      | Request-URI | {unallocated PSI} |
    Then carol receives 404
    And carol is not affiliated to "fire"

  @id:subscribe @sip
  Scenario: SUBSCRIBE to an unallocated PSI → 404
    When alice subscribes to the affiliation in "fire" with:
      | Request-URI | {unallocated PSI} |
    Then alice receives 404

  @id:message @needs:emergency-alert @sip
  Scenario: MESSAGE to an unallocated PSI → 404
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire" with:
      | Request-URI | {unallocated PSI} |
    Then alice receives 404
    And bob receives no MESSAGE

  @id:allocated
  Scenario: the same INVITE to the allocated PSI is served
    When alice calls "fire"
    Then alice receives 200
    And bob receives an INVITE
