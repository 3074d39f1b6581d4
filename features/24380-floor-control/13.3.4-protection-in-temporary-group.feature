@clause:24380-13.3.4 @needs:temporary-group @needs:floor-control @exclusive @needs:signalling-protection @needs:floor-control-protection
Feature: Floor control towards a non-controlling function is under the SPK

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"
    And the service configuration has:
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |

  @id:from-controlling @role:controlling @topology:controlling
  Scenario: the controlling function protects it
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When carol's non-controlling function sends Floor Request with:
      | User ID    | {carol}                        |
      | Track Info | 0007 756e6b6e6f776e00 00000001 |
    Then carol's non-controlling function receives Floor Granted (step 3 A i; step 3 A ii)

  @id:from-participating @role:participating @topology:participating
  Scenario: so does the participating function
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice sends Floor Request
    Then the non-controlling function receives Floor Request (24380-13.3.2 step 5 A)
    When the non-controlling function sends Floor Granted
    Then alice receives Floor Granted (24380-13.3.2 step 5 B)
