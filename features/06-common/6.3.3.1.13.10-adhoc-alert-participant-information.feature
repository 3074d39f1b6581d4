@clause:6.3.3.1.13.10 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @needs:adhoc-criteria-groups=true @assumed
Feature: Who is told the participants of an ad hoc emergency alert

  @id:by-profile
  Scenario Outline: a user whose right is true gets the lists, and one whose right is <case> does not
    Given a prearranged group "fire" with affiliated members bob and carol
    And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
    And the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true |
      | allow-cancel-adhoc-group-emergency-alert   | true |
    And the user profile of bob has:
      | allow-to-recv-adhoc-group-emergency-alert-participants-info | true |
    And the user profile of carol has:
      | allow-to-recv-adhoc-group-emergency-alert-participants-info | <case> |
    When alice sends an emergency alert to "rescue"
    Then bob receives a MESSAGE (step 1) where:
      | 1 | adhoc-alert-participant-list | shall be present |
    And carol receives no MESSAGE (step 2) where:
      |  | adhoc-alert-participant-list | shall be present |

    Examples:
      | case   |
      | false  |
      | absent |
