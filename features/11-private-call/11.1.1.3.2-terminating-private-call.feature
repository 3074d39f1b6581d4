@clause:11.1.1.3.2 @role:participating @needs:private-call
Feature: The callee's participating function in a private or first-to-answer call
  It checks the invitation against the callee's profile and chooses the commencement mode.
  The invitation comes from a client in `server`, and from the controlling function in `participating`.

  Background:
    Given alice and carol are authorised

  @id:not-a-focus @topology:participating @needs:tells-sides-by-isfocus=false @sip
  Scenario: a Contact without isfocus → 403 warning 104
    Given bob is authorised
    When the controlling function invites bob on behalf of alice with:
      | Contact;isfocus | absent |
    Then the controlling function receives 403 with warning "104 isfocus not assigned" (step 2)
    And bob receives no INVITE (step 2)

  @id:no-binding @sip
  Scenario Outline: a callee with no binding → 404
    Given bob is registered but not authorised
    When <caller> <calls bob>
    Then <caller> receives 404 (step 5; step 7)
    And bob receives no INVITE (step 7)
    When <caller> <calls carol>
    And the call is set up with carol

    @topology:server
    Examples:
      | case   | caller | calls bob | calls carol |
      | client | alice  | calls bob | calls carol |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      | calls carol                      |
      | peer | the controlling function | invites bob on behalf of alice | invites carol on behalf of alice |

  @id:no-settings @needs:register-authorisation @sip
  Scenario Outline: a callee who has published no answer mode → 480 warning 146
    Given bob is not registered
    And bob registers with a valid token
    When <caller> <calls bob>
    Then <caller> receives 480 with warning "146 T-PF unable to determine the service settings for the called user" (step 7a)
    And bob receives no INVITE (step 7a)

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:no-settings-first-to-answer @needs:register-authorisation @needs:first-to-answer-call @topology:participating
  Scenario: a first-to-answer call needs no published answer mode
    Given bob is not registered
    And bob registers with a valid token
    When the controlling function invites bob on behalf of alice with:
      | session-type     | first-to-answer |
      | Priv-Answer-Mode | Manual          |
    Then bob receives an INVITE (step 7a) where:
      | 13 c | Priv-Answer-Mode | shall be Manual |

  @id:not-authorised @sip
  Scenario Outline: a callee who may not take part in private calls → 403 warning 127
    Given bob is authorised
    And the user profile of bob has:
      | allow-private-call-participation | false |
    When <caller> <calls bob>
    Then <caller> receives 403 with warning "127 user not authorised to be called in private call" (step 8)
    And bob receives no INVITE (step 8)

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:caller-not-listed @sip
  Scenario Outline: a caller outside the callee's list → 403 warning 159
    Given bob is authorised
    And the user profile of bob has:
      | IncomingPrivateCallList                     | {carol} |
      | allow-to-receive-private-call-from-any-user | false   |
    When <caller> <calls bob>
    Then <caller> receives 403 with warning "159 user not authorised to be called by this originating user" (step 9)
    And bob receives no INVITE (step 9)

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:caller-listed
  Scenario Outline: a caller in the callee's list gets through
    Given bob is authorised
    And the user profile of bob has:
      | IncomingPrivateCallList                     | {carol}, {alice} |
      | allow-to-receive-private-call-from-any-user | false            |
    When <caller> <calls bob>
    Then bob receives an INVITE (step 9 a) where:
      | 5 | Request-URI | shall be {bob IMPU} |
    And <caller> receives 200 (step 9 a)

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:any-caller
  Scenario Outline: a callee who takes calls from anyone is not held to the list
    Given bob is authorised
    And the user profile of bob has:
      | IncomingPrivateCallList                     | {carol} |
      | allow-to-receive-private-call-from-any-user | true    |
    When <caller> <calls bob>
    Then bob receives an INVITE (step 9 b)
    And <caller> receives 200 (step 9 b)

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:first-to-answer-not-listed @needs:first-to-answer-call @topology:participating
  Scenario: the callee's list does not apply to a first-to-answer call
    Given bob is authorised
    And the user profile of bob has:
      | IncomingPrivateCallList                     | {carol} |
      | allow-to-receive-private-call-from-any-user | false   |
    When the controlling function invites bob on behalf of alice with:
      | session-type     | first-to-answer |
      | Priv-Answer-Mode | Manual          |
    Then bob receives an INVITE (step 9)

  @id:automatic-requested @needs:manual-commencement
  Scenario Outline: Answer-Mode "Auto" → automatic commencement, whatever the callee has set
    Given bob is authorised
    And bob has set the answer mode to manual
    When <caller> <calls bob> with:
      | Answer-Mode | Auto |
    Then bob receives an INVITE (step 12 a) where:
      | 12 a | Answer-Mode | shall be Auto |

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:automatic-by-setting
  Scenario Outline: no Answer-Mode, and a callee set to automatic → automatic commencement
    Given bob is authorised
    When <caller> <calls bob> with:
      | Answer-Mode | absent |
    Then bob receives an INVITE (step 12 b) where:
      | 12 b | Answer-Mode | shall be Auto |

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:automatic-forced @topology:participating
  Scenario: Priv-Answer-Mode "Auto" → automatic commencement
    Given bob is authorised
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice with:
      | Priv-Answer-Mode | Auto |
    Then bob receives an INVITE (step 12 c) where:
      | 12 c | Priv-Answer-Mode | shall be Auto |
    And the controlling function receives 183 (step 12 c) where:
      | 12 c | P-Answer-State | shall be Unconfirmed |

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
      | 6.3.2.2.5.3 step 5   | P-Asserted-Identity       | shall be {participating PSI} or {terminating PSI}   |

  @id:floor-ssrc-in-session @topology:participating @needs:pre-established-session @needs:floor-control
  Scenario: that answer names an SSRC for floor control
    Given bob is authorised
    And bob has a pre-established session
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Auto |
    Then the controlling function receives 200 (step 12 a; 6.3.2.2.5.3 step 6) where:
      | 6.3.2.2.2.2 step 4 c | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:manual-requested @needs:manual-commencement
  Scenario Outline: Answer-Mode "Manual" → manual commencement, whatever the callee has set
    Given bob is authorised
    When <caller> <calls bob> with:
      | Answer-Mode | Manual |
    Then bob receives an INVITE (step 13 a) where:
      | 13 a | Answer-Mode | shall be Manual |

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:manual-by-setting @needs:manual-commencement
  Scenario Outline: no Answer-Mode, and a callee set to manual → manual commencement
    Given bob is authorised
    And bob has set the answer mode to manual
    When <caller> <calls bob> with:
      | Answer-Mode | absent |
    Then bob receives an INVITE (step 13 b) where:
      | 13 b | Answer-Mode | shall be Manual |

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  # Step 12 b holds here too. Neither procedure tells the client to answer by itself.
  @id:manual-forced @needs:first-to-answer-call @topology:participating
  Scenario: Priv-Answer-Mode "Manual" → a callee set to automatic is not told to answer by itself
    Given bob is authorised
    When the controlling function invites bob on behalf of alice with:
      | session-type     | first-to-answer |
      | Priv-Answer-Mode | Manual          |
    Then bob receives an INVITE (step 13 c) where:
      | 13 c | Answer-Mode      | shall not include Auto |
      | 13 c | Priv-Answer-Mode | should be Manual       |
