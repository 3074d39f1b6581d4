@clause:6.3.3.1.17 @role:controlling @needs:emergency-call
Feature: Validate priority request parameters
  Invented: an emergency call needs no word about an alert.

  @id:emergency-alone
  Scenario: emergency-ind alone → the call is set up
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency and imminent peril calls to "fire"
    When alice calls "fire" with:
      | emergency-ind     | true                 |
      | alert-ind         | absent               |
      | Resource-Priority | {emergency priority} |
    Then alice receives 200 without warning 150
    And bob receives an INVITE
