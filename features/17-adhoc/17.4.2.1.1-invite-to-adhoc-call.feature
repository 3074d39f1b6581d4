@clause:17.4.2.1.1 @role:controlling @needs:adhoc-call
Feature: Invite a user to an ad hoc group call
  The list for a 183 is cited as "progress".

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol

  @id:header-fields @topology:controlling
  Scenario: the INVITE goes from the focus to the user's participating function
    When alice calls "rescue"
    Then bob receives an INVITE (step 7) where:
      | 1; 6.3.3.1.2 step 1  | Contact;isfocus          | shall be present                                                                              |
      | 1; 6.3.3.1.2 step 1  | Contact;+g.3gpp.mcptt    | shall be present                                                                              |
      | 1; 6.3.3.1.2 step 1  | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt                                           |
      | 1; 6.3.3.1.2 step 2  | Accept-Contact           | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1; 6.3.3.1.2 step 3  | P-Asserted-Service       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt                                           |
      | 1; 6.3.3.1.2 step 4  | Accept-Contact           | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 1; 6.3.3.1.2 step 7  | Supported                | shall include timer                                                                           |
      | 1; 6.3.3.1.2 step 11 | mcptt-client-id          | shall be as in alice's INVITE                                                                 |
      | 2                    | Request-URI              | shall be {terminating PSI}                                                                    |
      | 3                    | P-Asserted-Identity      | shall be {controlling PSI}                                                                    |

  @id:bodies
  Scenario: each INVITE names its user and the one ad hoc group, and offers speech
    When alice calls "rescue"
    Then bob receives an INVITE (step 7) where:
      | 1   | session-type           | shall be adhoc             |
      | 1   | mcptt-calling-user-id  | shall be {alice}           |
      | 4 a | mcptt-request-uri      | shall be {bob}             |
      | 4 b | mcptt-calling-group-id | shall be a SIP URI         |
      |     | mcptt-calling-group-id | is noted as {group}        |
      | 5   | sdp/audio/codec        | shall include AMR-WB/16000 |
    And carol receives an INVITE (step 7) where:
      | 4 a | mcptt-request-uri      | shall be {carol} |
      | 4 b | mcptt-calling-group-id | shall be {group} |

  @id:speech-attributes @topology:controlling
  Scenario: every attribute of the caller's speech stream is offered
    When alice calls "rescue"
    Then bob receives an INVITE (step 7) where:
      | 5; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's INVITE |

  @id:control-channel @topology:controlling @needs:floor-control
  Scenario: a control channel is offered, with an SSRC of the controlling function's choice
    When alice calls "rescue"
    Then bob receives an INVITE (step 7) where:
      | 5; 6.3.3.1.1 step 1 b         | sdp/control                    | shall occur once                   |
      | 5; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                  |
      | 5; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | should not be as in alice's INVITE |

  @id:emergency-priority @topology:controlling @needs:adhoc-emergency @assumed
  Scenario: an invitation to an emergency call has no priority but that of an emergency
    No step of this clause adds Resource-Priority, but 6.3.3.1.19 gives its value.

    Given the user profile of alice has:
      | allow-emergency-adhoc-group-call | true |
    When alice makes an emergency call to "rescue"
    Then bob receives an INVITE (step 7) where:
      | 6.3.3.1.19 | Resource-Priority | shall be absent or {emergency priority} |

  @id:imminent-peril-priority @topology:controlling @needs:adhoc-emergency @assumed
  Scenario: likewise an invitation to an imminent peril call
    Given the user profile of alice has:
      | allow-imminent-peril-adhoc-group-call | true |
    When alice makes an imminent peril call to "rescue"
    Then bob receives an INVITE (step 7) where:
      | 6.3.3.1.19        | Resource-Priority   | shall be absent or {imminent peril priority} |
      | 6.3.3.1.2 step 11 | adhoc-emergency-ind | shall be absent or false                     |

  @id:broadcast @needs:broadcast-call
  Scenario: the invited users learn that a call is a broadcast
    When alice makes a broadcast call to "rescue"
    Then bob receives an INVITE (step 7) where:
      | 1; 6.3.3.1.2 step 11 | broadcast-ind | shall be true |

  @id:location @topology:controlling
  Scenario: the caller's location is copied
    When alice calls "rescue" with:
      | sdp/control/fmtp/mc_implicit_request | present      |
      | location-info                        | present      |
      | location-info/Report/@ReportType     | NonEmergency |
    Then bob receives an INVITE (step 7) where:
      | 6 | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
      | 6 | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |

  @id:prack @topology:controlling @sip
  Scenario: a reliable 183 is acknowledged
    Given bob holds every INVITE
    When alice calls "rescue"
    And bob answers the INVITE with 183 and:
      | Require | 100rel |
    Then bob receives a PRACK (step progress 1)

  @id:acknowledged @topology:controlling
  Scenario: each 200 is acknowledged
    When alice calls "rescue"
    And alice receives 200
    Then bob receives an ACK (RFC 3261 13.2.2.4)
    And carol receives an ACK (RFC 3261 13.2.2.4)
