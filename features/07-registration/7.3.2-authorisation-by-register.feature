@clause:7.3.2 @role:participating @needs:register-authorisation
Feature: Service authorisation by REGISTER
  An access token in the client's REGISTER binds the MCPTT ID to the public user identity. The clause names no answer
  to a failure, so a PUBLISH of settings without a token (7.3.4) shows whether the binding exists.

  @id:valid-token
  Scenario: a valid token → the user is bound
    Given alice is not registered
    When alice registers with a valid token
    Then the S-CSCF receives 200 where:
      | 6 | multiple-devices-ind | shall be absent or false |
    When alice publishes service settings
    Then alice receives 200 (step 4)
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (step 4)

  @id:expiry
  Scenario: the 200 does not change the duration of the registration
    It may give it in Contact instead.

    Given alice is not registered
    When alice registers with a valid token with:
      | Expires | 600000 |
    Then the S-CSCF receives 200 where:
      | TS 24.229 5.7.1.1 | Expires         | shall be absent or 600000 |
      | TS 24.229 5.7.1.1 | Contact;expires | shall be absent or 600000 |
    When alice publishes service settings
    And alice receives 200
    And alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (step 4)

  @id:deregistration
  Scenario: the answer to a deregistration gives no duration, and the client can be authorised anew
    TS 24.229 5.7.1.1 also allows a failure response, and this user has logged off.

    Given alice is authorised
    And alice logs off
    And alice receives 200
    When alice deregisters
    Then the S-CSCF receives a final response where:
      | TS 24.229 5.7.1.1 | Expires         | shall be absent or 0 |
      | TS 24.229 5.7.1.1 | Contact;expires | shall be absent or 0 |
    When alice registers with a valid token
    And alice publishes service settings
    Then alice receives 200 (step 4)
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (step 4)

  @id:no-event-header @without:register-event
  Scenario: a third-party REGISTER, which has no Event header field → the user is bound and can be called
    Given a prearranged group "fire" with affiliated members bob and carol
    And "fire" also has member alice
    And alice is not registered
    When alice registers with a valid token
    And alice publishes service settings
    Then alice receives 200 (step 4)
    When alice affiliates to "fire"
    Then alice receives 200 (step 4)
    When bob calls "fire"
    And carol receives an INVITE
    Then alice receives an INVITE (step 4)

  @id:bad-token
  Scenario Outline: <token> → the user stays unknown
    Given alice and bob are not registered
    And bob registers with a valid token
    And bob publishes service settings
    And bob receives 200
    When alice registers with <token>
    And alice publishes service settings
    Then alice receives a refusal (step 3)

    Examples:
      | case           | token                              |
      | expired        | an expired token                   |
      | wrongly-signed | a wrongly signed token             |
      | wrong-scope    | a token without the MCPTT scope    |
      | unsigned       | an unsigned token                  |
      | unknown-key    | a token signed with an unknown key |
      | no-mcptt-id    | a token without an MCPTT ID        |

    @needs:checks-token-times=true
    Examples:
      | case          | token                          |
      | not-yet-valid | a not yet valid token          |
      | no-expiry     | a token without an expiry time |

  @id:no-token
  Scenario Outline: a client ID with <what> → the user stays unknown
    Given alice and bob are not registered
    And bob registers with a valid token
    And bob publishes service settings
    And bob receives 200
    When alice registers with a valid token with:
      | mcptt-access-token | <token> |
    Then the S-CSCF receives a final response (TS 24.229 5.7.1.1)
    When alice publishes service settings
    Then alice receives a refusal (step 3; step 4)

    Examples:
      | case   | what                              | token         |
      | absent | no token                          | absent        |
      | no-jwt | a token that is no JSON Web Token | no-jwt-at-all |

  @id:second-client @sip
  Scenario: a second client within the user's limit → both are bound, and the 200 says so
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    When alice2 registers with a valid token
    Then the S-CSCF receives 200 where:
      | 6 | multiple-devices-ind | shall be true |
    When alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives 200 (step 2a; step 4a)
    And alice receives 200 (step 4a)

  @id:same-client
  Scenario: the same client registers again → it has one binding still, and its affiliation
    Given a prearranged group "fire" with member alice
    And alice is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    And alice registers with a valid token
    And alice publishes service settings
    And alice receives 200
    And alice affiliates to "fire"
    And alice is affiliated to "fire"
    When alice registers with a valid token
    Then the S-CSCF receives 200 where:
      | 4a; 6 | multiple-devices-ind | shall be absent or false |
    And alice is affiliated to "fire" (step 4; 9.2.2.2.2)

  @id:user-limit
  Scenario: the user's limit of authorisations is reached → the new client stays unknown
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 1 |
    When alice2 registers with a valid token
    And alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives a refusal (step 2a)
    And alice receives 200 (step 2a)

  @id:service-limit @exclusive
  Scenario: the service's limit is reached, and the user has none → the new client stays unknown
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | absent |
    And the service configuration has:
      | max-simultaneous-authorizations | 1 |
    When alice2 registers with a valid token
    And alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives a refusal (step 2b)
    And alice receives 200 (step 2b)

  @id:lower-user-limit @exclusive
  Scenario: the user's limit is reached, though the service's is higher → the new client stays unknown
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 1 |
    And the service configuration has:
      | max-simultaneous-authorizations | 3 |
    When alice2 registers with a valid token
    And alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives a refusal (step 2a)
    And alice receives 200 (step 2a)

  @id:user-limit-prevails @exclusive
  Scenario: the service's limit is reached, but the user's own is higher → the new client is bound
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    And the service configuration has:
      | max-simultaneous-authorizations | 1 |
    When alice2 registers with a valid token
    And alice2 publishes service settings
    Then alice2 receives 200 (step 2b)
    When alice2 subscribes to the affiliations of alice
    Then alice2 receives a NOTIFY (step 2b)
