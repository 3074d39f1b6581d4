@clause:16.2.3.2 @role:controlling @needs:regroup
Feature: The controlling function removes a regroup on request
  It refuses while the regroup is in an emergency. Otherwise it tells the functions that serve the groups or the users.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And the user profile of alice has:
      | allow-regroup | true |

  @id:unknown
  Scenario: a regroup that has been removed → 403 warning 163
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident"
    Then alice receives 200 (step 4)
    And bob receives a MESSAGE (step 6 h) where:
      | 6 e | regroup//regroup-action | shall be remove |
    When alice removes the regroup "incident"
    Then alice receives 403 with warning "163 the group identity indicated in the request does not exist" (step 3)
    And bob receives no MESSAGE (step 3)

  @id:not-a-removal @topology:controlling @sip
  Scenario Outline: a MESSAGE that <kind> removes nothing
    It is none of the requests of 6.3.1.3, so any answer will do.

    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident" with:
      | regroup//regroup-action | <action> |
    And alice receives a final response
    Then bob receives no MESSAGE (6.3.1.3) where:
      |  | regroup//regroup-action | shall be remove |
    When alice removes the regroup "incident"
    Then alice receives 200 (step 3; step 4)
    And bob receives a MESSAGE (step 6 h)

    Examples:
      | case         | kind                            | action  |
      | other-action | has another action              | suspend |
      | no-list      | creates with no groups or users | create  |

  @id:in-emergency @needs:emergency-call @sip
  Scenario: the regroup is in an emergency → 403 warning 169
    Given a regroup "incident" of bob and carol on "template"
    And bob may make emergency calls to "template"
    And the user profile of bob has:
      | allow-cancel-group-emergency | true |
    And alice creates the regroup "incident"
    And alice receives 200
    And bob makes an emergency call to "incident"
    And the call is set up with carol
    When alice removes the regroup "incident"
    Then alice receives 403 with warning "169 user not authorised to remove regroup in an emergency state" or "169 user is not authorised to remove regroup in an emergency state" (step 2 a)
    And bob receives no MESSAGE (step 2 a) where:
      |  | regroup//regroup-action | shall be remove |

  @id:emergency-over @needs:emergency-call @needs:group-state-cancellation
  Scenario: its emergency has been cancelled → 200
    Given a regroup "incident" of bob and carol on "template"
    And bob may make emergency calls to "template"
    And the user profile of bob has:
      | allow-cancel-group-emergency | true |
    And alice creates the regroup "incident"
    And alice receives 200
    And bob makes an emergency call to "incident"
    And the call is set up with carol
    When bob cancels the emergency
    And bob receives 200
    When alice removes the regroup "incident"
    Then alice receives 200 (step 2; step 4)
    And bob receives a MESSAGE (step 6 h) where:
      | 6 e | regroup//regroup-action | shall be remove |

  @id:groups-released
  Scenario: a group regroup → its groups can be called again
    Given a prearranged group "fire" with affiliated members bob and dave
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident"
    Then alice receives 200 (step 4)
    When bob calls "fire"
    Then dave receives an INVITE (step 5 a)

  @id:message-for-groups @topology:controlling
  Scenario: the MESSAGE to a non-controlling function
    Given a prearranged group "fire" with affiliated member bob
    And a partner's prearranged group "coast" with affiliated member erin
    And a regroup "incident" of "fire" and "coast" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident" with:
      | Reject-Contact | *;automata |
    Then the non-controlling function receives a MESSAGE (step 5 a viii; 16.2.3.1 step 6 b) where:
      | 5 a i; 5 a iv | Request-URI                                  | shall be {non-controlling PSI}         |
      | 5 a iii       | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 5 a iii       | Reject-Contact                               | shall include *;automata               |
      | 5 a v         | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 5 a vi        | regroup//regroup-action                      | shall be remove                        |
      | 5 a vi        | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                    |
      | 5 a vi        | regroup//preconfigured-group                 | shall be {template}                    |
      | 5 a vii       | P-Asserted-Identity                          | shall be {controlling PSI}             |

  @id:message-for-users @topology:controlling
  Scenario: the MESSAGE to a participating function
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident" with:
      | Reject-Contact | *;automata |
    Then bob receives a MESSAGE (step 6 h) where:
      | 6 c | Request-URI                                  | shall be {terminating PSI}             |
      | 6 b | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 6 b | Reject-Contact                               | shall include *;automata               |
      | 6 d | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 6 e | regroup//regroup-action                      | shall be remove                        |
      | 6 e | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                    |
      | 6 e | regroup//preconfigured-group                 | shall be {template}                    |
      | 6 f | regroup//user                                | shall consist of {bob}, {carol}        |
      | 6 g | P-Asserted-Identity                          | shall be {controlling PSI}             |

  @id:de-affiliated-user @topology:controlling
  Scenario: a user who has de-affiliated from a user regroup is not listed
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When carol de-affiliates from "incident"
    And carol receives 200
    When alice removes the regroup "incident"
    Then bob receives a MESSAGE (step 6 h) where:
      | 6 | regroup//user | shall consist of {bob} |
