@clause:9.2.2.2.15 @role:participating @needs:implicit-affiliation
Feature: Implicit affiliation to the groups of the user profile
  Once a client is authorised and has published its settings, it is affiliated to the groups in <ImplicitAffiliations>.

  Background:
    Given a prearranged group "fire" with member alice
    And a prearranged group "police" with member alice
    And a prearranged group "rescue" with member alice

  @id:listed-groups
  Scenario: the profile lists two of the user's three groups → the client is affiliated to those two
    Given the user profile of alice has:
      | ImplicitAffiliations | {fire}, {police} |
    Then alice is affiliated to "fire" (step 8 b)
    And alice is affiliated to "police" (step 8 b)
    And alice is not affiliated to "rescue" (step 8 b)

  @id:none-listed
  Scenario: the profile lists none → the client has no affiliation
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 4) where:
      |  | pidf//affiliation | shall be absent |

  @id:owner-is-told
  Scenario: the profile lists a group → its owner knows, and group calls reach the client
    Given "fire" also has affiliated members bob and carol
    And the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives an INVITE (step 11)

  @id:others-kept @sip
  Scenario: the client has another group and publishes its settings again → it keeps that group
    Given the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    And alice is affiliated to "fire"
    And alice affiliates to "police"
    And alice is affiliated to "police"
    When alice publishes service settings
    And alice receives 200
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 8 a) where:
      |  | pidf//affiliation/@group | shall include {police} |

  @id:others-kept-in-notify
  Scenario: nor does any NOTIFY that follows say otherwise
    Given the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    And alice is affiliated to "fire"
    And alice affiliates to "police"
    And alice is affiliated to "police"
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice publishes service settings
    And alice receives 200
    Then alice receives no NOTIFY (step 8 a; 9.2.2.2.5 step 4) where:
      |  | pidf/tuple[@id={alice client ID}]/status/affiliation/@group | shall not include {police} |
    And alice receives no NOTIFY (step 8 a) where:
      |  | pidf//affiliation[@group={police}]/@status | shall not be absent or affiliated |
    And alice receives no NOTIFY (9.3.1.2) where:
      |  | pidf/@entity | shall not be {alice} |
    And alice is affiliated to "police" (step 8 a)

  @id:already-affiliated @topology:participating
  Scenario: the client is affiliated to the listed group and publishes its settings again → that needs no new confirmation
    Given the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    And alice is affiliated to "fire"
    And the controlling function ignores affiliation changes
    When alice publishes service settings
    And alice receives 200
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | 8 a      | pidf//affiliation/@group  | shall be {fire}               |
      | 8 b; 8 c | pidf//affiliation/@status | shall be absent or affiliated |

  @id:n2-exceeded
  Scenario: the profile lists more groups than N2 → N2 of them remain, whichever they are
    Given the user profile of alice has:
      | ImplicitAffiliations | {fire}, {police}, {rescue} |
      | MaxAffiliationsN2    | 2                          |
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (step 9 c) where:
      |  | pidf//affiliation/@group | shall occur 2 times |
