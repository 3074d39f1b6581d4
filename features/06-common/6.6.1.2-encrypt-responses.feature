@clause:6.6.1.2 @exclusive @needs:signalling-protection
Feature: Responses are encrypted as requests are

  @id:refusal @role:controlling @topology:controlling @needs:emergency-call
  Scenario: an emergency call is refused → the indicator in the 403 is encrypted
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | allow-signalling-protection | true |
    When alice makes an emergency call to "fire"
    And alice receives 403
    Then that message has:
      |         | encryption/emergency-ind | shall be valid |
      | 6.6.1.3 | signature                | shall be valid |

  @id:answer @role:participating @topology:server @needs:private-call @needs:first-to-answer-call
  Scenario: a first-to-answer call is taken → the ID in the 200 is encrypted
    Given alice, bob and carol are authorised
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    And carol holds every INVITE
    When alice calls bob or carol
    And alice receives 200
    Then that message has:
      |  | encryption/mcptt-called-party-id | shall be valid |
      |  | mcptt-called-party-id            | shall be {bob} |
