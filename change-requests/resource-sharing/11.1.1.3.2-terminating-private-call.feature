@clause:11.1.1.3.2 @role:participating @needs:private-call
Feature: A private call in a pre-established session
  The 200 asserts the identity of the client, by 6.3.2.2.5.3.

  Background:
    Given alice and carol are authorised

  @id:automatic-in-session @topology:participating @needs:pre-established-session @sip
  Scenario: automatic commencement in a pre-established session → the participating function answers for the client
    Given bob is authorised
    And bob has a pre-established session
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode     | Auto |
      | Session-Expires | 3600 |
    Then the controlling function receives 200 (step 12 a; 6.3.2.2.5.3 step 6) where:
      | 6.3.2.2.4.2 step 1   | Require                   | shall include timer                                 |
      | 6.3.2.2.4.2 step 2   | Session-Expires;refresher | shall be uas                                        |
      | 6.3.2.2.4.2 step 3 a | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 6.3.2.2.4.2 step 3 b | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6.3.2.2.4.2 step 4   | Supported                 | shall include tdialog                               |
      | 6.3.2.2.5.3 step 3   | sdp/audio/codec           | shall include AMR-WB/16000                          |
      | 6.3.2.2.5.3 step 4   | P-Answer-State            | shall be Unconfirmed                                |
      | 6.3.2.2.5.3 step 5   | P-Asserted-Identity       | shall be {bob IMPU}                                 |
