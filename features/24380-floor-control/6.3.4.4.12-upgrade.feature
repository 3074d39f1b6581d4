@clause:24380-6.3.4.4.12 @role:controlling @needs:floor-control @needs:emergency-call
Feature: An implicit floor request with an upgrade, while the floor is taken

  @id:pre-empts
  Scenario: the talker is pre-empted
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives Floor Revoke (step 4) where:
      | 3 | Reject Cause | shall be 4 |
    And alice sends Floor Release
    And bob receives Floor Granted (step 5) where:
      | 24380-6.3.4.4.2 step 1 d | Floor Indicator | shall include emergency |

  @id:position @needs:floor-queueing
  Scenario: the user is told that the request heads the queue
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice has the floor
    When bob upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then bob receives Floor Queue Position Info (step 6) where:
      | 6 a | Queue Position Info | shall be 0 or 1 or 255  |
      | 6 b | Floor Indicator     | shall include emergency |
