@clause:6.3.3.1.13.6 @role:controlling @needs:imminent-peril-call
Feature: Who may cancel an imminent peril call
  The profile of the user who asks decides. V18.5.0 has no 6.3.3.1.13.13, so no local policy can change that.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make imminent peril calls to "fire"

  @id:authorised
  Scenario Outline: <user> may cancel → the imminent peril ends
    Given the user profile of <user> has:
      | allow-cancel-imminent-peril | true |
    And alice makes an imminent peril call to "fire"
    And the call is set up with bob
    When <user> cancels the imminent peril
    Then <user> receives 200 (step 1)
    And <other> receives a re-INVITE (step 1) where:
      |  | imminentperil-ind | shall be false |

    Examples:
      | case      | user  | other |
      | initiator | alice | bob   |
      | other     | bob   | alice |

  @id:unauthorised
  Scenario Outline: the initiator's profile has <right> → 403
    Given the user profile of alice has:
      | allow-cancel-group-emergency | true    |
      | allow-cancel-imminent-peril  | <right> |
    And alice makes an imminent peril call to "fire"
    And the call is set up with bob
    When alice cancels the imminent peril
    Then alice receives 403 (step 2)
    And bob receives no re-INVITE (step 2)

    Examples:
      | case    | right  |
      | forbids | false  |
      | silent  | absent |
