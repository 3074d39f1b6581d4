@clause:6.3.3.1.5 @role:controlling
Feature: The controlling function's BYE
  A released call ends for everyone in it, however each came to be there.

  @id:every-participant
  Scenario: the caller, an invited member and one who joined all get a BYE
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the stopwatch starts
    And the call is set up with bob
    When carol calls "fire"
    And the call is set up
    And after {TNG3} bob receives a BYE
    Then alice receives a BYE (step 3; 10.1.1.4.4.2)
    And carol receives a BYE (step 3; 10.1.1.4.4.2)

  @id:invited-member
  Scenario: an invited member who is left alone gets a BYE
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob
    When alice sends a BYE
    Then bob receives a BYE (step 3; 10.1.1.4.4.2)
