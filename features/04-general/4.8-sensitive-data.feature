@clause:4.8 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: No sensitive value leaves the server in clear
  Each scenario names the values that its procedure must send, and then judges all else that the users were sent.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:group-call
  Scenario: a group call → the user and group IDs are encrypted
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | encryption/mcptt-calling-user-id  | shall be valid |
      |  | encryption/mcptt-calling-group-id | shall be valid |
    And alice receives 200 (10.1.1.4.2)
    And all that alice and bob have received is protected as configured

  @id:priority-call @topology:server @topology:controlling
  Scenario Outline: an <priority> call → its indicator is encrypted
    Given alice may make <priority> calls to "fire"
    When alice makes an <priority> call to "fire"
    Then bob receives an INVITE where:
      |  | encryption/<indicator> | shall be valid |
      |  | <indicator>            | shall be true  |
    And all that alice and bob have received is protected as configured

    @needs:emergency-call
    Examples:
      | case      | priority  | indicator     |
      | emergency | emergency | emergency-ind |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       | indicator         |
      | imminent-peril | imminent peril | imminentperil-ind |

  @id:private-call @topology:server @topology:controlling @needs:private-call
  Scenario: a private call → the caller's ID is encrypted
    When alice calls bob
    Then bob receives an INVITE where:
      |  | encryption/mcptt-calling-user-id | shall be valid   |
      |  | mcptt-calling-user-id            | shall be {alice} |
    And all that alice and bob have received is protected as configured

  @id:alert @topology:server @topology:controlling @needs:emergency-alert
  Scenario: an emergency alert → the indicator, the location and the client ID are encrypted
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE where:
      |       | encryption/alert-ind     | shall be valid |
      | F.3.3 | encryption/location-info | shall be valid |
    And alice receives a MESSAGE where:
      |  | encryption/mcptt-client-id | shall be valid |
    And all that alice and bob have received is protected as configured

  @id:affiliation @topology:server @topology:participating
  Scenario: a NOTIFY of a user's affiliations → the user and group IDs are encrypted
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY where:
      |  | encryption/pidf          | shall be valid   |
      |  | pidf/@entity             | shall be {alice} |
      |  | pidf//affiliation/@group | shall be {fire}  |
    And all that alice has received is protected as configured

  @id:affiliation-to-owner @topology:participating
  Scenario: a PUBLISH to the owner of a group → the user, group and client IDs are encrypted
    Given a prearranged group "police" with member alice
    When alice affiliates to "police"
    Then the controlling function receives a PUBLISH where:
      |  | encryption/mcptt-info     | shall be valid             |
      |  | encryption/pidf           | shall be valid             |
      |  | pidf//affiliation/@client | shall be {alice client ID} |
    And all that the controlling function has received is protected as configured

  @id:functional-alias @topology:server @topology:participating @needs:functional-alias
  Scenario: a NOTIFY of a user's functional aliases → the user's ID and the alias are encrypted
    Given a functional alias "driver" for alice
    And alice has activated "driver"
    When alice subscribes to the functional aliases of alice
    Then alice receives a NOTIFY where:
      |  | encryption/pidf                          | shall be valid    |
      |  | pidf/@entity                             | shall be {alice}  |
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver} |
    And all that alice has received is protected as configured

  @id:conference @topology:server @topology:controlling @needs:conference-event
  Scenario: a NOTIFY of the conference state → the participants' IDs are encrypted
    Given alice calls "fire"
    And the call is set up with bob
    When alice subscribes to the conference events of "fire"
    Then alice receives a NOTIFY where:
      |  | encryption/conference-info         | shall be valid      |
      |  | conference-info/users/user/@entity | shall include {bob} |
    And all that alice has received is protected as configured
