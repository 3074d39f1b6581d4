@clause:10.1.1.3.6 @role:participating
Feature: A re-INVITE that tells a client of a priority call
  Steps written "200 n" are those for passing on the client's answer.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency and imminent peril calls to "fire"
    And alice calls "fire"
    And the call is set up with bob

  @id:forwarded @topology:participating
  Scenario Outline: the re-INVITE is passed on with its indicator and an offer
    When the controlling function sends a re-INVITE to <user> with:
      | mcptt-calling-user-id | {<other>}             |
      | <indicator>           | true                  |
      | alert-ind             | <alert>               |
      | Resource-Priority     | {<priority> priority} |
    Then <user> receives a re-INVITE (step 4) where:
      | 2 | <indicator>           | shall be true                                           |
      | 2 | mcptt-calling-user-id | shall be {<other>}                                      |
      | 2 | Resource-Priority     | shall be {<priority> priority}                          |
      | 3 | sdp/audio             | shall occur once                                        |
      | 3 | sdp/control/endpoint  | shall occur once                                        |
      | 3 | sdp/control/endpoint  | shall not be as in the controlling function's re-INVITE |

    @needs:emergency-call
    Examples:
      | case      | user  | other | priority  | indicator     | alert |
      | emergency | bob   | alice | emergency | emergency-ind | false |
      | to-caller | alice | bob   | emergency | emergency-ind | false |

    @needs:imminent-peril-call
    Examples:
      | case           | user | other | priority       | indicator         | alert  |
      | imminent-peril | bob  | alice | imminent peril | imminentperil-ind | absent |

  @id:after-upgrade @topology:server @needs:emergency-call
  Scenario: another participant's upgrade reaches the client with an offer
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE (step 4) where:
      | 2 | emergency-ind        | shall be true                        |
      | 3 | sdp/audio            | shall occur once                     |
      | 3 | sdp/control/endpoint | shall occur once                     |
      | 3 | sdp/control/endpoint | shall not be as in alice's re-INVITE |

  @id:answered @topology:participating @needs:emergency-call @sip
  Scenario: the client's 200 is passed on, built like that to an initial INVITE
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
      | Supported             | timer                |
    Then the controlling function receives 200 (step 200 4) where:
      | 200 1                     | Require                   | shall include timer                                 |
      | 200 1                     | Session-Expires           | shall be present                                    |
      | 200 1                     | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 200 1                     | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 200 1                     | Supported                 | shall include tdialog                               |
      | 200 2                     | sdp/audio                 | shall occur once                                    |
      | 200 2                     | sdp/control/endpoint      | shall occur once                                    |
      | 200 2                     | sdp/control/endpoint      | shall not be as in bob's 200                        |
      | 200 1; 6.3.2.2.4.2 step 2 | Session-Expires;refresher | shall be uas                                        |
    And bob receives an ACK (RFC 3261 13.2.2.4)

  @id:refused-offer @topology:participating @needs:emergency-call @needs:floor-control @sip
  Scenario: an offer that the client refuses leaves the media as they were
    Given bob answers every re-INVITE with 488
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
      | sdp/control/port      | 0                    |
    And the controlling function receives a refusal
    When bob sends Floor Request
    Then the controlling function receives Floor Request (RFC 3261 14.1)

  @id:without-offer @topology:participating @needs:floor-control @sip
  Scenario: a re-INVITE without an offer gets one or is refused, and floor control goes on
    When the controlling function sends a re-INVITE to bob with:
      | sdp | absent |
    Then the controlling function receives a final response (RFC 3261 14.2)
    When bob sends Floor Request
    Then the controlling function receives Floor Request (RFC 3261 14.1; RFC 3261 14.2)

  @id:floor-ssrc @topology:participating @needs:emergency-call @needs:floor-control
  Scenario: the offer and the answer name an SSRC for floor control
    When the controlling function sends a re-INVITE to bob with:
      | mcptt-calling-user-id | {alice}              |
      | emergency-ind         | true                 |
      | alert-ind             | false                |
      | Resource-Priority     | {emergency priority} |
    Then bob receives a re-INVITE (step 4) where:
      | 3; 6.3.2.1.1.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And the controlling function receives 200 (step 200 4) where:
      | 200 2; 6.3.2.1.2.1 step 3 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
