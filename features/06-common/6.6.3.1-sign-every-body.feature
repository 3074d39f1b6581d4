@clause:6.6.3.1 @exclusive @needs:signalling-protection
Feature: Every XML body has a signature of its own
  A signature is valid if it is in the mcptt-signed+xml body, refers to the body's Content-ID, and verifies.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:alert @role:controlling @needs:emergency-alert
  Scenario: an alert → both its bodies are signed
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE where:
      |  | signature/mcptt-info    | shall be valid |
      |  | signature/location-info | shall be valid |

  @id:conference @role:controlling @needs:conference-event
  Scenario: a NOTIFY of the conference state → both its bodies are signed
    Given alice calls "fire"
    And the call is set up with bob
    When alice subscribes to the conference events of "fire"
    Then alice receives a NOTIFY where:
      |  | signature/mcptt-info      | shall be valid |
      |  | signature/conference-info | shall be valid |

  @id:pidf @role:participating
  Scenario: a NOTIFY of affiliations → its pidf is signed
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY where:
      |  | signature/pidf | shall be valid |

  @id:poc-settings @role:participating @needs:settings-subscription @sip
  Scenario: a NOTIFY of the service settings, in which nothing is encrypted → it is signed all the same
    When alice subscribes to the service settings
    Then alice receives a NOTIFY where:
      |  | signature/poc-settings | shall be valid |

  @id:resource-lists @role:participating @topology:participating @needs:private-call @needs:partner-controls-private-calls=true
  Scenario: a private call → both XML bodies are signed for the controlling function
    Given carol is in the partner system
    When alice calls carol
    Then the controlling function receives an INVITE where:
      |  | signature/mcptt-info     | shall be valid |
      |  | signature/resource-lists | shall be valid |
