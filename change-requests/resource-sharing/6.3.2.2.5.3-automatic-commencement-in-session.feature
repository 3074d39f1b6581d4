@clause:6.3.2.2.5.3 @role:participating @needs:pre-established-session
Feature: Automatic commencement in a pre-established session
  Only an emergency call replaces the session, and the 200 asserts the identity of the client.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:answered @topology:participating
  Scenario: the 200 says "Unconfirmed", and does not wait for the client
    Given bob has a pre-established session
    And bob does not acknowledge Connect
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (step 6) where:
      | 2; 6.3.2.2.4.2 step 1   | Require                  | shall include timer                                 |
      | 2; 6.3.2.2.4.2 step 2   | Session-Expires          | shall be present                                    |
      | 2; 6.3.2.2.4.2 step 3 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 2; 6.3.2.2.4.2 step 3 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 2; 6.3.2.2.4.2 step 4   | Supported                | shall include tdialog                               |
      | 3                       | sdp/audio/codec          | shall include AMR-WB/16000                          |
      | 4                       | P-Answer-State           | shall be Unconfirmed                                |
      | 5                       | P-Asserted-Identity      | shall be {bob IMPU}                                 |
    And bob receives Connect (step 7)
    And bob receives no re-INVITE (step 7)

  @id:imminent-peril @topology:participating @needs:imminent-peril-call
  Scenario: an imminent peril call goes into the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {imminent peril priority} |
      | imminentperil-ind | true                      |
    Then bob receives Connect (step 7)
    And bob receives no INVITE (step 1)

  @id:privileged @topology:participating
  Scenario: a call with Priv-Answer-Mode goes into the session
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Auto |
    Then bob receives Connect (step 7)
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
