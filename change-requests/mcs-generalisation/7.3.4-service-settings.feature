@clause:7.3.4 @role:participating
Feature: PUBLISH of the service settings alone
  Step 6 names no warning. It forbids none either (4.4.1), so one is only an advisory.

  @id:unbound-user
  Scenario: the public user identity has no binding → 404
    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings
    Then alice receives 404 (step 6) where:
      | 6 | Warning | should be absent |

  @id:another-users-id
  Scenario: the MCPTT ID is bound to another public user identity → 404
    Given alice and bob are authorised
    When alice publishes service settings with:
      | mcptt-request-uri | {bob} |
    Then alice receives 404 (step 4; step 6) where:
      | 6 | Warning | should be absent |
