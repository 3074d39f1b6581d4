@clause:6.3.3.1.12 @role:controlling @needs:emergency-alert
Feature: What a request says about an emergency alert
  It has the indicator, the organisation of the user who raised the alert, and the location that came with it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | MissionCriticalOrganization      | County Fire |
      | allow-location-info-when-talking | true        |
    And the user profile of bob has:
      | MissionCriticalOrganization | City Ambulance |

  @id:message
  Scenario: in the MESSAGE for an alert
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE where:
      | 1         | alert-ind                           | shall be true                  |
      | 2; step 3 | mc-org                              | shall be County Fire           |
      | 4         | location-info//longitude/threebytes | shall be as in alice's MESSAGE |
      | 4         | location-info//latitude/threebytes  | shall be as in alice's MESSAGE |

  @id:invite @needs:emergency-call
  Scenario: in the INVITE to an emergency call
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind     | true    |
      | location-info | present |
    Then bob receives an INVITE where:
      | 1         | alert-ind                           | shall be true                 |
      | 2; step 3 | mc-org                              | shall be County Fire          |
      | 4         | location-info//longitude/threebytes | shall be as in alice's INVITE |
      | 4         | location-info//latitude/threebytes  | shall be as in alice's INVITE |

  @id:re-invite @needs:emergency-call
  Scenario: in the re-INVITE for an upgrade of another user's call
    Given alice may make emergency calls to "fire"
    And bob calls "fire"
    And the call is set up with alice
    When alice upgrades the call to an emergency call with:
      | alert-ind     | true    |
      | location-info | present |
    Then bob receives a re-INVITE where:
      | 1         | alert-ind                           | shall be true                    |
      | 2; step 3 | mc-org                              | shall be County Fire             |
      | 4         | location-info//longitude/threebytes | shall be as in alice's re-INVITE |
      | 4         | location-info//latitude/threebytes  | shall be as in alice's re-INVITE |

  @id:organisation-from-profile @needs:emergency-call
  Scenario: the organisation is that of the profile, whatever the request claims
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind     | true         |
      | mc-org        | Harbour Crew |
      | location-info | present      |
    Then bob receives an INVITE where:
      | 2 | mc-org | shall be County Fire |

  @id:without-location @needs:emergency-call
  Scenario: an alert without a location is still passed on
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind | true |
    Then bob receives an INVITE (step 4) where:
      | 1 | alert-ind | shall be true        |
      | 3 | mc-org    | shall be County Fire |
