@clause:10.1.3.4.4 @role:controlling @topology:controlling @needs:temporary-group @needs:conference-event
Feature: A subscription to the events of a temporary group ends

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:last-subscriber
  Scenario: with the last subscriber, the subscriptions to the constituent groups end
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And alice receives a NOTIFY
    And carol receives a SUBSCRIBE
    When alice ends the subscription
    Then alice receives 200 (step 1)
    And carol's non-controlling function receives a SUBSCRIBE (step 2) where:
      | 2 | Expires | shall be 0 |

  @id:subscriber-remains @sip
  Scenario: while another remains they go on
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    And alice subscribes to the conference events of "incident"
    And alice receives a NOTIFY
    And carol subscribes to the conference events of "incident"
    And carol receives a NOTIFY
    When alice ends the subscription
    Then alice receives 200 (step 1)
    And carol's non-controlling function receives no SUBSCRIBE (step 2) where:
      |  | Expires | shall be 0 |
