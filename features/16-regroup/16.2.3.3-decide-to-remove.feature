@clause:16.2.3.3 @role:controlling @needs:regroup @needs:removes-regroup-with-preconfigured-group=true
Feature: The controlling function removes a regroup of its own accord
  When it does so is its own affair. These scenarios apply where it does once the preconfigured group is gone.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And the user profile of alice has:
      | allow-regroup | true |

  @id:groups-told @topology:controlling @sip
  Scenario: a group regroup → a MESSAGE to the non-controlling function
    Given a prearranged group "fire" with affiliated member bob
    And a partner's prearranged group "coast" with affiliated member erin
    And a regroup "incident" of "fire" and "coast" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When the group document of "template" is deleted
    Then the non-controlling function receives a MESSAGE (step 1 a v) where:
      | 1 a i; 1 a iii          | Request-URI                                  | shall be {non-controlling PSI} |
      | 1 a ii; TS 24.229 5.7.3 | P-Asserted-Identity                          | shall be present               |
      | 1 a iv A                | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}            |
      | 1 a iv B                | regroup//regroup-action                      | shall be remove                |

  @id:users-told @topology:controlling
  Scenario: a user regroup → a MESSAGE to the participating function
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When the group document of "template" is deleted
    Then bob receives a MESSAGE (step 2 d) where:
      | 2 b                  | Request-URI                                  | shall be {terminating PSI}      |
      | 2 a; TS 24.229 5.7.3 | P-Asserted-Identity                          | shall be present                |
      | 2 c i                | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}             |
      | 2 c ii               | regroup//regroup-action                      | shall be remove                 |
      | 2 c iii              | regroup//user                                | shall consist of {bob}, {carol} |

  @id:clients-told @topology:server
  Scenario: a user regroup → its clients are told
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When the group document of "template" is deleted
    Then bob receives a MESSAGE (step 2 d) where:
      | 2 c i  | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |
      | 2 c ii | regroup//regroup-action                      | shall be remove     |
