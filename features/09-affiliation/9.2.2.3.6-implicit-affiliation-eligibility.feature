@clause:9.2.2.3.6 @role:controlling @needs:implicit-affiliation
Feature: Eligibility for implicit affiliation
  Whoever may affiliate (9.2.2.3.8) may be affiliated implicitly, and so is not refused for lack of an affiliation.

  Background:
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice

  @id:emergency-call @needs:emergency-call
  Scenario: a member who is not affiliated makes an emergency call → it is admitted
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then alice receives 200 (step 2)
    And bob receives an INVITE (step 2)

  @id:emergency-alert @needs:emergency-alert
  Scenario: a member who is not affiliated sends an emergency alert → it is admitted
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then alice receives 200 (step 2)
    And bob receives a MESSAGE (step 2)
