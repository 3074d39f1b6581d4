@clause:9.2.2.3.7 @role:controlling @needs:implicit-affiliation
Feature: Implicit affiliation at the owner of the group
  The controlling function adds the client that sent the request, and tells the subscribers.
  A NOTIFY for a change may be held back for five seconds (RFC 3856 6.10).

  @id:later-calls @needs:emergency-alert
  Scenario: a member is affiliated by an emergency alert → later group calls reach the member
    Given a prearranged group "fire" with affiliated members bob and carol
    And "fire" also has member alice
    And alice may send emergency alerts to "fire"
    And alice sends an emergency alert to "fire"
    And alice receives 2xx
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives an INVITE (step 4)

  @id:notified @topology:controlling @needs:chat-call @sip
  Scenario: a member joins a chat group → a NOTIFY lists the client
    Given a chat group "fire" with affiliated member bob
    And "fire" also has member alice
    And alice subscribes to the affiliation in "fire"
    And alice receives 200
    And alice receives a NOTIFY
    When alice calls "fire"
    And the call is set up
    And 5s pass
    Then alice receives a NOTIFY (step 5) where:
      | 1         | pidf/@entity                           | shall be {fire}            |
      | 2; 4 c    | pidf/tuple/@id                         | shall be {alice}           |
      | 4 d i     | pidf/tuple/status/affiliation/@client  | shall be {alice client ID} |
      | 4 d ii    | pidf/tuple/status/affiliation/@expires | shall be a future time     |
      | 9.2.2.3.4 | Subscription-State                     | shall be active            |

  @id:second-client @topology:controlling @needs:chat-call
  Scenario: a second client joins a chat group → it is added beside the first
    Given a chat group "fire" with affiliated member alice
    And alice2 is another client of alice
    When alice2 calls "fire"
    And the call is set up
    Then alice2 is affiliated to "fire" (step 4 d i)
    And alice is affiliated to "fire" (step 4 d i)

  @id:already-present @topology:controlling @needs:chat-call
  Scenario: an affiliated client joins a chat group → it is not listed twice
    Given a chat group "fire" with affiliated member alice
    And alice calls "fire"
    And the call is set up
    When alice subscribes to the affiliation in "fire"
    And alice receives 200
    Then alice receives a NOTIFY (9.2.2.3.5 step 4) where:
      | 4 d i; 9.3.1.2 | pidf/tuple/status/affiliation | shall occur once |
