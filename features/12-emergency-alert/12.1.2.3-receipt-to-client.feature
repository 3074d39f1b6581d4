@clause:12.1.2.3 @role:participating @needs:emergency-alert
Feature: The participating function passes on the receipt of an emergency notification

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:end-to-end @topology:server
  Scenario: the sender of an alert gets its receipt from the participating function
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then alice receives a MESSAGE (step 2; step 5) where:
      | 4 b | Request-URI         | shall be {alice IMPU}                             |
      | 4 c | alert-ind-rcvd      | shall be true                                     |
      | 4 d | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |

  @id:delivered @topology:participating
  Scenario Outline: the receipt for an <case> is copied to the user in mcptt-request-uri
    When the controlling function sends a MESSAGE to alice with:
      | Reject-Contact         | *;automata        |
      | <case>-ind             | false             |
      | <case>-ind-rcvd        | true              |
      | mcptt-client-id        | {alice client ID} |
      | mcptt-calling-group-id | {fire}            |
    Then alice receives a MESSAGE (step 2; step 5) where:
      | 4 a | Accept-Contact         | shall include those in the controlling function's MESSAGE |
      | 4 a | Reject-Contact         | shall include *;automata                                  |
      | 4 b | Request-URI            | shall be {alice IMPU}                                     |
      | 4 c | <case>-ind             | shall be false                                            |
      | 4 c | <case>-ind-rcvd        | shall be true                                             |
      | 4 c | mcptt-client-id        | shall be {alice client ID}                                |
      | 4 d | P-Asserted-Identity    | shall be {participating PSI} or {terminating PSI}         |
      | 4 c | mcptt-calling-group-id | shall be {fire}                                           |
    And the controlling function receives 2xx
    And bob receives no MESSAGE (step 2)

    Examples:
      | case  |
      | alert |

    @needs:emergency-call
    Examples:
      | case      |
      | emergency |

  @id:receipt-alone @topology:participating
  Scenario Outline: <case>-ind-rcvd makes a MESSAGE a receipt, even with no indication beside it
    When the controlling function sends a MESSAGE to alice with:
      | <case>-ind-rcvd | true |
    Then alice receives a MESSAGE (step 2; step 5) where:
      | 4 c | <case>-ind-rcvd | shall be true |

    Examples:
      | case  |
      | alert |

    @needs:emergency-call
    Examples:
      | case      |
      | emergency |

  @id:adhoc-elements @topology:participating @needs:adhoc-emergency
  Scenario: the elements of an ad hoc alert's receipt are copied too
    The clause takes only a MESSAGE with alert-ind-rcvd or emergency-ind-rcvd, so this one has the first as well.

    When the controlling function sends a MESSAGE to alice with:
      | alert-ind-rcvd       | true |
      | adhoc-alert-ind      | true |
      | adhoc-alert-ind-rcvd | true |
    Then alice receives a MESSAGE (step 2; step 5) where:
      | 4 c | adhoc-alert-ind      | shall be true |
      | 4 c | adhoc-alert-ind-rcvd | shall be true |

  @id:no-binding @topology:participating @sip
  Scenario: a user with no binding → 404
    Given "fire" also has member carol
    And carol is registered but not authorised
    When the controlling function sends a MESSAGE to carol with:
      | alert-ind      | true |
      | alert-ind-rcvd | true |
    Then the controlling function receives 404 (step 3)
    And carol receives no MESSAGE (step 3)
    When the controlling function sends a MESSAGE to alice with:
      | alert-ind      | true |
      | alert-ind-rcvd | true |
    And alice receives a MESSAGE
