@clause:16.2.2.2 @role:participating @needs:regroup
Feature: A client asks for a group regroup
  The participating function checks the user's right, and passes the request on to the function that controls the
  preconfigured group (F.7.3). Steps written "2xx" are those for that response, and "error" those for a refusal.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And the user profile of alice has:
      | allow-regroup | true |

  @id:authorised @topology:server @sip
  Scenario: a user who may regroup → 200, and the members are told
    When alice creates the regroup "incident"
    Then alice receives 200 (step 3)
    And bob receives a MESSAGE (step 6) where:
      | 5 d | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident} |

  @id:not-authorised @sip
  Scenario Outline: allow-regroup is <case> → 403 warning 160
    Given the user profile of dave has:
      | allow-regroup | <case> |
    When dave creates the regroup "incident"
    Then dave receives 403 with warning "160 user not authorised to request creation of a regroup" (step 2; step 3)
    And the controlling function receives no MESSAGE (step 3)
    And bob receives no MESSAGE (step 3)

    Examples:
      | case   |
      | false  |
      | absent |

  @id:unknown-sender @sip
  Scenario: a client without service authorisation → a refusal
    Given erin is registered but not authorised
    And the user profile of erin has:
      | allow-regroup | true |
    When erin creates the regroup "incident"
    Then erin receives a refusal (step 2)
    And the controlling function receives no MESSAGE (step 2)
    And bob receives no MESSAGE (step 2)

  @id:forwarded @topology:participating
  Scenario: the MESSAGE to the controlling function
    When alice creates the regroup "incident" with:
      | Reject-Contact | *;automata |
    Then the controlling function receives a MESSAGE (step 6) where:
      | 4; 5 b | Request-URI                                  | shall be {controlling PSI}             |
      | 5 a    | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 5 a    | Reject-Contact                               | shall include *;automata               |
      | 5 c    | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 5 d    | regroup//regroup-action                      | shall be create                        |
      | 5 d    | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                    |
      | 5 d    | regroup//preconfigured-group                 | shall be {template}                    |
      | 5 d    | regroup//group                               | shall consist of {fire}, {police}      |
      | 5 e    | P-Asserted-Identity                          | shall be {participating PSI}           |

  @id:success-forwarded @topology:participating
  Scenario Outline: the controlling function answers <case> → 200
    Given the controlling function answers every MESSAGE with <case>
    When alice creates the regroup "incident"
    And the controlling function receives a MESSAGE
    Then alice receives 200 (step 2xx)

    Examples:
      | case |
      | 200  |
      | 202  |

  @id:refusal-forwarded @topology:participating @sip
  Scenario Outline: the controlling function answers <case> → the same, with its warning
    Given the controlling function answers every MESSAGE with <case> and:
      | Warning | 399 partner.example.com "<warning>" |
    When alice creates the regroup "incident"
    And the controlling function receives a MESSAGE
    Then alice receives <case> (step error 3) where:
      | error 2 | Warning | shall include "<warning>" |

    Examples:
      | case | warning                                     |
      | 403  | 165 group ID for regroup already in use     |
      | 500  | 100 function not allowed due to maintenance |
