@clause:6.3.2.1.8.3 @role:participating @needs:pre-established-session @needs:emergency-call @needs:imminent-peril-call @needs:emergency-alert
Feature: The participating function validates the priority indicators in a REFER
  It applies 6.3.3.1.17 itself, since the REFER is answered before the controlling function is asked.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency and imminent peril calls to "fire"
    And alice may send emergency alerts to "fire"
    And alice has a pre-established session

  @id:invalid-combination
  Scenario Outline: emergency <emergency>, imminent peril <peril>, alert <alert> → 403 warning 150
    When alice calls "fire" with:
      | nested/emergency-ind     | <emergency> |
      | nested/imminentperil-ind | <peril>     |
      | nested/alert-ind         | <alert>     |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (6.3.2.1.8.3; 6.3.3.1.17; 10.1.1.3.1.2 step 7)
    And the controlling function receives no INVITE
    And bob receives no INVITE

    Examples:
      | case                   | emergency | peril  | alert  |
      | emergency-alone        | true      | absent | absent |
      | emergency-and-peril    | true      | true   | false  |
      | emergency-and-no-peril | true      | false  | true   |
      | no-emergency-and-peril | false     | true   | absent |
      | no-emergency-no-peril  | false     | false  | absent |
      | peril-and-alert        | absent    | true   | true   |
      | peril-and-no-alert     | absent    | true   | false  |

  @id:valid-combination @sip
  Scenario Outline: emergency <emergency>, imminent peril <peril>, alert <alert> → the REFER is accepted
    When alice calls "fire" with:
      | nested/emergency-ind     | <emergency> |
      | nested/imminentperil-ind | <peril>     |
      | nested/alert-ind         | <alert>     |
    Then alice receives 200
    And the controlling function receives an INVITE
    And bob receives an INVITE

    Examples:
      | case                    | emergency | peril  | alert  |
      | emergency-with-alert    | true      | absent | true   |
      | emergency-without-alert | true      | absent | false  |
      | peril                   | absent    | true   | absent |

    @topology:participating
    Examples:
      | case                  | emergency | peril  | alert  |
      | no-emergency          | false     | absent | absent |
      | no-emergency-no-alert | false     | absent | false  |
      | no-peril              | absent    | false  | absent |
