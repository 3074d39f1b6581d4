@clause:11.1.1.4.1 @role:controlling @needs:private-call
Feature: The controlling function invites the callee
  Steps written "183 n" and "200 n" are those for that response. The private call timer is in the feature of 6.3.8.2.

  Background:
    Given alice, bob and carol are authorised

  @id:invite
  Scenario: the INVITE names both users, and offers speech and floor control
    When alice calls bob
    Then bob receives an INVITE (step 9) where:
      | 1 | Contact;isfocus       | shall be present                       |
      | 1 | session-type          | shall be private                       |
      | 1 | mcptt-calling-user-id | shall be {alice}                       |
      | 1 | Answer-Mode           | shall be Auto                          |
      | 2 | emergency-ind         | shall be absent or false               |
      | 4 | mcptt-request-uri     | shall be {bob}                         |
      | 7 | Resource-Priority     | shall not include {emergency priority} |
      | 8 | sdp/audio/codec       | shall include AMR-WB/16000             |
      | 8 | sdp/control/endpoint  | shall occur once                       |
      | 8 | sdp/control/endpoint  | shall not be as in alice's INVITE      |

  @id:addressing @topology:controlling
  Scenario: it goes from the controlling function to the callee's participating function
    When alice calls bob
    Then bob receives an INVITE (step 9) where:
      | 3                    | Priv-Answer-Mode    | shall not include Manual                                                                      |
      | 5                    | Request-URI         | shall be {terminating PSI}                                                                    |
      | 6                    | P-Asserted-Identity | shall be {controlling PSI}                                                                    |
      | 1; 6.3.3.1.2 step 2  | Accept-Contact      | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1; 6.3.3.1.2 step 3  | P-Asserted-Service  | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |
      | 1; 6.3.3.1.2 step 4  | Accept-Contact      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 1; 6.3.3.1.2 step 7  | Supported           | shall include timer                                                                           |
      | 1; 6.3.3.1.2 step 11 | mcptt-client-id     | shall be as in alice's INVITE                                                                 |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:speech-attributes @topology:controlling
  Scenario: the offer keeps the attributes of the caller's speech stream
    When alice calls bob
    Then bob receives an INVITE (step 9) where:
      | 8; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's INVITE |

  @id:floor-ssrc @topology:controlling @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    When alice calls bob
    Then bob receives an INVITE (step 9) where:
      | 8; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:first-to-answer @needs:first-to-answer-call @needs:manual-commencement
  Scenario: each callee of a first-to-answer call must answer by hand
    Given bob and carol have set the answer mode to manual
    And bob and carol hold every INVITE
    When alice calls bob or carol
    Then bob receives an INVITE (step 9) where:
      | 1 | session-type      | shall be first-to-answer |
      | 3 | Priv-Answer-Mode  | shall be Manual          |
      | 4 | mcptt-request-uri | shall be {bob}           |
    And carol receives an INVITE (step 9) where:
      | 1 | session-type      | shall be first-to-answer |
      | 3 | Priv-Answer-Mode  | shall be Manual          |
      | 4 | mcptt-request-uri | shall be {carol}         |

  @id:reliable-progress @topology:controlling @sip
  Scenario: a reliable 183 "Unconfirmed" is acknowledged
    Given bob holds every INVITE
    When alice calls bob
    And bob answers the INVITE with 183 and:
      | Require        | 100rel      |
      | P-Answer-State | Unconfirmed |
    Then bob receives a PRACK (step 183 1)

  @needs:emergency-call
  Rule: An emergency private call

    Background:
      Given the user profile of alice has:
        | allow-emergency-private-call        | true              |
        | allow-cancel-private-emergency-call | true              |
        | MCPTTPrivateRecipient/entry-info    | LocallyDetermined |
        | MCPTTPrivateRecipient/uri-entry     | {bob}             |

    @id:emergency
    Scenario: the INVITE has the indicator and the emergency priority, though the request had no priority
      When alice makes an emergency call to bob with:
        | Resource-Priority | absent |
      Then bob receives an INVITE (step 9) where:
        | 2 a | emergency-ind     | shall be true                 |
        | 2   | alert-ind         | shall be false                |
        | 7 a | Resource-Priority | shall be {emergency priority} |

    @id:emergency-first-to-answer @needs:first-to-answer-call
    Scenario: each INVITE of a first-to-answer call has the indicator and the emergency priority
      Given bob and carol hold every INVITE
      When alice makes an emergency call to bob or carol
      Then bob receives an INVITE (step 9) where:
        | 2 a | emergency-ind     | shall be true                 |
        | 7 a | Resource-Priority | shall be {emergency priority} |
      And carol receives an INVITE (step 9) where:
        | 2 a | emergency-ind     | shall be true                 |
        | 7 a | Resource-Priority | shall be {emergency priority} |

    @id:alert @needs:emergency-alert
    Scenario: an authorised alert is passed on with the organisation and the location
      Given the user profile of alice has:
        | allow-activate-emergency-alert   | true              |
        | PrivateEmergencyAlert/entry-info | LocallyDetermined |
        | PrivateEmergencyAlert/uri-entry  | {bob}             |
        | MissionCriticalOrganization      | County Fire       |
        | allow-location-info-when-talking | true              |
      When alice makes an emergency call to bob with:
        | alert-ind     | true    |
        | location-info | present |
      Then bob receives an INVITE (step 9) where:
        | 2 a | emergency-ind                       | shall be true                 |
        | 2 b | alert-ind                           | shall be true                 |
        | 2 b | mc-org                              | shall be County Fire          |
        | 2 b | location-info//longitude/threebytes | shall be as in alice's INVITE |
        | 2 b | location-info//latitude/threebytes  | shall be as in alice's INVITE |

    @id:unauthorised-alert @needs:emergency-alert
    Scenario: an unauthorised alert is not
      When alice makes an emergency call to bob with:
        | alert-ind | true |
      Then bob receives an INVITE (step 9) where:
        | 2 a | emergency-ind | shall be true  |
        | 2 c | alert-ind     | shall be false |

    @id:emergency-in-progress
    Scenario: while the emergency is not cancelled, an ordinary call to the same user has the emergency priority
      Given alice makes an emergency call to bob
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice calls bob
      Then bob receives an INVITE (step 9) where:
        | 7 b | Resource-Priority | shall be {emergency priority} |

    @id:emergency-with-another
    Scenario: an ordinary call to another user does not
      Given alice makes an emergency call to bob
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice calls carol
      Then carol receives an INVITE (step 9) where:
        | 7 b | Resource-Priority | shall not include {emergency priority} |
