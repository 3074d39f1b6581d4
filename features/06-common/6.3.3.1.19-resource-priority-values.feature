@clause:6.3.3.1.19 @role:controlling
Feature: The values of Resource-Priority
  Namespace and priority come from the service configuration. The requests here have no Resource-Priority, so the server
  has none to copy. The clause has a list for each kind of call, and a step is cited with that kind.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:declared
  Scenario Outline: an <kind> call has the value of the run's service configuration
    Given alice may make <kind> calls to "fire"
    When alice makes an <kind> call to "fire" with:
      | Resource-Priority | absent |
    Then bob receives an INVITE where:
      | <list> 1; step <list> 2 | Resource-Priority | shall include {<kind> priority} |

    @needs:emergency-call
    Examples:
      | case      | kind      | list      |
      | emergency | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | list  |
      | imminent-peril | imminent peril | peril |

  @id:declared-normal @needs:emergency-call @needs:group-state-cancellation
  Scenario: so has a call that returns to normal
    Given alice may make emergency calls to "fire"
    And the user profile of alice has:
      | allow-cancel-group-emergency | true |
    And alice makes an emergency call to "fire"
    And the call is set up with bob
    When alice cancels the emergency with:
      | Resource-Priority | absent |
    And the call is set up
    Then bob receives a re-INVITE where:
      | normal 1; step normal 2 | Resource-Priority | shall include {normal priority} |

  @id:adhoc-re-invite @topology:controlling @needs:adhoc-call @needs:adhoc-emergency @assumed
  Scenario Outline: a re-INVITE that tells of an ad hoc call's <kind>, or of its end, has no other value
    No procedure answers the upgrade or the cancellation, so the re-INVITE need not come. One that comes must be right.

    Given an ad hoc group "rescue" of alice and bob
    And the user profile of alice has:
      | allow-<case>-adhoc-group-call | true |
    And alice calls "rescue"
    And the call is set up with bob
    When alice upgrades the call to an <kind> call
    And alice receives a final response
    Then bob receives no re-INVITE (step <list> 1; step <list> 2) where:
      |  | <indicator>       | shall be true                       |
      |  | Resource-Priority | shall be present                    |
      |  | Resource-Priority | shall not include {<kind> priority} |
    And bob receives no re-INVITE (step normal 1; step normal 2) where:
      |  | <indicator>       | shall be false                  |
      |  | Resource-Priority | shall include {<kind> priority} |
    When alice cancels the <kind>
    And alice receives a final response
    Then bob receives no re-INVITE (step normal 1; step normal 2) where:
      |  | <indicator>       | shall be false                      |
      |  | Resource-Priority | shall be present                    |
      |  | Resource-Priority | shall not include {normal priority} |
    And bob receives no re-INVITE (step <list> 1; step <list> 2) where:
      |  | <indicator>       | shall be true                   |
      |  | Resource-Priority | shall include {normal priority} |

    Examples:
      | case           | kind           | list      | indicator           |
      | emergency      | emergency      | emergency | adhoc-emergency-ind |
      | imminent-peril | imminent peril | peril     | imminentperil-ind   |

  @id:changed @exclusive
  Scenario Outline: another configuration gives another value to an <kind> call
    Given alice may make <kind> calls to "fire"
    And the service configuration has:
      | emergency-resource-priority      | mcpttq.11 |
      | imminent-peril-resource-priority | mcpttq.9  |
      | normal-resource-priority         | mcpttq.3  |
    When alice makes an <kind> call to "fire" with:
      | Resource-Priority | absent |
    Then bob receives an INVITE where:
      | <list> 1; step <list> 2 | Resource-Priority | shall include <value> |

    @needs:emergency-call
    Examples:
      | case      | kind      | list      | value     |
      | emergency | emergency | emergency | mcpttq.11 |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | list  | value    |
      | imminent-peril | imminent peril | peril | mcpttq.9 |

  @id:changed-normal @exclusive @needs:group-state-cancellation
  Scenario Outline: and another to the end of an <kind> call
    Given alice may make <kind> calls to "fire"
    And the user profile of alice has:
      | <right> | true |
    And the service configuration has:
      | emergency-resource-priority      | mcpttq.11 |
      | imminent-peril-resource-priority | mcpttq.9  |
      | normal-resource-priority         | mcpttq.3  |
    And alice makes an <kind> call to "fire" with:
      | Resource-Priority | absent |
    And the call is set up with bob
    When alice cancels the <kind> with:
      | Resource-Priority | absent |
    And the call is set up
    Then bob receives a re-INVITE where:
      | normal 1; step normal 2 | Resource-Priority | shall include mcpttq.3 |

    @needs:emergency-call
    Examples:
      | case      | kind      | right                        |
      | emergency | emergency | allow-cancel-group-emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           | right                       |
      | imminent-peril | imminent peril | allow-cancel-imminent-peril |
