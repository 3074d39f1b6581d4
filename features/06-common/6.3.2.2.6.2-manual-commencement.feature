@clause:6.3.2.2.6.2 @role:participating @needs:manual-commencement
Feature: Manual commencement of an on-demand session
  The participating function invites the client and passes on what it answers.
  Steps written "180 n", "183 n" and "200 n" are those for sending that response.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:invite
  Scenario: the client is invited at its public user identity and told to ask its user
    Given bob has set the answer mode to manual
    When alice calls "fire"
    Then bob receives an INVITE (step 10; 6.3.2.2.6.1 step 2) where:
      | 1 | Contact;isfocus        | shall be present                                     |
      | 2 | Request-URI            | shall be {bob IMPU}                                  |
      | 3 | mcptt-calling-group-id | shall be {fire}                                      |
      | 5 | Answer-Mode            | shall be Manual                                      |
      | 8 | sdp/audio              | shall occur once                                     |
      | 8 | sdp/control/endpoint   | shall not be as in the controlling function's INVITE |

  @id:common-header-fields @sip
  Scenario: the INVITE is built like any other to a client
    Given bob has set the answer mode to manual
    When alice calls "fire"
    Then bob receives an INVITE (step 10) where:
      | 1; 6.3.2.2.3 step 1 | Accept-Contact  | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1; 6.3.2.2.3 step 1 | Accept-Contact  | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 1; 6.3.2.2.3 step 2 | Session-Expires | should be present                                                                             |
      | 1; 6.3.2.2.3 step 3 | Supported       | shall include timer                                                                           |
      | 1; 6.3.2.2.3 step 5 | Supported       | shall include tdialog                                                                         |
      | 1; 6.3.2.2.3 step 6 | Supported       | shall include norefersub                                                                      |

  @id:control-channel @topology:participating @needs:floor-control
  Scenario: the offer and the answer each have a control channel with an SSRC
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice in "fire"
    Then bob receives an INVITE (step 10) where:
      | 8; 6.3.2.2.1 | sdp/control                    | shall occur once  |
      | 8; 6.3.2.2.1 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 5) where:
      | 200 2; 6.3.2.2.2.1 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:asserted-identity
  Scenario: the INVITE comes from the participating function
    Given bob has set the answer mode to manual
    When alice calls "fire"
    Then bob receives an INVITE (step 10) where:
      | 7 | P-Asserted-Identity | shall be {terminating PSI} or {participating PSI} |

  @id:requested @topology:participating @needs:private-call
  Scenario: Answer-Mode "Manual" is passed on to a client set to answer automatically
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Manual |
    Then bob receives an INVITE (step 10) where:
      | 4 | Answer-Mode | shall be Manual |

  @id:privileged @topology:participating
  Scenario: Priv-Answer-Mode "Manual" is passed on
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Priv-Answer-Mode | Manual |
    Then bob receives an INVITE (step 10) where:
      | 6 | Priv-Answer-Mode | shall be Manual |

  @id:resource-priority @topology:participating
  Scenario: Resource-Priority is passed on
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Resource-Priority | {normal priority} |
    Then bob receives an INVITE (step 10) where:
      | 9 | Resource-Priority | shall be {normal priority} |

  @id:ringing @topology:participating @needs:private-call @sip
  Scenario: the client's 180 is passed on
    Given bob has set the answer mode to manual
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice with:
      | Answer-Mode | Manual |
    And bob answers the INVITE with 180
    Then the controlling function receives 180 (step 180 3) where:
      | 180 1 | Contact;+g.3gpp.mcptt | shall be present                                  |
      | 180 2 | P-Asserted-Identity   | shall be {terminating PSI} or {participating PSI} |

  @id:session-progress @topology:participating
  Scenario: the client's 183 is passed on
    Given bob has set the answer mode to manual
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob answers the INVITE with 183
    Then the controlling function receives 183 (step 183 4) where:
      | 183 1 | Contact;+g.3gpp.mcptt | shall be present                                  |
      | 183 2 | P-Asserted-Identity   | shall be {terminating PSI} or {participating PSI} |

  @id:answered @topology:participating @sip
  Scenario: the 200 waits for the user's answer
    Given bob has set the answer mode to manual
    And bob holds every INVITE
    When the controlling function invites bob on behalf of alice in "fire"
    And bob receives an INVITE
    Then the controlling function receives no final response
    When bob answers the INVITE with 200
    Then the controlling function receives 200 (step 200 5) where:
      | 200 1 | Require              | shall include timer                               |
      | 200 2 | sdp/audio/codec      | shall include AMR-WB/16000                        |
      | 200 2 | sdp/control/endpoint | shall not be as in bob's 200                      |
      | 200 3 | P-Asserted-Identity  | shall be {terminating PSI} or {participating PSI} |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:common-answer @topology:participating
  Scenario: the 200 is built like any other to the controlling function
    Given bob has set the answer mode to manual
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Session-Expires | 3600 |
    Then the controlling function receives 200 (step 200 5) where:
      | 200 1; 6.3.2.2.4.2 step 2   | Session-Expires;refresher | shall be uas                                        |
      | 200 1; 6.3.2.2.4.2 step 3 a | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 200 1; 6.3.2.2.4.2 step 3 b | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 200 1; 6.3.2.2.4.2 step 4   | Supported                 | shall include tdialog                               |

  @id:declined @topology:participating @sip
  Scenario: the user's refusal is passed on with its warning
    Given bob has set the answer mode to manual
    And bob answers every INVITE with 480 and:
      | Warning | 399 client.example.org "110 user declined the call invitation" |
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 480 with warning "110 user declined the call invitation"
