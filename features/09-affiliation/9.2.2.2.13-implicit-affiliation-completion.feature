@clause:9.2.2.2.13 @role:participating @needs:implicit-affiliation
Feature: Completing an implicit affiliation
  The controlling function's 2xx makes the client affiliated, and its subscribers are told.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  @id:after-chat-call @needs:chat-call
  Scenario: the call is accepted → a NOTIFY says that the client is affiliated
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice calls "fire"
    And the call is set up
    And 5s pass
    Then alice receives a NOTIFY (step 2) where:
      | 2          | pidf/tuple[@id={alice client ID}]/status/affiliation/@group | shall be {fire}               |
      | 1          | pidf//affiliation/@status                                   | shall be absent or affiliated |
      | 2; 9.3.1.2 | pidf/@entity                                                | shall be {alice}              |
      | 9.2.2.2.4  | Subscription-State                                          | shall be active               |

  @id:after-alert @needs:emergency-alert @sip
  Scenario: an emergency alert is accepted → a NOTIFY says that the client is affiliated
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice
    And alice may send emergency alerts to "fire"
    And alice subscribes to the affiliations of alice
    And alice receives 200
    And alice receives a NOTIFY
    When alice sends an emergency alert to "fire"
    And alice receives 2xx
    And 5s pass
    Then alice receives a NOTIFY (step 2) where:
      | 2          | pidf/tuple[@id={alice client ID}]/status/affiliation/@group | shall be {fire}               |
      | 1          | pidf//affiliation/@status                                   | shall be absent or affiliated |
      | 2; 9.3.1.2 | pidf/@entity                                                | shall be {alice}              |
      | 9.2.2.2.4  | Subscription-State                                          | shall be active               |
