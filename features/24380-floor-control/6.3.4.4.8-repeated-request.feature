@clause:24380-6.3.4.4.8 @role:controlling @needs:floor-control
Feature: A Floor Request from the talker
  Its grant may have been lost, so it gets another.

  @id:granted-again
  Scenario: the talker asks again → Floor Granted
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1) where:
      | 1 a | Duration       | shall be present |
      | 1 b | Floor Priority | shall be present |
    And alice talks
    And bob hears alice (step 2)
