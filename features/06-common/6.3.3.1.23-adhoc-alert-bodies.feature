@clause:6.3.3.1.23 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @needs:adhoc-criteria-groups=true @assumed
Feature: The bodies that tell of an ad hoc emergency alert

  @id:bodies
  Scenario: each user is told who, of which organisation, and where
    Given a prearranged group "fire" with affiliated members bob and carol
    And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
    And the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true             |
      | allow-cancel-adhoc-group-emergency-alert   | true             |
      | MissionCriticalOrganization                | Northern Brigade |
    And the user profile of bob has:
      | MissionCriticalOrganization | Southern Brigade |
    When alice sends an emergency alert to "rescue"
    Then bob receives a MESSAGE where:
      | 1         | adhoc-alert-ind                            | shall be true                  |
      | 2         | mcptt-calling-user-id                      | shall be {alice}               |
      | 3; step 4 | mc-org                                     | shall be Northern Brigade      |
      | 5         | location-info/Report//longitude/threebytes | shall be as in alice's MESSAGE |
      | 5         | location-info/Report//latitude/threebytes  | shall be as in alice's MESSAGE |
    And carol receives a MESSAGE where:
      | 1 | adhoc-alert-ind | shall be true |
