@clause:9.2.2.2.12 @role:participating @needs:implicit-affiliation
Feature: Implicit affiliation at the participating function
  A request that needs an affiliation adds the group to those of the client that sent it, within the user's limit N2.

  @id:by-chat-call @needs:chat-call
  Scenario: a client joins a chat group → the group is added, for that client alone
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    When alice calls "fire"
    And the call is set up
    Then alice is affiliated to "fire" (step 7 b; step 11)
    And alice is affiliated to "police" (step 7 a)
    And alice2 is not affiliated to "fire" (step 1; step 5)

  @id:by-emergency-call @needs:emergency-call
  Scenario: a client makes an emergency call to a prearranged group → the group is added
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice
    And alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    And the call is set up
    Then alice is affiliated to "fire" (step 7 b; step 11)

  @id:n2-reached @needs:chat-call
  Scenario: the group makes the number equal to N2 → it is added
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with affiliated member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 2 |
    When alice calls "fire"
    Then alice receives a final response without warning 102 (step 9)
    And alice is affiliated to "fire" (step 9)
    And alice is affiliated to "police" (step 9)

  @id:n2-exceeded @needs:chat-call @sip
  Scenario: the group would exceed N2 → one group remains, whichever the policy prefers
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with affiliated member alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice calls "fire"
    And alice receives 200 or 486
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 9; step 10) where:
      |  | pidf//affiliation/@group | shall occur once |

  @id:n2-across-clients @needs:chat-call
  Scenario: another client's group already makes N2 → one group remains
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    And the user profile of alice has:
      | MaxAffiliationsN2 | 1 |
    When alice2 calls "fire"
    And alice2 receives 200 or 486
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 8 b) where:
      |  | pidf//affiliation/@group | shall occur once |
