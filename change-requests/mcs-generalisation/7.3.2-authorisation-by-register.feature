@clause:7.3.2 @role:participating @needs:register-authorisation
Feature: Service authorisation by REGISTER
  The third-party REGISTER is refused if the authorisation fails.

  @id:bad-token
  Scenario Outline: <token> → 403 warning 101, and the user stays unknown
    Given alice and bob are not registered
    And bob registers with a valid token
    And bob publishes service settings
    And bob receives 200
    When alice registers with <token>
    Then the S-CSCF receives 403 with warning "101 service authorisation failed" (step 5)
    When alice publishes service settings
    Then alice receives a refusal (step 3)

    Examples:
      | case           | token                           |
      | expired        | an expired token                |
      | wrongly-signed | a wrongly signed token          |
      | wrong-scope    | a token without the MCPTT scope |
