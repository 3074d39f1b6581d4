@clause:17.3.2.2.2 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: An ad hoc call in a pre-established session
  The 200 asserts the identity of the client, by 6.3.2.2.5.3.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:answered @topology:participating
  Scenario: the participating function answers for the client
    Given bob has a pre-established session
    When the controlling function invites bob on behalf of alice in "rescue"
    And bob receives Connect
    Then the controlling function receives 200 (17.3.2.1.2 step 7; 6.3.2.2.5.3 step 6) where:
      | 6.3.2.2.4.2 step 1   | Require                        | shall include timer                                 |
      | 6.3.2.2.4.2 step 2   | Session-Expires;refresher      | shall be uas                                        |
      | 6.3.2.2.4.2 step 3 a | Contact;+g.3gpp.mcptt          | shall be present                                    |
      | 6.3.2.2.4.2 step 3 b | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6.3.2.2.4.2 step 4   | Supported                      | shall include tdialog                               |
      | 6.3.2.2.2.2 step 3 b | sdp/audio/codec                | shall include AMR-WB/16000                          |
      | 6.3.2.2.2.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                   |
      | 6.3.2.2.5.3 step 4   | P-Answer-State                 | shall be Unconfirmed                                |
      | 6.3.2.2.5.3 step 5   | P-Asserted-Identity            | shall be {bob IMPU}                                 |
