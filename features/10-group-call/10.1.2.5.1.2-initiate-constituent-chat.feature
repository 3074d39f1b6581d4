@clause:10.1.2.5.1.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: The controlling function invites a chat group that has no call

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:accepted
  Scenario: it is accepted at once
    Given alice and bob hold every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 9) where:
      | 6                     | P-Asserted-Identity       | shall be {non-controlling PSI}                      |
      | 6                     | mcptt-called-party-id     | shall be {fire}                                     |
      | 7                     | sdp/audio                 | shall occur once                                    |
      | 6; 6.3.4.2.2.2 step 2 | Session-Expires;refresher | shall be uac                                        |
      | 6; 6.3.4.2.2.2 step 3 | Require                   | shall include timer                                 |
      | 6; 6.3.4.2.2.2 step 5 | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 6; 6.3.4.2.2.2 step 5 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6; 6.3.4.2.2.2 step 7 | Supported                 | shall include tdialog                               |

  @id:floor-ssrc @needs:floor-control
  Scenario: the answer names an SSRC for floor control
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 9) where:
      | 7; 6.3.4.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:media @needs:floor-control
  Scenario: members who join hear the other groups
    Given the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And bob calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When the controlling function sends Floor Taken with:
      | Granted Party's Identity | {dave} |
    And the controlling function talks
    Then bob hears the controlling function (step 8)

  @id:no-speech-codec @sip
  Scenario: the MCPTT speech codec is not offered → 488
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/audio/codec | G726-32/8000 |
    Then the controlling function receives 488 (step 2)

  @id:accept-contact @sip
  Scenario Outline: Accept-Contact lacks a feature tag → 403
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | Accept-Contact | <value> |
    Then the controlling function receives 403 (step 3 <step>)

    Examples:
      | case     | value                                                                           | step |
      | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | a    |
      | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | b    |

  @id:no-mutual-aid @needs:aids-unknown-systems=false @sip
  Scenario: the inviting system has no mutual aid relationship → 403 warning 128
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | P-Asserted-Identity | <sip:controlling@unknown.example.net> |
    Then the controlling function receives 403 with warning "128 isfocus already assigned" (step 4)
