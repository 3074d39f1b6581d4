@clause:6.3.3.1.17 @role:controlling @needs:emergency-call @needs:imminent-peril-call
Feature: Validate priority request parameters
  The controlling function refuses a call whose priority indicators contradict each other.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency and imminent peril calls to "fire"

  @id:invalid-combination
  Scenario Outline: invalid combination → 403 warning 150
    When alice calls "fire" with:
      | emergency-ind     | <emergency> |
      | imminentperil-ind | <peril>     |
      | alert-ind         | <alert>     |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body"
    And bob receives no INVITE

    Examples:
      | case                           | emergency | peril  | alert  |
      | emergency-alone                | true      | absent | absent |
      | emergency-and-peril            | true      | true   | false  |
      | emergency-peril-alert          | true      | true   | true   |
      | emergency-peril                | true      | true   | absent |
      | emergency-no-peril-alert       | true      | false  | true   |
      | emergency-no-peril-no-alert    | true      | false  | false  |
      | emergency-no-peril             | true      | false  | absent |
      | no-emergency-peril-alert       | false     | true   | true   |
      | no-emergency-peril-no-alert    | false     | true   | false  |
      | no-emergency-peril             | false     | true   | absent |
      | no-emergency-no-peril-alert    | false     | false  | true   |
      | no-emergency-no-peril-no-alert | false     | false  | false  |
      | no-emergency-no-peril          | false     | false  | absent |
      | peril-alert                    | absent    | true   | true   |
      | peril-no-alert                 | absent    | true   | false  |
      | no-peril-alert                 | absent    | false  | true   |
      | no-peril-no-alert              | absent    | false  | false  |

  @id:valid-combination
  Scenario Outline: valid combination → the call is set up
    Given alice may send emergency alerts to "fire"
    When alice calls "fire" with:
      | emergency-ind     | <emergency> |
      | imminentperil-ind | <peril>     |
      | alert-ind         | <alert>     |
      | Resource-Priority | <priority>  |
    Then alice receives 200 without warning 150
    And bob receives an INVITE

    Examples:
      | case                  | emergency | peril  | alert  | priority                  |
      | emergency-no-alert    | true      | absent | false  | {emergency priority}      |
      | no-emergency-alone    | false     | absent | absent | absent                    |
      | no-emergency-no-alert | false     | absent | false  | absent                    |
      | peril-alone           | absent    | true   | absent | {imminent peril priority} |
      | no-peril-alone        | absent    | false  | absent | absent                    |

    @needs:emergency-alert
    Examples:
      | case               | emergency | peril  | alert | priority             |
      | emergency-alert    | true      | absent | true  | {emergency priority} |
      | no-emergency-alert | false     | absent | true  | absent               |

  @id:not-validated
  Scenario Outline: with neither call indicator there is nothing to validate
    Given alice may send emergency alerts to "fire"
    When alice calls "fire" with:
      | alert-ind | <alert> |
    Then alice receives 200 without warning 150 (6.3.3.1.17; 10.1.1.4.2 step 4)
    And bob receives an INVITE

    Examples:
      | case           | alert  |
      | no-indicator   | absent |
      | no-alert-alone | false  |

    @needs:emergency-alert
    Examples:
      | case        | alert |
      | alert-alone | true  |

  @id:joining @sip
  Scenario: a request to join a call is validated too
    Given "fire" also has affiliated member carol
    And alice answers every INVITE with 480
    And bob calls "fire"
    And the call is set up with carol
    When alice makes an emergency call to "fire" with:
      | imminentperil-ind | true |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body"
    And bob receives no re-INVITE
