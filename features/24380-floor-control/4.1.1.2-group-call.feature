@clause:24380-4.1.1.2 @role:controlling @needs:floor-control
Feature: A group call with floor control, from set-up to release
  An acceptance test of the whole call. In the server topology it runs from client to server, and in the controlling
  topology from server to server.

  @id:take-turns
  Scenario: three members take turns to talk, and leave one by one
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    When alice calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives 200 (10.1.1.4.2)
    And alice receives Floor Granted (24380-6.3.4.2.2 step 3 a i)

    When alice keeps talking
    And the call is set up with bob and carol
    When alice talks
    Then bob hears alice
    And carol hears alice

    When alice sends Floor Release
    Then alice receives Floor Idle
    And bob receives Floor Idle
    And carol receives Floor Idle

    When bob sends Floor Request
    Then bob receives Floor Granted
    And alice receives Floor Taken where:
      |  | Granted Party's Identity | shall be {bob} |
    And carol receives Floor Taken where:
      |  | Granted Party's Identity | shall be {bob} |
    And bob keeps talking
    And alice hears bob
    And carol hears bob

    When bob sends Floor Release
    Then carol receives Floor Idle

    When carol sends Floor Request
    Then carol receives Floor Granted
    And carol keeps talking
    And alice hears carol
    And bob hears carol

    When carol sends a BYE
    Then carol receives 200 (RFC 3261 15.1.2)
    And alice receives Floor Idle (24380-6.3.4.4.11 step 1)
    And bob receives Floor Idle (24380-6.3.4.4.11 step 1)

    When bob sends a BYE
    Then alice receives a BYE (6.3.8.1 step 2)
