@clause:17.3.2.2.2 @role:participating @needs:adhoc-call @needs:pre-established-session
Feature: An invitation to an ad hoc group call for a user with a pre-established session

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:connected @topology:participating @sip
  Scenario: the session carries the call
    A server's own offer may differ from the session's, and then the invitation is on demand (6.3.2.2.5.1).

    Given bob has a pre-established session
    When alice calls "rescue"
    Then bob receives Connect (17.3.2.2.2; 17.3.2.1.2 step 7)
    And bob receives no INVITE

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
      | 6.3.2.2.5.3 step 5   | P-Asserted-Identity            | shall be {participating PSI} or {terminating PSI}   |

  @id:may-not-take-part @sip
  Scenario: a session does not replace the right to take part
    Given the user profile of bob has:
      | allow-adhoc-group-call-participation | false |
    And bob has a pre-established session
    When alice calls "rescue"
    Then carol receives an INVITE
    And bob receives no Connect (17.3.2.2.2; 17.3.2.1.2 step 6)
    And bob receives no INVITE (17.3.2.2.2; 17.3.2.1.2 step 6)
