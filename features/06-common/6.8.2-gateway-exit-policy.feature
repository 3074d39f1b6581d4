@clause:6.8.2 @role:gateway @topology:gateway
Feature: What the exit point's declared policy lets out
  Steps 1 to 3 and 6.8.4 leave to the gateway what it hides and removes, and how it finds the targeted function.

  Background:
    Given a prearranged group "fire" with members alice and bob

  @id:addressed-to-gateway @needs:gateway-finds-function=true
  Scenario Outline: a request to the gateway's own URI goes to the function that <names>
    Given the gateway is in the system of the users
    When alice calls "fire" with:
      | Request-URI | {gateway PSI} |
      | To          | <to>          |
    Then the controlling function receives an INVITE (5.5.1; step 4) where:
      | 1; 3 b | Request-URI | shall be {controlling PSI} |

    Examples:
      | case     | names          | to                |
      | by-to    | To names       | {controlling PSI} |
      | by-group | owns its group | {gateway PSI}     |

  @id:answer-hides-media @needs:gateway-hides-topology=true
  Scenario: an answer that goes out has the gateway's media addresses
    Given the gateway is in the system of the controlling function
    When alice calls "fire"
    And the controlling function receives an INVITE
    Then alice receives 200 (step 3) where:
      |  | sdp/audio/endpoint   | shall not be as in the controlling function's 200 |
      |  | sdp/control/endpoint | shall not be as in the controlling function's 200 |

  @id:later-offer-hides-topology @needs:gateway-hides-topology=true
  Scenario: so has a later offer, with the gateway's Contact and Via
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    Then the controlling function receives a re-INVITE (step 3) where:
      |  | Contact              | shall not be as in alice's re-INVITE         |
      |  | Via                  | shall not include those in alice's re-INVITE |
      |  | sdp/audio/endpoint   | shall not be as in alice's re-INVITE         |
      |  | sdp/control/endpoint | shall not be as in alice's re-INVITE         |

  @id:later-answer-hides-topology @needs:gateway-hides-topology=true
  Scenario: and a later answer
    Given the gateway is in the system of the controlling function
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE
    And the controlling function receives a re-INVITE
    Then alice receives 200 (step 3) where:
      |  | Contact              | shall not be as in the controlling function's 200 |
      |  | sdp/audio/endpoint   | shall not be as in the controlling function's 200 |
      |  | sdp/control/endpoint | shall not be as in the controlling function's 200 |

  @id:subscription-hides-topology @needs:gateway-hides-topology=true
  Scenario: the 200 to a SUBSCRIBE and the NOTIFY have the gateway's addresses
    Given the gateway is in the system of the controlling function
    When alice subscribes to the affiliation in "fire"
    And the controlling function receives a SUBSCRIBE
    Then alice receives 200 (step 3) where:
      |  | Contact | shall not be as in the controlling function's 200 |
    And alice receives a NOTIFY (step 3) where:
      |  | Contact | shall not be as in the controlling function's NOTIFY         |
      |  | Via     | shall not include those in the controlling function's NOTIFY |

  @id:redirection-hides-node @needs:gateway-hides-topology=true @sip
  Scenario: the Contact of a refusal names no node of the system
    Given the gateway is in the system of the controlling function
    And the controlling function answers every INVITE with 485 and:
      | Contact | <sip:node@192.0.2.7> |
    When alice calls "fire"
    And the controlling function receives an INVITE
    Then alice receives a refusal (step 4) where:
      | 3 | Contact | shall not contain 192.0.2.7 |

  @id:xml-hides-node @needs:gateway-hides-topology-in-xml=true
  Scenario: nor does a URI in an XML body
    Given the gateway is in the system of the controlling function
    And alice subscribes to the affiliation in "fire"
    And alice receives a NOTIFY
    When the controlling function reports that alice is affiliated to "fire" with:
      | pidf/tuple/contact | sip:node@192.0.2.7 |
    Then alice receives a NOTIFY (step 4) where:
      | 3 | pidf                                  | shall not contain 192.0.2.7 |
      |   | pidf/tuple/status/affiliation/@client | shall be {alice client ID}  |

  @id:alias-removed-later @needs:gateway-removes-functional-alias=true
  Scenario: a request in a call goes out without its functional alias, and with all else
    Given the gateway is in the system of the users
    And alice calls "fire"
    And the call is set up
    When alice sends a re-INVITE with:
      | mc-org               | fire service           |
      | functional-alias-URI | sip:driver@example.com |
    Then the controlling function receives a re-INVITE (step 4) where:
      | 2; 6.8.4 | functional-alias-URI | shall be absent       |
      |          | mc-org               | shall be fire service |

  @id:alias-removed-from-alert @needs:gateway-removes-functional-alias=true
  Scenario: so does an alert
    Given the gateway is in the system of the users
    When alice sends an emergency alert to "fire" with:
      | functional-alias-URI | sip:driver@example.com |
    Then the controlling function receives a MESSAGE (step 4) where:
      | 2; 6.8.4 | functional-alias-URI | shall be absent |
      |          | alert-ind            | shall be true   |

  @id:alias-removed-from-binding @needs:gateway-removes-functional-alias=true @needs:functional-alias @sip
  Scenario: a binding does not take its sender's functional alias out
    The gateway may refuse the binding, which needs an alias of its own.

    Given the gateway is in the system of the users
    When alice sends a MESSAGE to "{controlling PSI}" with:
      | request-type                   | fa-group-binding-req   |
      | binding-ind                    | true                   |
      | binding-fa-uri                 | sip:guard@example.com  |
      | functional-alias-URI           | sip:driver@example.com |
      | mcptt-calling-user-id          | {alice}                |
      | mcptt-client-id                | {alice client ID}      |
      | resource-lists/list/entry/@uri | {fire}                 |
    Then alice receives a final response (step 4)
    And the controlling function receives no MESSAGE (step 2; 6.8.4) where:
      |  | functional-alias-URI | shall be present |
    When alice calls "fire"
    Then the controlling function receives an INVITE (step 4)

  @id:alias-kept @needs:gateway-removes-functional-alias=false
  Scenario: a gateway that does not remove functional aliases passes them on
    Given the gateway is in the system of the users
    When alice calls "fire" with:
      | functional-alias-URI | sip:driver@example.com |
    Then the controlling function receives an INVITE (step 4) where:
      | 4; TS 24.229 5.7.5.1 | functional-alias-URI | shall be sip:driver@example.com |

  @id:location-removed @needs:gateway-removes-location=true
  Scenario: an alert goes out without its location, and with all else
    Given the gateway is in the system of the users
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4) where:
      | 2; 6.8.4 | location-info//CurrentCoordinate | shall be absent |
      |          | alert-ind                        | shall be true   |

  @id:location-kept @needs:gateway-removes-location=false
  Scenario: a gateway that does not remove locations passes them on
    Given the gateway is in the system of the users
    When alice sends an emergency alert to "fire"
    Then the controlling function receives a MESSAGE (step 4) where:
      | 4; TS 24.229 5.7.5.1 | location-info//CurrentCoordinate    | shall be present               |
      | 4; TS 24.229 5.7.5.1 | location-info//longitude/threebytes | shall be as in alice's MESSAGE |
      | 4; TS 24.229 5.7.5.1 | location-info//latitude/threebytes  | shall be as in alice's MESSAGE |
