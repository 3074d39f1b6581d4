@clause:17.4.5.1.1 @role:controlling @needs:adhoc-call
Feature: The controlling function changes the participants of an ad hoc group call
  TS 24.484 names the right that step 3 asks for allow-to-modify-adhoc-group-call-participants-info.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol
    And an ad hoc group "reserve" of dave and erin
    And the user profile of alice and bob has:
      | allow-to-modify-adhoc-group-call-participants-info | true |

  @id:add @sip
  Scenario Outline: the <case> user has others invited to the same group
    Given alice calls "rescue"
    And the call is set up with bob and carol
    And carol receives an INVITE where:
      |  | mcptt-calling-group-id | is noted as {group} |
    When <user> adds dave and erin to the call
    Then <user> receives 200 (step 9; step 15)
    And dave receives an INVITE (step 5 a; step 6) where:
      | 6; 17.4.2.1.1 step 1   | session-type           | shall be adhoc             |
      | 6; 17.4.2.1.1 step 4 a | mcptt-request-uri      | shall be {dave}            |
      | 6; 17.4.2.1.1 step 4 b | mcptt-calling-group-id | shall be {group}           |
      | 6; 17.4.2.1.1 step 5   | sdp/audio/codec        | shall include AMR-WB/16000 |
    And erin receives an INVITE (step 5 a; step 6)
    And carol receives no INVITE (step 5 a)
    And carol receives no BYE (step 5 b)

    Examples:
      | case    | user  |
      | calling | alice |
      | invited | bob   |

  @id:added-user-rejoins
  Scenario: an added user is affiliated, and so can leave and come back
    Given alice calls "rescue"
    And the call is set up with bob and carol
    And alice adds dave to the call
    And the call is set up with dave
    And dave sends a BYE
    And dave receives 200
    When dave rejoins "rescue"
    Then dave receives 200 (step 8)

  @id:remove
  Scenario: the user with method BYE is removed, and nobody else
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice removes carol from the call
    Then alice receives 200 (step 9; step 15)
    And carol receives a BYE (step 5 b; step 7)
    And bob receives no BYE (step 5 b)
    And carol receives no INVITE (step 5 a)

  @id:remove-all-others
  Scenario: the call is released when a removal leaves one participant
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice removes bob and carol from the call
    Then bob receives a BYE (step 5 b; step 7)
    And carol receives a BYE (step 5 b; step 7)
    And alice receives a BYE (6.3.8.1 step 2)

  @id:priority-kept @needs:adhoc-emergency @assumed
  Scenario Outline: a change of the participants does not end an <priority>
    Given the user profile of alice has:
      | allow-<case>-adhoc-group-call | true |
    And alice makes an <priority> call to "rescue"
    And the call is set up with bob and carol
    When alice adds dave to the call
    Then dave receives an INVITE (step 6)
    And bob receives no re-INVITE (step 5) where:
      |  | Resource-Priority | shall be {normal priority} |

    Examples:
      | case           | priority       |
      | emergency      | emergency      |
      | imminent-peril | imminent peril |

  @id:response @topology:controlling
  Scenario: the 200 comes from the focus
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice adds dave to the call
    Then alice receives 200 (step 15) where:
      | 10   | sdp/audio/codec          | shall include AMR-WB/16000                          |
      | 11   | Supported                | shall include norefersub                            |
      | 12   | Supported                | shall include tdialog                               |
      | 13   | P-Asserted-Identity      | shall be {controlling PSI}                          |
      | 14 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 14 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 14 c | Contact;isfocus          | shall be present                                    |

  @id:floor-ssrc @topology:controlling @needs:floor-control
  Scenario: the answer's control channel has an SSRC
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice adds dave to the call
    Then alice receives 200 (step 15) where:
      | 10; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:refresher @topology:controlling
  Scenario: the 200 does not override the sender's choice of refresher
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice adds dave to the call with:
      | Session-Expires;refresher | uac |
    Then alice receives 200 (step 15) where:
      | 9; RFC 4028 9 | Session-Expires;refresher | shall be absent or uac     |
      | 13            | P-Asserted-Identity       | shall be {controlling PSI} |

  @id:no-speech-codec @topology:controlling
  Scenario: the MCPTT speech codec is not offered → 488
    Given alice calls "rescue"
    And the call is set up with bob and carol
    When alice adds dave to the call with:
      | sdp/audio/codec | L16/8000 |
    Then alice receives 488 (step 2)
    And dave receives no INVITE (step 2)

  @id:not-authorised @sip
  Scenario Outline: a user without the right <change> the call → 403 warning 190
    Given the user profile of carol has:
      | allow-to-modify-adhoc-group-call-participants-info | false |
    And alice calls "rescue"
    And the call is set up with bob and carol
    When carol <change> the call
    Then carol receives 403 with warning "190 user is not authorised to initiate modify adhoc group call participants" (step 3)
    And <effect> (step 3)

    Examples:
      | case   | change           | effect                  |
      | add    | adds dave to     | dave receives no INVITE |
      | remove | removes bob from | bob receives no BYE     |

  @id:limit @exclusive @sip
  Scenario Outline: three participants and <users>, where the limit is <limit> → <case>
    The refused case is over the limit whether or not the initiator counts.

    Given the service configuration has:
      | adhoc-group-call/max-no-participants | <limit> |
    And alice calls "rescue"
    And the call is set up with bob and carol
    When alice adds <users> to the call
    Then alice receives <outcome> (step 4)
    And dave receives <invitation> INVITE (step 4)

    Examples:
      | case     | limit | users         | outcome                                                                            | invitation |
      | refused  | 3     | dave and erin | 403 with warning "189 maximum number of allowed adhoc group participants exceeded" | no         |
      | accepted | 4     | dave          | 200                                                                                | an         |
