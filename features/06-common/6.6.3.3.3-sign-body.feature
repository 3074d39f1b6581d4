@clause:6.6.3.3.3 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: How a body is signed
  A signature is valid if it is in the mcptt-signed+xml body, its SHA-256 digest is that of the body it refers to, and
  its HMAC-SHA256 verifies with the key of that leg.

  @id:signature
  Scenario: an INVITE → its mcptt-info is signed, and its SDP still there
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | false |
      | integrity-protection        | true  |
      | allow-signalling-protection | true  |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1; 2 a; 2 b; 3 | signature/mcptt-info | shall be valid   |
      | 6.5            | sdp                  | shall be present |
