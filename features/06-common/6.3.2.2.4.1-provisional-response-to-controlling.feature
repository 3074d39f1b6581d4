@clause:6.3.2.2.4.1 @role:participating @topology:participating
Feature: The participating function's provisional responses to the controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob holds every INVITE

  @id:contact
  Scenario: the 183 has the feature tags
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 183 (6.3.2.2.5.2 step 1 a) where:
      | 1 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 1 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:mcptt-info @needs:manual-commencement @sip
  Scenario: mcptt-info in the client's response is copied
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the INVITE with 183 and:
      | mcptt-called-party-id | {bob} |
    Then the controlling function receives 183 (6.3.2.2.6.2 step 183 4) where:
      | 2 | mcptt-called-party-id | shall be {bob} |

  @id:unreliable
  Scenario: 100rel is not required of a controlling function that does not support it
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Supported | timer |
    Then the controlling function receives 183 (6.3.2.2.5.2 step 1 a) where:
      | 3; RFC 3262 3 | Require | shall not include 100rel |

  @id:reliable @sip
  Scenario: a controlling function that requires 100rel gets the 183 reliably, and then the 200
    The server may answer 420 instead, so the 183 is a precondition.

    When the controlling function invites bob on behalf of alice in "fire" with:
      | Require | 100rel |
    And the controlling function receives 183
    Then that message has:
      | RFC 3262 3 | Require | shall include 100rel |
      | RFC 3262 3 | RSeq    | shall be a number    |
    And the controlling function receives 200 to the PRACK (6.3.2.2.5.2)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 to the INVITE (6.3.2.2.5.2 step 200 5) where:
      | 6.3.2.2.4.2 step 1 | Require | shall include timer |
