@clause:10.1.1.4.5.1 @role:controlling
Feature: Rejoin a group call
  A member who has left comes back with an INVITE to the session identity.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:accepted
  Scenario: the member is in the same call again
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire"
    Then carol receives 200 (step 14) where:
      | 12 | sdp/audio/codec | shall include AMR-WB/16000 |
    And bob receives no INVITE
    When bob sends a BYE
    Then alice receives no BYE
    When alice sends a BYE
    Then carol receives a BYE

  @id:response @topology:controlling @sip
  Scenario: the 200 is that of 6.3.3.2.3.2, for the same session
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And alice receives 200 where:
      |  | Contact | is noted as {session} |
    When carol rejoins "fire"
    Then carol receives 200 (step 14) where:
      | 11                      | Contact                   | shall be {session}               |
      | 11                      | Contact;isfocus           | shall be present                 |
      | 11                      | P-Asserted-Identity       | shall be {controlling PSI}       |
      | 11                      | Session-Expires;refresher | shall be uac                     |
      | 11; 6.3.3.2.3.2 step 3  | Require                   | shall include timer              |
      | 11; 6.3.3.2.3.2 step 8  | Supported                 | shall include tdialog            |
      | 11; 6.3.3.2.3.2 step 9  | Supported                 | shall include norefersub         |
      | 11; 6.3.3.2.3.2 step 10 | Supported                 | shall include explicitsub, nosub |

  @id:floor-ssrc @topology:controlling @needs:floor-control
  Scenario: the answer names an SSRC for floor control
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire"
    Then carol receives 200 (step 14) where:
      | 12; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:call-has-ended @sip
  Scenario Outline: the call has ended → <outcome>
    A participating function may itself have forgotten the session, and no status is laid down for that.

    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And bob sends a BYE
    And alice receives a BYE
    When carol rejoins "fire"
    Then carol receives <outcome> (step 2)
    And alice receives no INVITE (step 2)

    @topology:controlling
    Examples:
      | case      | outcome |
      | from-peer | 404     |

    @topology:server
    Examples:
      | case        | outcome   |
      | from-client | a refusal |

  @id:released-by-server @topology:server @sip
  Scenario: nobody can rejoin a call that the server has released
    Given the group document of "fire" has:
      | on-network-maximum-duration | {TNG3} |
    And alice calls "fire"
    And the call is set up with bob and carol
    And after {TNG3} alice receives a BYE
    And bob receives a BYE
    And carol receives a BYE
    When bob rejoins "fire"
    Then bob receives a refusal (step 2)
    And alice receives no INVITE (step 2)

  @id:private-session @topology:controlling @needs:private-call
  Scenario: the session identity of a private call stands for no group call
    Given alice calls bob
    And alice receives 200 where:
      |  | Contact | is noted as {session} |
    When carol calls "fire" with:
      | Request-URI | {session} |
    Then carol receives a refusal (step 2)
    And alice receives no BYE (step 2)

  @id:no-speech-codec @sip
  Scenario: the MCPTT speech codec is not offered → 488
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire" with:
      | sdp/audio/codec | G726-32/8000 |
    Then carol receives 488 (step 3)

  @id:accept-contact @topology:controlling @sip
  Scenario Outline: Accept-Contact lacks a feature tag → 403
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire" with:
      | Accept-Contact | <value> |
    Then carol receives 403 (step <step>)

    Examples:
      | case     | value                                                                           | step |
      | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | 4 a  |
      | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | 4 b  |

  @id:not-authorised
  Scenario: no rule lets the member join → 403 warning 121
    Given the group document of "fire" has:
      | join-handling | false |
    And the group document of "fire" has a rule for alice and bob:
      | join-handling | true |
    And alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire"
    Then carol receives 403 with warning "121 user is not authorised to join the group call" (step 6)

  @id:not-affiliated @sip
  Scenario: the member has de-affiliated → 403 warning 120
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And carol de-affiliates from "fire"
    And carol is not affiliated to "fire"
    When carol rejoins "fire"
    Then carol receives 403 with warning "120 user is not affiliated to this group" (step 8)

  @id:last-place
  Scenario: the place that the member left is free
    Given the group document of "fire" has:
      | on-network-max-participant-count | 3 |
    And alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    When carol rejoins "fire"
    Then carol receives 200 (step 10)
    And alice receives no BYE (step 10)
    And bob receives no BYE (step 10)

  @id:full-call @sip
  Scenario: a member of higher priority has taken the place → 486 warning 122
    Given "fire" also has member dave
    And the group document of "fire" has:
      | on-network-max-participant-count | 3 |
    And the entry of alice, bob and dave in "fire" has:
      | user-priority | 3 |
    And the entry of carol in "fire" has:
      | user-priority | 1 |
    And dave answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And dave affiliates to "fire"
    And dave is affiliated to "fire"
    And 500ms pass
    And dave calls "fire"
    And the call is set up
    When carol rejoins "fire"
    Then carol receives 486 with warning "122 too many participants" (step 10 b)
    And dave receives no BYE (step 10 b)

  @id:displaces @needs:displaces-lower-priority=true
  Scenario: by local policy, the place is taken back from a member of lower priority
    Given "fire" also has member dave
    And the group document of "fire" has:
      | on-network-max-participant-count | 3 |
    And the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |
    And the entry of dave in "fire" has:
      | user-priority | 1 |
    And dave answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And dave affiliates to "fire"
    And dave is affiliated to "fire"
    And 500ms pass
    And dave calls "fire"
    And the call is set up
    When carol rejoins "fire"
    Then carol receives 200 (step 10 a)
    And dave receives a BYE (step 10 a; 10.1.1.4.4.3)
    And alice receives no BYE (step 10 a)
    And bob receives no BYE (step 10 a)

  @id:notified @needs:conference-event
  Scenario: subscribers to the conference events learn who came back
    RFC 4575 3.9 recommends five seconds between notifications, so that much passes first.

    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol sends a BYE
    And carol receives 200
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY where:
      |  | Event | shall be conference |
    And 5s pass
    When carol rejoins "fire"
    And the call is set up
    Then alice receives a NOTIFY (step 16) where:
      | 15 | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |
