@clause:24380-6.4.3 @role:participating @topology:participating @needs:floor-control @needs:anchors-speech=true
Feature: The participating function passes on speech

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob

  @id:to-the-server
  Scenario Outline: from a client to the controlling function, and to nobody else
    When <talker> talks
    Then the controlling function hears <talker> (step 1)
    And <other> does not hear <talker> (step 1)

    Examples:
      | case   | talker | other |
      | caller | alice  | bob   |
      | called | bob    | alice |

  @id:to-the-clients
  Scenario: from the controlling function to each client
    When the controlling function talks
    Then alice hears the controlling function (step 2)
    And bob hears the controlling function (step 2)
