@clause:10.1.1.5.2.3 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:merges-calls=true
Feature: An ongoing prearranged call is merged into that of a temporary group
  Steps written "ACK n" are those that follow the ACK.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police" that is not formed yet

  @id:floor-idle
  Scenario: the call is merged at once
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 10) where:
      | 6                     | mcptt-called-party-id     | shall be {fire}                                     |
      | 6                     | floor-state               | shall be absent or floor-idle                       |
      | 7                     | sdp/audio                 | shall occur once                                    |
      | 6; 6.3.4.2.2.2 step 2 | Session-Expires;refresher | shall be uac                                        |
      | 6; 6.3.4.2.2.2 step 3 | Require                   | shall include timer                                 |
      | 6; 6.3.4.2.2.2 step 4 | P-Asserted-Identity       | shall be {non-controlling PSI}                      |
      | 6; 6.3.4.2.2.2 step 5 | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 6; 6.3.4.2.2.2 step 5 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6; 6.3.4.2.2.2 step 7 | Supported                 | shall include tdialog                               |
    And the controlling function receives no INFO (step ACK 1)
    And bob receives no BYE

  @id:floor-ssrc @needs:floor-control
  Scenario: the answer names an SSRC for floor control
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 10) where:
      | 7; 6.3.4.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:floor-taken @needs:floor-control
  Scenario: the speaker is announced, and then heard by the other groups
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    And alice has the floor
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 10) where:
      | 8; 6.3.4.2.2.2 step 8 | floor-state | shall be floor-taken |
    And the controlling function receives an INFO (step ACK 1 b) where:
      | 9; ACK 1 a | floor-request/user-id | shall be {alice} |
    And alice talks
    And the controlling function hears alice (step ACK 2)

  @id:floor-passes-to-controlling @needs:floor-control
  Scenario: floor requests are no longer decided here
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    And the controlling function invites "fire" to "incident" on behalf of dave
    And the call is set up
    When bob sends Floor Request
    Then the controlling function receives Floor Request (step ACK 2; 24380-6.5.2.3.3 step 1)
    And bob receives no Floor Granted (step ACK 2)

  @id:subscribes @needs:conference-event
  Scenario: where a member has subscribed, the function subscribes to the temporary group's events
    Given alice calls "fire"
    And the call is set up with bob
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives a SUBSCRIBE (step ACK 3) where:
      | ACK 3 | Event             | shall be conference |
      | ACK 3 | mcptt-request-uri | shall be {incident} |

  @id:no-speech-codec @sip
  Scenario: the MCPTT speech codec is not offered → 488
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | sdp/audio/codec | G726-32/8000 |
    Then the controlling function receives 488 (step 1)
    And bob receives no BYE (step 1)

  @id:accept-contact @sip
  Scenario Outline: Accept-Contact lacks a feature tag → 403
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | Accept-Contact | <value> |
    Then the controlling function receives 403 (step 2 <step>)
    And bob receives no BYE (step 2)

    Examples:
      | case     | value                                                                           | step |
      | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | a    |
      | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | b    |

  @id:no-mutual-aid @needs:aids-unknown-systems=false @sip
  Scenario: the inviting system has no mutual aid relationship → 403 warning 128
    Given alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | P-Asserted-Identity | <sip:controlling@unknown.example.net> |
    Then the controlling function receives 403 with warning "128 isfocus already assigned" (step 3)
    And bob receives no BYE (step 3)

  @id:emergency @needs:emergency-call @sip
  Scenario: the ongoing call is an emergency call → 403 warning 166
    Given alice may make emergency calls to "fire"
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    And "incident" is formed
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 403 with warning "166 constituent group is in an emergency call state" (step 2A)
    And bob receives no BYE (step 2A)

  @id:queue-passed-on @needs:floor-control @needs:floor-queueing
  Scenario: queued floor requests are passed on
    Given the entry of alice and bob in "fire" has:
      | user-priority | 3 |
    And alice calls "fire"
    And the call is set up with bob
    And "incident" is formed
    And alice has the floor with:
      | Floor Priority | 2 |
    And bob sends Floor Request with:
      | Floor Priority | 1 |
    And bob receives Floor Queue Position Info
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives Floor Request (step ACK 2; 24380-6.5.2.3.3 step 2 a) where:
      | 24380-6.5.2.3.3 step 2 a i     | Floor Priority              | shall be 1       |
      | 24380-6.5.2.3.3 step 2 a iii A | Queueing Capability         | shall be 1       |
      | 24380-6.5.2.3.3 step 2 a iii C | Floor Participant Reference | shall occur once |
