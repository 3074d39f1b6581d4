@clause:6.5 @role:participating @role:controlling
Feature: MIME bodies in a SIP message
  Several bodies travel as multipart/mixed with the SDP first, and a single body travels as itself.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:invite-to-member
  Scenario: the INVITE to a member is a closed multipart with the SDP first
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1   | Content-Type          | shall occur once              |
      | 1   | Content-Type          | shall be multipart/mixed      |
      | 1   | Content-Type;boundary | shall be present              |
      | 2   | body types            | shall include sdp, mcptt-info |
      | 2 b | body types            | shall not include no type     |
      | 3   | final boundary        | shall be present              |
      | 4   | first body            | shall be sdp                  |

  @id:invite-to-controlling @topology:participating
  Scenario: so is the INVITE to the controlling function
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 1   | Content-Type          | shall occur once              |
      | 1   | Content-Type          | shall be multipart/mixed      |
      | 1   | Content-Type;boundary | shall be present              |
      | 2   | body types            | shall include sdp, mcptt-info |
      | 2 b | body types            | shall not include no type     |
      | 3   | final boundary        | shall be present              |
      | 4   | first body            | shall be sdp                  |

  @id:answer
  Scenario: the SDP answer is the first or only body of the 200
    When alice calls "fire"
    Then alice receives 200 where:
      | 4 | first body | shall be sdp |

  @id:multipart-answer @topology:participating
  Scenario: a 200 with several bodies is read, and passed on with the SDP first
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire} |
    When alice calls "fire"
    Then alice receives 200 where:
      | 1 | Content-Type   | shall be multipart/mixed      |
      | 2 | body types     | shall include sdp, mcptt-info |
      | 3 | final boundary | shall be present              |
      | 4 | first body     | shall be sdp                  |

  @id:single-body
  Scenario: a single body is not wrapped in a multipart
    When alice subscribes to the affiliation in "fire"
    And alice receives 2xx
    Then alice receives no NOTIFY (step single body 1) where:
      |  | Content-Type | shall be multipart/mixed |
      |  | body types   | shall occur once         |
    And alice receives a NOTIFY where:
      | single body 2 | pidf/@entity | shall be present |

  @id:three-bodies
  Scenario: an INVITE with three bodies is served
    When alice calls "fire" with:
      | location-info                    | present      |
      | location-info/Report/@ReportType | NonEmergency |
    Then alice receives 200
    And bob receives an INVITE

  @id:any-order
  Scenario Outline: the order of the MCPTT bodies does not matter
    Given "fire" also has member carol
    When carol affiliates to "fire" with:
      | first body | <first> |
    Then carol receives 200
    And carol is affiliated to "fire"

    Examples:
      | case             | first      |
      | mcptt-info-first | mcptt-info |
      | pidf-first       | pidf       |
