@clause:6.3.2.1.8.4 @role:participating @needs:pre-established-session @topology:participating @needs:emergency-call
Feature: The participating function takes the values of Resource-Priority from the service configuration
  That shows in which calls it follows with the re-INVITE of 6.3.2.1.8.5. These REFER requests have no indicator.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:priority
  Scenario Outline: the value for an <kind> call → a re-INVITE
    Given alice has a pre-established session
    When alice calls "fire" with:
      | Resource-Priority | {<kind> priority} |
    Then alice receives a re-INVITE where:
      |  | Resource-Priority | shall be {<kind> priority} |

    Examples:
      | case      | kind      |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           |
      | imminent-peril | imminent peril |

  @id:normal
  Scenario: the value for a normal call → no re-INVITE that raises the priority
    Given alice has a pre-established session
    When alice calls "fire" with:
      | Resource-Priority | {normal priority} |
    Then alice receives Connect (24380-9.3.2.4.10 step 1)
    And alice receives no re-INVITE where:
      |  | Resource-Priority | shall be present |
