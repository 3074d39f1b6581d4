@clause:6.4 @role:controlling @needs:floor-control
Feature: Implicit floor request
  With mc_implicit_request, an INVITE that starts a call asks for the floor, and so does a re-INVITE that upgrades one.
  No other request does.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:initial
  Scenario Outline: an INVITE with mc_implicit_request → Floor Granted
    When alice calls <callee> with:
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives Floor Granted
    And the call is set up with bob
    And alice talks
    And bob hears alice
    And alice receives no Floor Taken (24380-6.3.4.4.2 step 3)

    Examples:
      | case  | callee |
      | group | "fire" |

    @needs:private-call
    Examples:
      | case    | callee |
      | private | bob    |

  @id:initial-without
  Scenario: an INVITE without it leaves the floor idle
    When alice calls "fire"
    And the call is set up with bob
    Then alice receives no Floor Granted
    And bob receives no Floor Taken
    And bob sends Floor Request
    And bob receives Floor Granted

  @id:upgrade
  Scenario Outline: an upgrade of a group call with mc_implicit_request → Floor Granted
    Given bob may make <priority> calls to "fire"
    And the user profile of bob has:
      | allow-cancel-imminent-peril | true |
    And alice calls "fire"
    And the call is set up with bob
    When bob upgrades the call to an <priority> call with:
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up
    Then bob receives Floor Granted (step <step>; 24380-6.3.4.3.6 step 3 d)
    And alice receives Floor Taken (step <step>) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {bob} |

    @needs:emergency-call
    Examples:
      | case      | priority  | step |
      | emergency | emergency | 1 a  |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       | step |
      | imminent-peril | imminent peril | 1 c  |

  @id:private-upgrade @needs:private-call @needs:emergency-call
  Scenario: an upgrade of a private call with mc_implicit_request → Floor Granted
    Given the user profile of alice has:
      | allow-emergency-private-call     | true              |
      | MCPTTPrivateRecipient/entry-info | LocallyDetermined |
      | MCPTTPrivateRecipient/uri-entry  | {bob}             |
    And alice calls bob
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | sdp/control/fmtp/mc_implicit_request | present |
      | resource-lists/list/entry/@uri       | {bob}   |
    And the call is set up
    Then alice receives Floor Granted (step 1 b)

  @id:upgrade-without @needs:emergency-call
  Scenario: an upgrade without it leaves the floor idle
    Given bob may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When bob upgrades the call to an emergency call
    And the call is set up
    Then bob receives no Floor Granted (step 2)
    And bob sends Floor Request
    And bob receives Floor Granted (24380-6.3.4.3.3 step 3)

  @id:other-re-invite
  Scenario: a re-INVITE that upgrades nothing is no floor request
    Given alice calls "fire"
    And the call is set up with bob
    When alice sends a re-INVITE with:
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up
    Then alice receives no Floor Granted (step 1)
    And bob sends Floor Request
    And bob receives Floor Granted (24380-6.3.4.3.3 step 3)
