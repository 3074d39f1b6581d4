@clause:6.3.3.1.13.13 @role:controlling @needs:imminent-peril-call
Feature: Who may cancel a group's imminent peril state
  Local policy decides, as the target file declares it. 6.3.3.1.13.6 gives the same decision to the user profile, so
  here the profile always agrees with the policy.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make imminent peril calls to "fire"

  @id:authorised
  Scenario Outline: <user> cancels the state that alice set → it ends
    Given the user profile of alice and bob has:
      | allow-cancel-imminent-peril | true |
    And bob calls "fire"
    And the call is set up with alice
    And alice upgrades the call to an imminent peril call
    And the call is set up
    When <user> cancels the imminent peril
    Then <user> receives 200
    And <other> receives a re-INVITE where:
      |  | imminentperil-ind | shall be false |

    @needs:group-state-cancellation=profile
    Examples:
      | case    | user | other |
      | profile | bob  | alice |

    @needs:group-state-cancellation=initiator
    Examples:
      | case      | user  | other |
      | initiator | alice | bob   |

    @needs:group-state-cancellation=anyone
    Examples:
      | case   | user | other |
      | anyone | bob  | alice |

  @id:unauthorised @sip
  Scenario Outline: bob neither set the state nor has the right → 403
    Given the user profile of alice has:
      | allow-cancel-imminent-peril | true |
    And bob calls "fire"
    And the call is set up with alice
    And alice upgrades the call to an imminent peril call
    And the call is set up
    When bob cancels the imminent peril
    Then bob receives 403
    And alice receives no re-INVITE

    @needs:group-state-cancellation=profile
    Examples:
      | case    |
      | profile |

    @needs:group-state-cancellation=initiator
    Examples:
      | case      |
      | initiator |
