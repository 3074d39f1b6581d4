@clause:6.3.2.1.5.1 @role:participating @needs:private-call @needs:manual-commencement
Feature: The participating function's provisional responses to the caller
  Only a private call obliges the server to pass one on, so the scenarios make one.

  @id:ringing-client @topology:server
  Scenario: the 180 that a ringing client causes has the feature tags
    Given alice is authorised
    And bob has set the answer mode to manual
    And bob holds every INVITE
    When alice calls bob with:
      | Answer-Mode | Manual |
    And bob answers the INVITE with 180
    Then alice receives 180 (11.1.1.3.1.1) where:
      | 1 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 1 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1 c | Contact;isfocus          | shall be present                                    |
      | 1 d | Contact                  | shall be a SIP URI                                  |
      | 2   | Supported                | shall include norefersub                            |

  @id:header-fields @topology:participating @needs:partner-controls-private-calls=true
  Scenario: the 180 has the feature tags and a session identity of the participating function
    Given alice is authorised
    And dave is in the partner system
    And the controlling function holds every INVITE
    When alice calls dave with:
      | Answer-Mode | Manual |
    And the controlling function answers the INVITE with 180
    Then alice receives 180 (11.1.1.3.1.1) where:
      | 1 a      | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 1 b      | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1 c      | Contact;isfocus          | shall be present                                    |
      | 1 d      | Contact                  | shall be a SIP URI                                  |
      | 1 d; 4.5 | Contact                  | shall not be as in the controlling function's 180   |
      | 2        | Supported                | shall include norefersub                            |

  @id:unreliable @topology:server
  Scenario: 100rel is not required of a client that does not support it
    Given alice and bob are authorised
    And bob holds every INVITE
    When alice calls bob with:
      | Answer-Mode | Manual |
      | Supported   | timer  |
    And bob answers the INVITE with 180
    Then alice receives 180 (11.1.1.3.1.1) where:
      | RFC 3262 3 | Require | shall not include 100rel |

  @id:reliable @topology:server @sip
  Scenario: a caller that requires 100rel gets its 180 reliably, or is refused
    The rules of SIP judge whether the 180 is reliable.

    Given alice and bob are authorised
    And bob answers every INVITE with 180
    When alice calls bob with:
      | Answer-Mode | Manual |
      | Require     | 100rel |
    Then alice receives 180 or 420 (RFC 3262 3)

  @id:mcptt-info @topology:participating @needs:partner-controls-private-calls=true @sip
  Scenario: mcptt-info is copied
    Given alice is authorised
    And dave is in the partner system
    And the controlling function holds every INVITE
    When alice calls dave with:
      | Answer-Mode | Manual |
    And the controlling function answers the INVITE with 180 and:
      | mcptt-called-party-id | {dave} |
    Then alice receives 180 (11.1.1.3.1.1) where:
      | 4 | mcptt-called-party-id | shall be {dave} |
