@clause:16.2.2.3 @role:participating @needs:regroup
Feature: A client asks for a regroup to be removed
  The participating function checks the user's right, and passes the request on to the function that controls the
  regroup. Steps written "2xx" are those for that response, and "error" those for a refusal.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And a regroup "incident" of bob and carol on "template"
    And the user profile of alice has:
      | allow-regroup | true |
    And erin is registered but not authorised
    And the user profile of erin has:
      | allow-regroup | true |
    And alice creates the regroup "incident"
    And alice receives 200

  @id:authorised @topology:server
  Scenario: a user who may regroup → 200, and the members are told
    When alice removes the regroup "incident"
    Then alice receives 200 (step 3; step 2xx 4) where:
      | 2xx 3 | P-Asserted-Identity | shall be {participating PSI} |
    And bob receives a MESSAGE (step 6) where:
      | 5 d | regroup//regroup-action | shall be remove |

  @id:unknown-sender @sip
  Scenario: a client without service authorisation → a refusal
    When erin removes the regroup "incident"
    Then erin receives a refusal (step 2)
    And the controlling function receives no MESSAGE (step 2)
    And bob receives no MESSAGE (step 2)

  @id:not-authorised @sip
  Scenario: a user who may not regroup → 403 warning 161
    When dave removes the regroup "incident"
    Then dave receives 403 with warning "161 user not authorised to request removal of a regroup" (step 2; step 3)
    And the controlling function receives no MESSAGE (step 3)
    And bob receives no MESSAGE (step 3)

  @id:unknown-controlling-function @topology:server @needs:routes-unknown-groups=false @sip
  Scenario: a regroup that no known controlling function has → a refusal
    Step 4 names no answer, and a function that is asked all the same refuses by 16.2.3.2 step 3.

    When alice removes the regroup "incident" with:
      | regroup//mcptt-regroup-uri/mcptt-regroup-uri | sip:never-created@unknown.example.net |
      | regroup//preconfigured-group                 | sip:template@unknown.example.net      |
    Then alice receives a refusal (step 4)
    And bob receives no MESSAGE (step 4)
    When alice removes the regroup "incident"
    Then alice receives 200 (step 2xx 4)

  @id:forwarded @topology:participating
  Scenario: the MESSAGE to the controlling function
    When alice removes the regroup "incident" with:
      | Reject-Contact | *;automata |
    Then the controlling function receives a MESSAGE (step 6) where:
      | 4; 5 b | Request-URI                                  | shall be {controlling PSI}             |
      | 5 a    | Accept-Contact                               | shall include those in alice's MESSAGE |
      | 5 a    | Reject-Contact                               | shall include *;automata               |
      | 5 c    | mcptt-client-id                              | shall be as in alice's MESSAGE         |
      | 5 d    | regroup//regroup-action                      | shall be remove                        |
      | 5 d    | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}                    |
      | 5 d    | regroup//preconfigured-group                 | shall be {template}                    |
      | 5 e    | P-Asserted-Identity                          | shall be {participating PSI}           |

  @id:success-forwarded @topology:participating @sip
  Scenario Outline: the controlling function answers <case> → 200, with its warning
    Given the controlling function answers every MESSAGE with <case> and:
      | Warning | 399 partner.example.com "100 function not allowed due to maintenance" |
    When alice removes the regroup "incident"
    And the controlling function receives a MESSAGE
    Then alice receives 200 (step 2xx 4) where:
      | 2xx 2 | Warning             | shall include "100 function not allowed due to maintenance" |
      | 2xx 3 | P-Asserted-Identity | shall be {participating PSI}                                |

    Examples:
      | case |
      | 200  |
      | 202  |

  @id:refusal-forwarded @topology:participating @sip
  Scenario Outline: the controlling function answers <case> → the same, with its warning
    Given the controlling function answers every MESSAGE with <case> and:
      | Warning | 399 partner.example.com "<warning>" |
    When alice removes the regroup "incident"
    And the controlling function receives a MESSAGE
    Then alice receives <case> (step error 3) where:
      | error 2 | Warning | shall include "<warning>" |

    Examples:
      | case | warning                                                        |
      | 403  | 163 the group identity indicated in the request does not exist |
      | 500  | 100 function not allowed due to maintenance                    |
