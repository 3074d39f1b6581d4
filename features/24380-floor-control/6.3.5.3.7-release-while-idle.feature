@clause:24380-6.3.5.3.7 @role:controlling @needs:floor-control
Feature: A Floor Release while the floor is idle

  @id:answered
  Scenario: it is acknowledged, and answered with Floor Idle
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    When bob sends Floor Release with:
      | Acknowledgment required | true |
    Then bob receives Floor Ack (step 1) where:
      | 1 a | Message Type | shall be 4 |
      | 1 b | Source       | shall be 2 |
    And bob receives Floor Idle (step 2) where:
      | 2 a | Message Sequence Number | shall be present |
