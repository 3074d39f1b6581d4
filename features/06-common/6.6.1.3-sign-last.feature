@clause:6.6.1.3 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: A body is signed last, in requests and in responses

  @id:request
  Scenario: a request with encrypted content → the signature holds for the body as it is sent
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 2       | signature  | shall be valid |
      | 6.6.1.2 | encryption | shall be valid |

  @id:response @topology:server @topology:participating @needs:publish-authorisation @sip
  Scenario: a second client is authorised → the body of the 200 is signed
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    And the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice2 publishes service settings with a valid token
    And alice2 receives 200
    Then that message has:
      | 2 | signature/mcptt-info | shall be valid |
