@clause:7.3.2 @role:participating @exclusive @needs:signalling-protection @needs:register-authorisation
Feature: Service authorisation by a protected REGISTER
  The clause names no answer to a failure, so a well protected PUBLISH of settings shows whether the binding exists.

  Background:
    Given alice and bob are not registered
    And the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |

  @id:protected
  Scenario: a signed and encrypted token → the user is bound
    When alice registers with a valid token
    And alice publishes service settings
    Then alice receives 200 (step 2; step 4)
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (step 4)

  @id:bad-protection @sip
  Scenario Outline: <fault> → the user stays unknown
    Given bob registers with a valid token
    And bob publishes service settings
    And bob receives 200
    When alice registers with a valid token with:
      | <field> | <how> |
    Then the S-CSCF receives a final response (TS 24.229 5.7.1.1)
    When alice publishes service settings
    Then alice receives a refusal (step 2; 7.3.1A step <step>)

    Examples:
      | case              | fault                             | field                         | how          | step        |
      | changed-body      | a body changed after signing      | signature                     | changed body | integrity 2 |
      | changed-client-id | a client ID that does not decrypt | encryption/mcptt-client-id    | changed      | token 2 c   |
      | only-token        | only the token is encrypted       | encryption/mcptt-client-id    | absent       | token 3 a   |
      | only-client-id    | only the client ID is encrypted   | encryption/mcptt-access-token | absent       | token 3 a   |
