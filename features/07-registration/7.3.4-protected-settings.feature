@clause:7.3.4 @role:participating @exclusive @needs:signalling-protection
Feature: A protected PUBLISH of the service settings alone

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:protected
  Scenario: signed and encrypted → 200
    When alice publishes service settings
    Then alice receives 200 (step 2; step 9)

  @id:undecryptable
  Scenario Outline: <fault> → 403 warning 140
    When alice publishes service settings with:
      | encryption/<element> | <how> |
    Then alice receives 403 with warning "140 unable to decrypt XML content" (step 3; 7.3.1A step settings <step>)

    Examples:
      | case              | fault                             | element           | how     | step |
      | changed-user-id   | an MCPTT ID that does not decrypt | mcptt-request-uri | changed | 2 c  |
      | changed-client-id | a client ID that does not decrypt | mcptt-client-id   | changed | 2 c  |
      | only-user-id      | only the MCPTT ID is encrypted    | mcptt-client-id   | absent  | 3 a  |
      | only-client-id    | only the client ID is encrypted   | mcptt-request-uri | absent  | 3 a  |

  # 6.6.3.4.2 answers with 139, and step 3 with 140.
  @id:changed-settings
  Scenario: the settings were changed after signing → 403 warning 139 or 140, and the old ones hold
    When alice publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | manual       |
      | signature/poc-settings                      | changed body |
    Then alice receives 403 with warning "139 integrity protection check failed" or "140 unable to decrypt XML content" (step 3; 7.3.1A step integrity 2)
    When bob calls "fire"
    Then alice receives an INVITE (step 3) where:
      | 3 | Answer-Mode | shall not be Manual |
