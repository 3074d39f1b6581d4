@clause:24380-6.3.5.5.3 @role:controlling @needs:floor-control
Feature: The talker's Floor Release is acknowledged if it asks for that

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor

  @id:required
  Scenario: acknowledgment required → Floor Ack
    When alice sends Floor Release with:
      | Acknowledgment required | true |
    Then alice receives Floor Ack (step 1) where:
      | 1 a | Message Type | shall be 4 |
      | 1 b | Source       | shall be 2 |
    And after 0s bob receives Floor Idle (step 4 a)

  @id:not-required
  Scenario: not required → no Floor Ack
    When alice sends Floor Release
    Then after 0s bob receives Floor Idle (step 4 a)
    And alice receives no Floor Ack (step 1)
