@clause:12.1.3.1 @role:controlling @needs:emergency-alert
Feature: The controlling function takes an emergency alert
  12.1.2.1 does not say what a participating function keeps of a refusal, so its body and warning are judged only
  between servers.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice may send emergency alerts to "fire"

  @id:no-alert-indicated @needs:emergency-call @sip
  Scenario: a MESSAGE without alert-ind raises no alert
    With emergency-ind false during a call no step applies, so any answer will do.

    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends an emergency alert to "fire" with:
      | alert-ind     | absent |
      | emergency-ind | false  |
    And alice receives a final response
    Then bob receives no MESSAGE (step 4) where:
      |  | alert-ind | shall be true |
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE (step 4 b ii) where:
      | 4 b ii A | alert-ind | shall be true |

  @id:members-told
  Scenario: each other affiliated member is told who, of which organisation, and where
    Given "fire" also has member dave
    And the user profile of alice has:
      | MissionCriticalOrganization | Northern Brigade |
    And the user profile of bob has:
      | MissionCriticalOrganization | Southern Brigade |
    When alice sends an emergency alert to "fire"
    Then alice receives 200 (step 4 b iii; step 4 b iv)
    And bob receives a MESSAGE (step 4 b ii C) where:
      | 4 b ii A | mcptt-request-uri                          | shall be {bob}                 |
      | 4 b ii A | mcptt-calling-group-id                     | shall be {fire}                |
      | 4 b ii A | alert-ind                                  | shall be true                  |
      | 4 b ii A | mc-org                                     | shall be Northern Brigade      |
      | 4 b ii A | location-info/Report//longitude/threebytes | shall be as in alice's MESSAGE |
      | 4 b ii A | location-info/Report//latitude/threebytes  | shall be as in alice's MESSAGE |
      | 4 b ii B | mcptt-calling-user-id                      | shall be {alice}               |
    And carol receives a MESSAGE (step 4 b ii C) where:
      | 4 b ii A | mcptt-request-uri | shall be {carol} |
      | 4 b ii A | alert-ind         | shall be true    |
    And dave receives no MESSAGE (step 4 b ii)
    And alice receives no MESSAGE (step 4 b ii) where:
      |  | alert-ind-rcvd | shall be absent |

  @id:receipt
  Scenario: the sender gets a receipt for its client
    When alice sends an emergency alert to "fire"
    Then alice receives a MESSAGE (step 4 b vi) where:
      | 4 b v A | alert-ind       | shall be true              |
      | 4 b v B | alert-ind-rcvd  | shall be true              |
      | 4 b v C | mcptt-client-id | shall be {alice client ID} |

  @id:during-call
  Scenario: members who are in a call are told by MESSAGE too
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE (step 4 b ii C) where:
      | 4 b ii A | alert-ind | shall be true |

  @id:alert-remembered @needs:emergency-call @needs:group-state-cancellation=profile
  Scenario: the alert is outstanding, as a refused cancellation of an emergency shows
    Given bob may make emergency calls to "fire"
    And alice sends an emergency alert to "fire"
    And alice receives 200
    And bob makes an emergency call to "fire"
    And the call is set up with alice
    When alice cancels the emergency with:
      | alert-ind | false |
    And alice receives 403
    Then that message has:
      | 4 b iii A | alert-ind | shall be true |

  @id:feature-tag @topology:controlling
  Scenario Outline: Accept-Contact lacks the MCPTT service → 403
    When alice sends an emergency alert to "fire" with:
      | Accept-Contact | <value> |
    Then alice receives 403 (step 2)
    And bob receives no MESSAGE (step 2)
    When alice sends an emergency alert to "fire"
    And alice receives 200

    Examples:
      | case       | value                                                                           |
      | no-icsi    | *;+g.3gpp.mcptt;require;explicit                                                |
      | other-icsi | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mmtel";require;explicit |

  @id:service-tag-alone
  Scenario: the tag of the MCPTT service is enough
    When alice sends an emergency alert to "fire" with:
      | Accept-Contact | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
    Then alice receives 200 (step 2)
    And bob receives a MESSAGE (step 2)

  @id:preconfigured @topology:controlling @sip
  Scenario: the group serves only as a template for regrouping → 403 warning 168
    Given the group document of "fire" has:
      | preconfigured-group-use-only | true |
    When alice sends an emergency alert to "fire"
    Then alice receives 403 with warning "168 alert is not allowed on the preconfigured group" (step 2A)
    And bob receives no MESSAGE (step 2A)

  @id:unauthorised
  Scenario: an unauthorised alert → 403, and nobody is told
    When bob sends an emergency alert to "fire"
    Then bob receives 403 (step 4 a ii)
    And carol receives no MESSAGE (step 4 a ii)
    And bob receives no MESSAGE (step 4 a ii)
    When alice sends an emergency alert to "fire"
    And alice receives 200

  @id:unauthorised-body @topology:controlling @sip
  Scenario: that 403 says that there is no alert
    When bob sends an emergency alert to "fire"
    Then bob receives 403 (step 4 a ii) where:
      | 4 a i | alert-ind | shall be false |

  @id:no-group-document @topology:controlling @sip
  Scenario: no group document permits the alert → a refusal
    The clause does not say what a server answers that fails to get the document.

    Given a group "missing" with no group document
    When alice sends an emergency alert to "missing"
    Then alice receives a refusal (step 4 a; 6.3.3.1.13.1 step 1)
    And alice receives no MESSAGE (step 4 a ii)
    When alice sends an emergency alert to "fire"
    Then alice receives 200 (step 4 b iv)

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: a member who is not affiliated is affiliated by the alert
    Given "fire" also has member dave
    And dave may send emergency alerts to "fire"
    When dave sends an emergency alert to "fire"
    Then dave receives 200 (step 4 b i I)
    And bob receives a MESSAGE (step 4 b ii)
    And dave is affiliated to "fire" (step 4 b i III)

  @id:not-eligible @topology:controlling @sip
  Scenario: a rule lets a user alert who is no member, and so cannot be affiliated → 403 warning 120
    Given dave is authorised
    And dave may send emergency alerts to "fire"
    And the group document of "fire" has a rule for dave:
      | allow-MCPTT-emergency-alert | true |
    When dave sends an emergency alert to "fire"
    Then dave receives 403 with warning "120 user is not affiliated to this group" (step 4 b i II)
    And bob receives no MESSAGE (step 4 b i II)
