@clause:6.3.6 @role:controlling
Feature: The affiliation check
  A caller counts as affiliated only for this group, and only at the client that it calls from.

  @id:affiliated
  Scenario: an affiliated client may call
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire"
    Then alice receives 200 (step 5)
    And bob receives an INVITE (step 5)

  @id:nobody-affiliated @sip
  Scenario: the group has no affiliations at all → 403 warning 120
    Given a prearranged group "fire" with members alice and bob
    When alice calls "fire"
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 1)

  @id:other-group
  Scenario: the user is affiliated to another group only → 403 warning 120
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with affiliated members alice and bob
    When alice calls "fire"
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 2)
    And bob receives no INVITE (step 2)

  @id:de-affiliated
  Scenario: the user has de-affiliated → 403 warning 120
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice de-affiliates from "fire"
    And alice is not affiliated to "fire"
    When alice calls "fire"
    Then alice receives 403 with warning "120 user is not affiliated to this group" (step 2)
    And bob receives no INVITE (step 2)

  @id:other-client
  Scenario: the user is affiliated at another client only → 403 warning 120
    Given a prearranged group "fire" with affiliated members alice and bob
    And tablet is another client of alice
    When tablet calls "fire"
    Then tablet receives 403 with warning "120 user is not affiliated to this group" (step 3)
    And bob receives no INVITE (step 3)
