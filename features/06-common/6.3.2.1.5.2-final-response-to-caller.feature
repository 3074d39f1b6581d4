@clause:6.3.2.1.5.2 @role:participating
Feature: The participating function's 200 to the caller

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:header-fields
  Scenario: the 200 has the feature tags and the option tags
    When alice calls "fire"
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 3 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 3 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 c | Contact;isfocus          | shall be present                                    |
      | 4   | Supported                | shall include tdialog                               |
      | 5   | Supported                | shall include norefersub                            |

  @id:session-timer
  Scenario: a caller that names no refresher is made the refresher
    When alice calls "fire" with:
      | Session-Expires | 3600 |
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 1 | Require                   | shall include timer   |
      | 2 | Session-Expires           | shall be at least 90  |
      | 2 | Session-Expires           | shall be at most 3600 |
      | 2 | Session-Expires;refresher | shall be uac          |

  @id:chosen-refresher
  Scenario: a caller that offers to refresh stays the refresher
    When alice calls "fire" with:
      | Session-Expires;refresher | uac |
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 2 | Session-Expires;refresher | shall be uac |

  @id:short-interval @topology:server @malformed @sip
  Scenario: a session interval under 90 s may be refused, but is not lengthened beyond that
    A proxy on the way raises it to 90 s (RFC 4028 8.1).

    Given a prearranged group "police" with affiliated members carol and dave
    When alice calls "fire" with:
      | Session-Expires | 60 |
    Then alice receives a final response where:
      | 2; RFC 4028 9 | Session-Expires | shall be absent or 60 or 90 |
    When carol calls "police"
    And the call is set up with dave

  @id:refresh-by-update @sip
  Scenario: a server that allows UPDATE takes one as the caller's refresh, and the call goes on
    Given alice calls "fire"
    And alice receives 200 where:
      |  | Allow | shall include UPDATE |
    And bob receives an ACK
    When alice sends an UPDATE
    Then alice receives 200 (step 2; RFC 4028 9)
    And bob receives no BYE (RFC 4028 10)
    When alice sends a BYE
    Then bob receives a BYE (6.3.2.1.6 step 6; 6.3.8.1 step 2)

  @id:out-of-order @topology:server @sip
  Scenario: a re-INVITE with a lower sequence number than the INVITE's → 500, and the call goes on
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | CSeq | 0 INVITE |
    Then alice receives 500 (RFC 3261 12.2.2)
    And bob receives no BYE (RFC 3261 12.2.2)

  @id:refer-without-target @topology:server @malformed @sip
  Scenario: a REFER in the dialog of that 200 with no Refer-To is refused, whether or not the server takes REFER there
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends a REFER
    Then alice receives a refusal (RFC 3515 2.4.2; RFC 3261 8.2.1)

  @id:mcptt-info @topology:participating
  Scenario: mcptt-info is copied
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire}         |
      | mc-org                 | Example Rescue |
    When alice calls "fire"
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 7 | mcptt-calling-group-id | shall be {fire}         |
      | 7 | mc-org                 | shall be Example Rescue |
