@clause:10.1.1.4.1.1 @role:controlling
Feature: Invite a member to a prearranged group call
  The INVITE says who calls whom in which group, and has the priority of the group's state. That state outlasts a call:
  only a cancellation or TNG2 ends it.
  The lists for a 183 and a 200 are cited as "progress" and "answer".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:addressing @topology:controlling
  Scenario: the INVITE goes from the controlling function to the member's participating function
    When alice calls "fire"
    Then bob receives an INVITE (step 9) where:
      | 2 | Request-URI         | shall be {terminating PSI} |
      | 3 | P-Asserted-Identity | shall be {controlling PSI} |

  @id:bodies
  Scenario: each member's INVITE names that member and the group, and offers speech
    Given "fire" also has affiliated member carol
    When alice calls "fire"
    Then bob receives an INVITE (step 9) where:
      | 4 a | mcptt-request-uri      | shall be {bob}             |
      | 4 b | mcptt-calling-group-id | shall be {fire}            |
      | 5   | sdp/audio/codec        | shall include AMR-WB/16000 |
    And carol receives an INVITE (step 9) where:
      | 4 a | mcptt-request-uri      | shall be {carol} |
      | 4 b | mcptt-calling-group-id | shall be {fire}  |

  @id:speech-attributes @topology:controlling
  Scenario: the offer keeps the caller's packet times
    When alice calls "fire"
    Then bob receives an INVITE (step 9) where:
      | 5; 6.3.3.1.1 step composing 2 | sdp/audio/a=ptime    | shall be as in alice's INVITE |
      | 5; 6.3.3.1.1 step composing 2 | sdp/audio/a=maxptime | shall be as in alice's INVITE |

  @id:functional-alias @topology:controlling @needs:functional-alias
  Scenario: the members learn the caller's functional alias
    Given a functional alias "driver" for alice
    And alice has activated "driver"
    When alice calls "fire" with:
      | functional-alias-URI | {driver} |
    Then bob receives an INVITE (step 9) where:
      | 1; 6.3.3.1.2 step 11 | functional-alias-URI | shall be {driver} |

  @id:ordinary
  Scenario: an ordinary call has no raised priority
    When alice calls "fire"
    Then bob receives an INVITE (step 9) where:
      | 6 a   | Resource-Priority | shall not include {emergency priority}      |
      | 6 b i | emergency-ind     | shall be absent or false                    |
      | 7 a   | Resource-Priority | shall not include {imminent peril priority} |
      | 7 b   | imminentperil-ind | shall be absent or false                    |

  @id:indicators-copied @topology:controlling @needs:emergency-alert
  Scenario: outside an emergency an authorised alert indicator is copied with the body
    Given alice may send emergency alerts to "fire"
    When alice calls "fire" with:
      | emergency-ind | false |
      | alert-ind     | true  |
    Then bob receives an INVITE (step 9) where:
      | 1; 6.3.3.1.2 step 11 | emergency-ind | shall be absent or false |
      | 1; 6.3.3.1.2 step 11 | alert-ind     | shall be true            |

  @id:broadcast @needs:broadcast-call
  Scenario: the members learn that a call is a broadcast
    When alice makes a broadcast call to "fire"
    Then bob receives an INVITE (step 9) where:
      | 1; 6.3.3.1.2 step 11 | broadcast-ind | shall be true |
    And alice receives 200 (10.1.1.4.2)

  @id:emergency @needs:emergency-call
  Scenario: an emergency call
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE (step 9) where:
      | 6 a    | Resource-Priority | shall include {emergency priority} |
      | 6 b i  | emergency-ind     | shall be true                      |
      | 6 b ii | alert-ind         | shall be false                     |

  @id:emergency-with-alert @needs:emergency-call @needs:emergency-alert
  Scenario: an authorised alert goes with the call
    Given alice may make emergency calls to "fire"
    And alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | MissionCriticalOrganization | Fire Brigade |
    When alice makes an emergency call to "fire" with:
      | alert-ind | true |
    Then bob receives an INVITE (step 9) where:
      | 6 b ii | alert-ind | shall be true         |
      | 6 b ii | mc-org    | shall be Fire Brigade |

  @id:emergency-with-unauthorised-alert @needs:emergency-call @needs:emergency-alert
  Scenario: an unauthorised alert does not
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire" with:
      | alert-ind | true |
    Then bob receives an INVITE (step 9) where:
      | 6 b i  | emergency-ind | shall be true  |
      | 6 b ii | alert-ind     | shall be false |

  @id:group-in-emergency @needs:emergency-call
  Scenario: an ordinary call in a group that is still in an emergency has the emergency priority
    Given alice may make emergency calls to "fire"
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    When bob calls "fire" with:
      | Resource-Priority | absent |
    Then alice receives an INVITE (step 9) where:
      | 6 a; 10.1.1.4.2 step 14 g iii C I | Resource-Priority | shall include {emergency priority} |

  @id:emergency-after-imminent-peril @needs:emergency-call @needs:imminent-peril-call
  Scenario: an emergency call in a group in imminent peril says that the peril is over
    Given alice may make emergency and imminent peril calls to "fire"
    And alice makes an imminent peril call to "fire"
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE (step 9) where:
      | 6 a   | Resource-Priority | shall include {emergency priority} |
      | 6 b i | emergency-ind     | shall be true                      |
      | 6 c   | imminentperil-ind | shall be false                     |

  @id:imminent-peril @needs:imminent-peril-call
  Scenario: an imminent peril call
    Given alice may make imminent peril calls to "fire"
    When alice makes an imminent peril call to "fire"
    Then bob receives an INVITE (step 9) where:
      | 7 a | Resource-Priority | shall include {imminent peril priority} |
      | 7 b | imminentperil-ind | shall be true                           |

  @id:group-in-imminent-peril @needs:imminent-peril-call
  Scenario: an ordinary call in a group that is still in imminent peril says so
    Given alice may make imminent peril calls to "fire"
    And alice makes an imminent peril call to "fire"
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    When bob calls "fire" with:
      | Resource-Priority | absent |
    Then alice receives an INVITE (step 9) where:
      | 7 a; 10.1.1.4.2 step 14 g iv B | Resource-Priority | shall include {imminent peril priority} |
      | 7 b                            | imminentperil-ind | shall be true                           |

  @id:prack @topology:controlling @sip
  Scenario: a reliable, unconfirmed 183 is acknowledged
    Given bob holds every INVITE
    When alice calls "fire"
    And bob answers the INVITE with 183 and:
      | Require        | 100rel      |
      | P-Answer-State | Unconfirmed |
    Then bob receives a PRACK (step progress 1)

  @id:answer-is-notified @needs:conference-event
  Scenario: subscribers to the conference events learn of a member who answers
    RFC 4575 3.9 recommends five seconds between notifications, so that much passes first.

    Given "fire" also has affiliated member carol
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY where:
      |  | Event | shall be conference |
    And 5s pass
    When carol answers the INVITE with 200
    Then alice receives a NOTIFY (step answer 2) where:
      |  | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |
