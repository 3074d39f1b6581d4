@clause:9.2.2.2.14 @role:participating @needs:implicit-affiliation @needs:chat-call
Feature: Cancelling an implicit affiliation
  A refused request leaves no entry for its group, and the client's other groups as they were.

  Background:
    Given a chat group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member alice

  @id:refused-by-controlling @topology:participating
  Scenario Outline: the controlling function answers <status> → the entry is removed
    Given "fire" also has member alice
    And the controlling function answers every INVITE with <status>
    When alice calls "fire"
    And the controlling function receives an INVITE
    And alice receives a refusal
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 1) where:
      |  | pidf//affiliation/@group | shall be {police} |

    Examples:
      | case | status |
      | 4xx  | 403    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:not-a-member @topology:server @sip
  Scenario: the call is refused, since the user is no member → the entry is removed
    When alice calls "fire"
    And alice receives a refusal
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 1) where:
      |  | pidf//affiliation/@group | shall be {police} |

  @id:refused-by-participating @sip
  Scenario: the participating function finds no controlling function → the entry is removed
    Given a group "abroad" of an unknown system
    When alice calls "abroad" with:
      | session-type | chat |
    And alice receives a refusal
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 1) where:
      |  | pidf//affiliation/@group | shall be {police} |

  @id:earlier-affiliation-stays @topology:participating
  Scenario: the caller was affiliated before the refused call → that entry stays
    Given "fire" also has affiliated member alice
    And the controlling function answers every INVITE with 486
    When alice calls "fire"
    And the controlling function receives an INVITE
    And alice receives a refusal
    Then alice is affiliated to "fire" (step 1)
