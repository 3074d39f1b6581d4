@clause:6.3.2.2.6.3 @role:participating @needs:pre-established-session @needs:manual-commencement
Feature: Manual commencement in a pre-established session
  Only an emergency call replaces the session, and each response asserts the identity that the client's did.
  The IMS core asserts none within a dialog, so the scenarios put one into the client's response.
  "180 n", "183 n" and "200 n" are the steps for that response.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And bob has set the answer mode to manual

  @id:ringing @topology:participating @needs:private-call
  Scenario: the client's 180 is passed on
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Manual |
    And bob answers the re-INVITE with 180 and:
      | P-Asserted-Identity | <{bob IMPU}> |
    Then the controlling function receives 180 (step 180 3) where:
      | 180 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 180 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 180 2 | P-Asserted-Identity      | shall be {bob IMPU}                                 |

  @id:session-progress @topology:participating
  Scenario: the client's 183 is passed on
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the re-INVITE with 183 and:
      | P-Asserted-Identity | <{bob IMPU}> |
      | P-Answer-State      | Unconfirmed  |
    Then the controlling function receives 183 (step 183 4) where:
      | 183 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 183 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 183 2 | P-Asserted-Identity      | shall be {bob IMPU}                                 |
      | 183 3 | P-Answer-State           | shall be Unconfirmed                                |

  @id:answered @topology:participating
  Scenario: the 200 and Connect wait for the user's answer
    Given bob has a pre-established session
    And bob holds every re-INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives a re-INVITE
    Then the controlling function receives no final response (step 200 6)
    And bob receives no Connect (step 200 5)
    When bob answers the re-INVITE with 200 and:
      | P-Asserted-Identity | <{bob IMPU}> |
    Then the controlling function receives 200 (step 200 6) where:
      | 200 2 | Require               | shall include timer          |
      | 200 2 | Contact;+g.3gpp.mcptt | shall be present             |
      | 200 2 | Supported             | shall include tdialog        |
      | 200 3 | P-Asserted-Identity   | shall be {bob IMPU}          |
      | 200 4 | sdp/audio/codec       | shall include AMR-WB/16000   |
      | 200 4 | sdp/control/endpoint  | shall occur once             |
      | 200 4 | sdp/control/endpoint  | shall not be as in bob's 200 |
    And bob receives Connect (step 200 5)

  @id:imminent-peril @topology:participating @needs:imminent-peril-call
  Scenario: an imminent peril call → a re-INVITE in the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {imminent peril priority} |
      | imminentperil-ind | true                      |
    Then bob receives a re-INVITE (step 5) where:
      | 3 | imminentperil-ind | shall be true |
    And bob receives no INVITE (step 1)

  @id:privileged @topology:participating
  Scenario: Priv-Answer-Mode → a re-INVITE in the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Manual |
    Then bob receives a re-INVITE (step 5)
    And bob receives no INVITE (step 1)

  @id:resource-share @topology:participating @needs:sharing-by-core=true @needs:emergency-call
  Scenario: the INVITE that replaces the session has its sharing keys
    Given bob establishes a pre-established session
    And bob receives 200 where:
      |  | Resource-Share/keys | is noted as {keys} |
    And the connectivity checks of bob succeed
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {emergency priority} |
      | emergency-ind     | true                 |
      | alert-ind         | false                |
    Then bob receives an INVITE (step 1 a) where:
      | 1 a iii A | Resource-Share                | shall be media-sharing    |
      | 1 a iii B | Resource-Share/origin         | shall be session-receiver |
      | 1 a iii C | Resource-Share;timestamp      | shall be present          |
      | 1 a iii D | Resource-Share/keys           | shall be {keys}           |
      | 1 a iii D | Resource-Share/directionality | shall occur 2 times       |
      | 1 a iii D | Resource-Share/directionality | shall be UL-DL            |
