@clause:6.3.3.1.8 @role:controlling @topology:controlling @needs:chat-call
Feature: Correct the Resource-Priority of a request in a chat call
  The controlling function answers reliably with 183, and after the PRACK sends an UPDATE with the right priority.
  Steps written "PRACK n" are those of the second list. No clause has a participating function pass the UPDATE on.

  The priority follows the group's state, but the calling procedures change that state only after the UPDATE. For a
  request that changes the state either priority is accepted, and the old one is an advisory.

  Background:
    Given a chat group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480
    And the user profile of alice has:
      | allow-cancel-imminent-peril | true |

  @id:session-progress @needs:emergency-call
  Scenario: the 183 is reliable and answers the offer
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | Resource-Priority | absent |
    Then alice receives 183 (step 4) where:
      | 1             | P-Asserted-Identity      | shall be {controlling PSI}                          |
      | 1             | Contact                  | shall be a SIP URI                                  |
      | 1             | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 1             | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1             | Contact;isfocus          | shall be present                                    |
      | 2             | Require                  | shall include 100rel                                |
      | 2; RFC 3262 3 | RSeq                     | shall be a number                                   |
      | 3             | sdp/audio                | shall occur once                                    |
      | 3             | sdp/audio/codec          | shall include AMR-WB/16000                          |
      | 3             | sdp/control              | shall occur once                                    |

  @id:prack @needs:emergency-call
  Scenario: the PRACK is answered
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | Resource-Priority | absent |
    And alice receives 183 where:
      |  | Require | shall include 100rel |
    Then alice receives 200 to the PRACK (step PRACK 1)

  @id:offer @needs:emergency-call
  Scenario: the UPDATE offers the caller's streams at the controlling function's addresses
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | Resource-Priority | absent |
    Then alice receives an UPDATE (step PRACK 2) where:
      | PRACK 3                             | sdp/audio            | shall occur once                      |
      | PRACK 3                             | sdp/audio/codec      | shall include AMR-WB/16000            |
      | PRACK 3                             | sdp/audio/endpoint   | shall not be as in alice's INVITE     |
      | PRACK 3; 6.3.3.1.1 step composing 2 | sdp/audio/attributes | shall include those in alice's INVITE |
      | PRACK 3                             | sdp/control          | shall occur once                      |
      | PRACK 3                             | sdp/control/endpoint | shall not be as in alice's INVITE     |

  @id:floor-ssrc @needs:emergency-call @needs:floor-control @sip
  Scenario: the control channel has an SSRC in the answer and in the offer
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | Resource-Priority | absent |
    Then alice receives 183 (step 4) where:
      | 3; 6.3.3.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |
    And alice receives an UPDATE (step PRACK 2) where:
      | PRACK 3; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:session-timer @needs:emergency-call
  Scenario: an UPDATE in a session that has a timer supports it
    Given alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up
    When alice upgrades the call to an emergency call with:
      | Resource-Priority | absent |
    Then alice receives an UPDATE (step PRACK 2) where:
      | PRACK 2; RFC 4028 7.1 | Supported | shall include timer |

  @id:joining
  Scenario Outline: a member who joins with the priority <sent> gets that of the group's <kind>
    Given alice may make <kind> calls to "fire"
    And alice makes an <kind> call to "fire"
    And the call is set up with bob
    When carol calls "fire" with:
      | Resource-Priority | <sent> |
    Then carol receives an UPDATE (step PRACK 2) where:
      | <step> | Resource-Priority | shall include {<kind> priority} |
    And carol receives 200

    @needs:emergency-call
    Examples:
      | case              | kind      | sent              | step    |
      | emergency-missing | emergency | absent            | PRACK 4 |
      | emergency-wrong   | emergency | {normal priority} | PRACK 4 |

    @needs:imminent-peril-call
    Examples:
      | case                   | kind           | sent              | step      |
      | imminent-peril-missing | imminent peril | absent            | PRACK 5 b |
      | imminent-peril-wrong   | imminent peril | {normal priority} | PRACK 5 b |

  @id:upgrade
  Scenario Outline: an upgrade to an <kind> without its priority is corrected
    Given alice may make <kind> calls to "fire"
    And alice calls "fire"
    And the call is set up
    When alice upgrades the call to an <kind> call with:
      | Resource-Priority | absent |
    Then alice receives an UPDATE (step PRACK 2) where:
      | <step> | Resource-Priority | shall be {<kind> priority} or {normal priority} |
      | <step> | Resource-Priority | should include {<kind> priority}                |
    And alice receives 200

    @needs:emergency-call
    Examples:
      | case      | kind      | step    |
      | emergency | emergency | PRACK 4 |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | step      |
      | imminent-peril | imminent peril | PRACK 5 b |

  @id:cancellation @needs:group-state-cancellation
  Scenario Outline: the cancellation of an <kind> without the normal priority is corrected
    Given alice may make <kind> calls to "fire"
    And the user profile of alice has:
      | <right> | true |
    And alice makes an <kind> call to "fire"
    And the call is set up with bob
    When alice cancels the <kind> with:
      | Resource-Priority | absent |
    Then alice receives an UPDATE (step PRACK 2) where:
      | PRACK 5 a | Resource-Priority | shall be {normal priority} or {<kind> priority} |
      | PRACK 5 a | Resource-Priority | should include {normal priority}                |
    And alice receives 200

    @needs:emergency-call
    Examples:
      | case      | kind      | right                        |
      | emergency | emergency | allow-cancel-group-emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | right                       |
      | imminent-peril | imminent peril | allow-cancel-imminent-peril |

  @id:already-right @needs:emergency-call
  Scenario: the right priority needs no correction
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then alice receives 200
    And bob receives an INVITE
    And alice receives no UPDATE where:
      |  | Resource-Priority | shall be present |

  @id:call-goes-on @topology:server @needs:emergency-call @needs:floor-control @sip
  Scenario: a call whose priority was corrected is set up, and carries speech
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | Resource-Priority | absent |
    Then alice receives 200 (10.1.2.4.1.1 step 14 a; 10.1.2.4.1.1 step 16)
    When the call is set up with bob
    And bob has the floor
    And bob talks
    Then alice hears bob (10.1.2.4.1.1)
