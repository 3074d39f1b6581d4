@clause:6.3.3.2.3.1 @role:controlling @topology:controlling
Feature: The controlling function's provisional response
  A group call need have none, so a private call that rings provides it (11.1.1.4.2).

  @id:header-fields @needs:private-call @needs:manual-commencement @sip
  Scenario: a 180 names the controlling function and the session
    Given alice and bob are authorised
    And bob holds every INVITE
    When alice calls bob with:
      | Answer-Mode | Manual |
    And bob answers the INVITE with 180
    And alice receives 180
    Then that message has:
      | 2   | P-Asserted-Identity      | shall be {controlling PSI}                          |
      | 3   | Contact                  | shall be a SIP URI                                  |
      | 4 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 4 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 4 c | Contact;isfocus          | shall be present                                    |

  @id:reliable @needs:private-call @needs:manual-commencement @sip
  Scenario: a caller that requires 100rel gets its 180 reliably, or is refused
    The rules of SIP judge whether the 180 is reliable.

    Given alice and bob are authorised
    And bob answers every INVITE with 180
    When alice calls bob with:
      | Answer-Mode | Manual |
      | Require     | 100rel |
    Then alice receives 180 or 420 (RFC 3262 3)
