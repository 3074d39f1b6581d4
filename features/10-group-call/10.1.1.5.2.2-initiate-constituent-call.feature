@clause:10.1.1.5.2.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The controlling function invites a prearranged group that has no call
  Steps of the later lists are cited by what starts them.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:members-invited
  Scenario: the affiliated members are invited, and the first 200 is passed on
    Given "fire" also has member carol
    And alice and bob hold every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an INVITE (step 12)
    And bob receives an INVITE (step 12)
    And carol receives no INVITE (step 9)
    And the controlling function receives no final response (step waiting)
    When alice answers the INVITE with 200
    Then the controlling function receives 200 (step first 200 4) where:
      | first 200 2 | sdp/audio | shall occur once |

  @id:no-speech-codec @sip
  Scenario: the MCPTT speech codec is not offered → 488
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/audio/codec | G726-32/8000 |
    Then the controlling function receives 488 (step 2)
    And alice receives no INVITE (step 2)

  @id:accept-contact @sip
  Scenario Outline: Accept-Contact lacks a feature tag → 403
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | Accept-Contact | <value> |
    Then the controlling function receives 403 (step 3 <step>)
    And alice receives no INVITE (step 3)

    Examples:
      | case     | value                                                                           | step |
      | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | a    |
      | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | b    |

  @id:no-mutual-aid @needs:aids-unknown-systems=false @sip
  Scenario: the inviting system has no mutual aid relationship → 403 warning 128
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | P-Asserted-Identity | <sip:controlling@unknown.example.net> |
    Then the controlling function receives 403 with warning "128 isfocus already assigned" (step 4)
    And alice receives no INVITE (step 4)

  @id:no-document
  Scenario: the constituent group has no document → 404 warning 113
    Given a group "lost" with no group document
    When the controlling function invites "lost" to "incident" on behalf of dave
    Then the controlling function receives 404 with warning "113 group document does not exist" (step 6)

  @id:caller-is-no-member
  Scenario: the checks of an ordinary call are not made
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 without warning 148 (step 6; 6.3.5.2 step 4 a)
    And alice receives an INVITE (6.3.5.2 step 4 a)

  @id:required-member @sip
  Scenario: a required member is announced in a 183, and waited for
    Given the entry of bob in "fire" has:
      | on-network-required | present |
    And bob holds every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 183 (step 10) where:
      | 10                     | required                 | shall be true                                       |
      | 10; 6.3.4.2.2.1 step 2 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 10; 6.3.4.2.2.1 step 2 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 10; 6.3.4.2.2.1 step 3 | P-Asserted-Identity      | shall be {non-controlling PSI}                      |
      | 10; 6.3.4.2.2.1 step 4 | Supported                | shall include tdialog                               |
    And alice receives an ACK (10.1.1.5.1 step 200 1)
    And the controlling function receives no final response (step required members)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (step required members)

  @id:two-required-members
  Scenario: every required member is waited for, and another member's refusal changes nothing
    Given "fire" also has affiliated member carol
    And the entry of alice and bob in "fire" has:
      | on-network-required | present |
    And bob holds every INVITE
    And carol answers every INVITE with 486
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an ACK (10.1.1.5.1 step 200 1)
    And carol receives an ACK (10.1.1.5.1 step refusal 1)
    And the controlling function receives no final response (step required members)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (step required members)

  @id:required-member-refuses
  Scenario: a required member refuses, and the group does not proceed without one → no 200
    Given the entry of bob in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members | abandon |
    And bob holds every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    And alice receives an ACK
    And bob answers the INVITE with 486
    Then bob receives an ACK (10.1.1.5.1 step refusal 1)
    And the controlling function receives no 200 (step required members)

  @id:one-refuses
  Scenario: a refusal is not passed on while another member may still accept
    Given alice answers every INVITE with 486
    And bob holds every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then alice receives an ACK (10.1.1.5.1 step refusal 1)
    And the controlling function receives no final response (step all refuse)
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (step first 200 4)

  @id:first-18x
  Scenario Outline: a member's <case> → 183
    Step 11 lets the 183 come earlier.

    Given alice and bob answer every INVITE with <case>
    When the controlling function invites "fire" to "incident" on behalf of dave
    And alice receives an INVITE
    Then the controlling function receives 183 (step first 18x 2) where:
      | 10; 11 | required | shall be absent or false |

    Examples:
      | case |
      | 180  |
      | 183  |

  @id:unconfirmed @needs:media-buffering=false
  Scenario: a function that does not buffer does not accept on an unconfirmed answer
    Given alice and bob hold every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    And alice answers the INVITE with 183 and:
      | P-Answer-State | Unconfirmed |
    Then alice receives an INVITE (step 12)
    And the controlling function receives no final response (step unconfirmed)

  @id:all-refuse @sip
  Scenario Outline: when every member refuses, the response that RFC 3261 ranks first is passed on
    Given alice answers every INVITE with <alice>
    And bob answers every INVITE with <bob>
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives <best> (step all refuse 2; step all refuse 3)

    Examples:
      | case           | alice | bob | best |
      | global-failure | 486   | 603 | 603  |
      | lowest-class   | 500   | 486 | 486  |
      | unavailable    | 503   | 503 | 5xx  |

  @id:session-refresh @sip
  Scenario: the controlling function may refresh the session
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up with alice and bob
    When the controlling function sends a re-INVITE
    Then the controlling function receives 200 (RFC 4028 9) where:
      | RFC 3261 13.3.1.4 | sdp/audio | shall occur once |

  @id:cancelled
  Scenario: the controlling function gives up before any member has accepted
    Given alice and bob hold every INVITE
    And the controlling function invites "fire" to "incident" on behalf of dave
    And alice answers the INVITE with 180
    And the controlling function receives 183
    When the controlling function sends a CANCEL
    Then the controlling function receives 200 to the CANCEL (RFC 3261 9.2)
    And the controlling function should receive 487 to the INVITE (RFC 3261 9.2)

  @id:member-warning @needs:copies-member-warnings=true @sip
  Scenario: the warning of a member's refusal is in the 200 that another member's answer brings
    Given alice answers every INVITE with 480 and:
      | Warning | 399 peer.example.org "110 user declined the call invitation" |
    And bob holds every INVITE
    And the controlling function invites "fire" to "incident" on behalf of dave
    And alice receives an ACK
    When bob answers the INVITE with 200
    Then the controlling function receives 200 with warning "110 user declined the call invitation" (step first 200 1; 6.3.4.2.2.2 step 6) where:
      | 6.3.4.2.2.2 step 2   | Session-Expires;refresher | shall be uac                   |
      | 6.3.4.2.2.2 step 3   | Require                   | shall include timer            |
      | 6.3.4.2.2.2 step 4   | P-Asserted-Identity       | shall be {non-controlling PSI} |
      | 6.3.4.2.2.2 step 5 a | Contact;+g.3gpp.mcptt     | shall be present               |
      | 6.3.4.2.2.2 step 7   | Supported                 | shall include tdialog          |
      | 6.3.4.2.2.2 step 8   | mcptt-called-party-id     | shall be {fire}                |
      | first 200 2          | sdp/audio/codec           | shall include AMR-WB/16000     |
