@clause:24380-6.3.4.4.5 @role:controlling @needs:floor-control
Feature: Speech of the talker

  @id:forwarded
  Scenario: it goes to every other participant, and not back
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of carol in "fire" has:
      | on-network-recvonly | present |
    And alice calls "fire"
    And the call is set up with bob and carol
    And bob has the floor
    When bob talks
    Then alice hears bob (step 4)
    And carol hears bob (step 4)
    And bob does not hear bob (24380-6.3.5.5.8)

  @id:payload-type @topology:controlling @sip
  Scenario: a member who has answered with another payload type gets it with that one
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob answers every INVITE with 200 and:
      | sdp/audio/payload-type | 117 |
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When alice talks
    Then bob hears alice (step 4; RFC 3264 5.1)

  @id:other-call
  Scenario: it stays in its own call
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And alice calls "fire"
    And the call is set up with bob
    And carol calls "police"
    And the call is set up with dave
    And alice has the floor
    When carol sends Floor Request
    Then carol receives Floor Granted (24380-6.3.4.1)
    And alice talks
    And bob hears alice (step 4)
    And dave does not hear alice (24380-6.3.4.1)
