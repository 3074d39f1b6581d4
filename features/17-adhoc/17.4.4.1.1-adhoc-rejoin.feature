@clause:17.4.4.1.1 @role:controlling @needs:adhoc-call
Feature: Rejoin an ad hoc group call
  A user who was invited, and so is affiliated, comes back with an INVITE to the session identity.

  Rule: A call by a list

    Background:
      Given an ad hoc group "rescue" of alice, bob and carol
      And alice calls "rescue"
      And the call is set up with bob and carol
      And alice receives 200 where:
        |  | Contact | is noted as {session} |
      When carol sends a BYE
      And carol receives 200

    @id:accepted
    Scenario: the user is in the same call again
      When carol rejoins "rescue"
      Then carol receives 200 (step 12; 17.4.2.2 step 16) where:
        | 10 | sdp/audio/codec | shall include AMR-WB/16000 |
      And bob receives no INVITE
      When bob sends a BYE
      Then alice receives no BYE
      When alice sends a BYE
      Then carol receives a BYE

    @id:response @topology:controlling
    Scenario: the 200 is that of 6.3.3.2.3.2, for the same session
      When carol rejoins "rescue"
      Then carol receives 200 (step 12) where:
        | 9 | Contact                   | shall be {session}                                    |
        | 9 | Contact;isfocus           | shall be present                                      |
        | 9 | Contact;+g.3gpp.mcptt     | shall be present                                      |
        | 9 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt   |
        | 9 | P-Asserted-Identity       | shall be {controlling PSI}                            |
        | 9 | Require                   | shall include timer                                   |
        | 9 | Session-Expires;refresher | shall be uac                                          |
        | 9 | Supported                 | shall include tdialog, norefersub, explicitsub, nosub |

    @id:floor-ssrc @topology:controlling @needs:floor-control
    Scenario: the answer's control channel has an SSRC
      When carol rejoins "rescue"
      Then carol receives 200 (step 12) where:
        | 10; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

    @id:speech @needs:floor-control
    Scenario: the user hears the others again
      Given carol rejoins "rescue"
      And the call is set up
      And bob has the floor
      When bob talks
      Then carol hears bob (step 11)

    @id:call-has-ended @sip
    Scenario Outline: the call has ended → <outcome>
      A participating function may itself have forgotten the session, and no status is laid down for that.

      Given bob sends a BYE
      And alice receives a BYE
      When carol rejoins "rescue"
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

    @id:no-speech-codec @topology:controlling @sip
    Scenario: the MCPTT speech codec is not offered → 488
      When carol rejoins "rescue" with:
        | sdp/audio/codec | L16/8000 |
      Then carol receives 488 (step 3)

    @id:accept-contact @topology:controlling @sip
    Scenario Outline: Accept-Contact lacks a feature tag → 403
      When carol rejoins "rescue" with:
        | Accept-Contact | <value> |
      Then carol receives 403 (step <step>)

      Examples:
        | case     | value                                                                           | step |
        | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | 4 a  |
        | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | 4 b  |

  Rule: Who may come back

    @id:never-invited @topology:controlling
    Scenario: a user who was never invited → 403 warning 120
      Given an ad hoc group "rescue" of alice, bob and carol
      And an ad hoc group "reserve" of dave
      And alice calls "rescue"
      And the call is set up with bob and carol
      When carol sends a BYE
      And carol receives 200
      When carol rejoins "rescue" with:
        | mcptt-calling-user-id | {dave}           |
        | mcptt-client-id       | {dave client ID} |
      Then carol receives 403 with warning "120 user is not affiliated to this group" (step 5; step 8)

    @id:removed @sip
    Scenario Outline: a user who was removed from the call is refused
      Given an ad hoc group "rescue" of alice, bob and carol
      And the user profile of alice has:
        | allow-to-modify-adhoc-group-call-participants-info | true |
      And alice calls "rescue"
      And the call is set up with bob and carol
      And alice removes carol from the call
      And carol receives a BYE
      When carol rejoins "rescue"
      Then carol receives <outcome> (step 8; 17.4.5.1.1 step 8)

      @topology:controlling
      Examples:
        | case      | outcome                                                     |
        | from-peer | 403 with warning "120 user is not affiliated to this group" |

      @topology:server
      Examples:
        | case        | outcome   |
        | from-client | a refusal |

    @id:criteria @needs:adhoc-criteria-groups=true @sip
    Scenario: a user may come back only while it meets the criteria; after that → 403 warning 188
      Given a prearranged group "fire" with affiliated members bob and carol
      And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
      And alice calls "rescue"
      And the call is set up with bob and carol
      When carol sends a BYE
      And carol receives 200
      When carol rejoins "rescue"
      Then carol receives 200 (step 7)
      When carol sends a BYE
      And carol receives 200
      And carol de-affiliates from "fire"
      And carol is not affiliated to "fire"
      And carol rejoins "rescue"
      Then carol receives 403 with warning "188 user is not allowed to participate in adhoc group call" (step 7)

  Rule: Before an invitation is answered

    @id:invitations-cross @topology:controlling
    Scenario: an invited user who calls the session is let in
      Given an ad hoc group "rescue" of alice, bob and carol
      And carol holds every INVITE
      And alice calls "rescue"
      And the call is set up with bob
      And carol receives an INVITE
      When carol rejoins "rescue"
      Then carol receives 200 (step 12; 17.4.2.2 step 16)
      And alice receives no BYE (step 12)
