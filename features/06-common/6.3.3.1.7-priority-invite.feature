@clause:6.3.3.1.7 @role:controlling @needs:chat-call
Feature: The INVITE that brings a member into a priority chat call
  Nobody is invited to an ordinary chat call. An emergency or an imminent peril brings in the affiliated members who have
  not joined.

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And the user profile of alice has:
      | allow-cancel-imminent-peril | true |

  @id:identities
  Scenario Outline: it names the member, the caller and the group, and offers the caller's streams
    Given alice may make <kind> calls to "fire"
    When alice makes an <kind> call to "fire"
    Then bob receives an INVITE where:
      | 1   | Accept-Contact         | shall include *;+g.3gpp.mcptt;require;explicit |
      | 3 a | mcptt-request-uri      | shall be {bob}                                 |
      | 3 b | mcptt-calling-user-id  | shall be {alice}                               |
      | 3 c | mcptt-calling-group-id | shall be {fire}                                |
      | 5   | sdp/audio              | shall occur once                               |
      | 5   | sdp/audio/codec        | shall include AMR-WB/16000                     |
      | 5   | sdp/control            | shall occur once                               |

    @needs:emergency-call
    Examples:
      | case      | kind      |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           |
      | imminent-peril | imminent peril |

  @id:addresses @topology:controlling @needs:emergency-call
  Scenario: it goes from the controlling function to the member's participating function
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE where:
      | 1 | Contact;isfocus     | shall be present                  |
      | 1 | Supported           | shall include timer               |
      | 2 | Request-URI         | shall be {terminating PSI}        |
      | 4 | P-Asserted-Identity | shall be {controlling PSI}        |
      | 5 | sdp/audio/endpoint  | shall not be as in alice's INVITE |

  @id:common-parts @topology:controlling @needs:emergency-call @sip
  Scenario: it is built like any other INVITE to a member
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE where:
      | 1; 6.3.3.1.2 step 3           | P-Asserted-Service   | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1; 6.3.3.1.2 step 11          | session-type         | shall be chat                                  |
      | 1; 6.3.3.1.2 step 11          | mcptt-client-id      | shall be as in alice's INVITE                  |
      | 5; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's INVITE          |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:floor-ssrc @topology:controlling @needs:emergency-call @needs:floor-control
  Scenario: its control channel has an SSRC
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE where:
      | 5; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:emergency @needs:emergency-call
  Scenario: for an emergency it has that indicator and priority
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE where:
      | 6 a | Resource-Priority | shall include {emergency priority} |
      | 6 b | emergency-ind     | shall be true                      |
      | 6 c | alert-ind         | shall be false                     |
      | 6 d | imminentperil-ind | shall be absent or false           |

  @id:authorised-alert @needs:emergency-call @needs:emergency-alert
  Scenario: an authorised alert goes with it
    Given alice may make emergency calls to "fire"
    And alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | MissionCriticalOrganization      | County Fire |
      | allow-location-info-when-talking | true        |
    When alice makes an emergency call to "fire" with:
      | alert-ind     | true    |
      | location-info | present |
    Then bob receives an INVITE (step 6 c) where:
      |                        | alert-ind                           | shall be true                 |
      |                        | mc-org                              | shall be County Fire          |
      |                        | location-info                       | shall be present              |
      | 6 c; 6.3.3.1.12 step 4 | location-info//longitude/threebytes | shall be as in alice's INVITE |
      | 6 c; 6.3.3.1.12 step 4 | location-info//latitude/threebytes  | shall be as in alice's INVITE |

  @id:no-alert @needs:emergency-call @needs:emergency-alert
  Scenario Outline: an alert that is <case> does not
    Given alice may make emergency calls to "fire"
    And <user> may send emergency alerts to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind | <alert> |
    Then bob receives an INVITE where:
      | 6 b | emergency-ind | shall be true  |
      | 6 c | alert-ind     | shall be false |

    Examples:
      | case         | user  | alert |
      | unauthorised | bob   | true  |
      | unrequested  | alice | false |

  @id:from-imminent-peril @needs:emergency-call @needs:imminent-peril-call
  Scenario: for an emergency that follows an imminent peril it ends the imminent peril
    Given "fire" also has affiliated member carol
    And alice may make emergency and imminent peril calls to "fire"
    And bob answers every INVITE with 480
    And alice makes an imminent peril call to "fire"
    And the call is set up with carol
    When alice upgrades the call to an emergency call
    Then bob receives an INVITE where:
      | 6 a | Resource-Priority | shall include {emergency priority} |
      | 6 b | emergency-ind     | shall be true                      |
      | 6 d | imminentperil-ind | shall be false                     |

  @id:imminent-peril @needs:imminent-peril-call
  Scenario: for an imminent peril it has that indicator and priority
    Given alice may make imminent peril calls to "fire"
    When alice makes an imminent peril call to "fire"
    Then bob receives an INVITE where:
      | 7 a | Resource-Priority | shall include {imminent peril priority} |
      | 7 b | imminentperil-ind | shall be true                           |
      | 7   | emergency-ind     | shall be absent or false                |
