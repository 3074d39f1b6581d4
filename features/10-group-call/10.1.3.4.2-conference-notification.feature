@clause:10.1.3.4.2 @role:controlling @needs:conference-event
Feature: When conference events are notified
  Every subscriber is told when someone leaves or joins. RFC 4575 lets a leaver be dropped or shown as disconnected,
  and recommends five seconds between notifications, so that much passes first. "trigger n" is the list of causes.

  @id:leaves
  Scenario: a participant leaves a prearranged call
    Given a prearranged group "fire" with affiliated members alice, bob, carol and dave
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    And alice subscribes to the conference events of "fire"
    And bob subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And bob receives a NOTIFY
    And 5s pass
    When dave sends a BYE
    Then alice receives a NOTIFY (step trigger 2; step 2) where:
      | 1 | conference-info/users/user/@entity                         | shall include {alice}, {bob}, {carol} |
      | 1 | conference-info/users/user[@entity={dave}]/endpoint/status | shall be absent or disconnected       |
    And bob receives a NOTIFY (step trigger 2; step 2) where:
      | 1 | mcptt-request-uri                                          | shall be {bob}                  |
      | 1 | conference-info/users/user[@entity={dave}]/endpoint/status | shall be absent or disconnected |
    And carol receives no NOTIFY (step 2) where:
      |  | Event | shall be conference |

  @id:second-change
  Scenario: the subscription outlasts another participant, and tells of the next change too
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And 5s pass
    And carol sends a BYE
    And alice receives a NOTIFY
    And 5s pass
    When carol rejoins "fire"
    And the call is set up
    Then alice receives a NOTIFY (step trigger 3; step 2) where:
      | 1 | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |

  @id:header-fields @topology:controlling
  Scenario: a later NOTIFY has the header fields of the first
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And 5s pass
    When carol sends a BYE
    Then alice receives a NOTIFY (step 2) where:
      | 1; 6.3.3.4 step 1 | P-Asserted-Identity | shall be {controlling PSI}                     |
      | 1; 6.3.3.4 step 3 | Expires             | shall be present                               |
      | 1; 6.3.3.4 step 4 | P-Preferred-Service | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:leaves-chat @needs:chat-call
  Scenario: a participant leaves a chat call
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And carol calls "fire"
    And the call is set up
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And 5s pass
    When carol sends a BYE
    Then alice receives a NOTIFY (step trigger 2; step 2) where:
      | 1 | conference-info/users/user/@entity                          | shall include {alice}, {bob}    |
      | 1 | conference-info/users/user[@entity={carol}]/endpoint/status | shall be absent or disconnected |

  @id:joins
  Scenario: a member joins a prearranged call
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob
    And alice subscribes to the conference events of "fire"
    And alice receives a NOTIFY
    And 5s pass
    When carol calls "fire"
    And the call is set up
    Then alice receives a NOTIFY (step trigger 3; step 2) where:
      | 1 | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |

  @id:invited @needs:chat-call @needs:emergency-call
  Scenario: an invited member answers
    Given a chat group "fire" with affiliated members alice, bob and carol
    And alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up
    And bob calls "fire"
    And the call is set up
    And bob subscribes to the conference events of "fire"
    And bob receives a NOTIFY
    And 5s pass
    When alice upgrades the call to an emergency call
    And the call is set up with carol
    Then bob receives a NOTIFY (step trigger 3; step 2) where:
      | 1 | conference-info/users/user[@entity={carol}]/endpoint/status | shall be connected or muted-via-focus |
