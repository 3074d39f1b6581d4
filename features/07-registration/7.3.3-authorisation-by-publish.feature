@clause:7.3.3 @role:participating @needs:publish-authorisation
Feature: Service authorisation and service settings by PUBLISH
  One PUBLISH carries the access token and the client's settings. A later PUBLISH without a token (7.3.4) shows
  whether the binding exists.

  @id:valid-token
  Scenario: a valid token → 200, and the user is bound
    Given alice is registered but not authorised
    When alice publishes service settings with a valid token
    Then alice receives 200 (step 9) where:
      | 7; RFC 3903 6 | SIP-ETag             | shall occur once         |
      | 7; RFC 3903 6 | Expires              | shall be at least 1      |
      | 9 a           | multiple-devices-ind | shall be absent or false |
    When alice publishes service settings
    Then alice receives 200 (step 5 a)

  @id:bad-token
  Scenario Outline: <token> → 403 warning 101, and the user stays unknown
    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings with <token>
    Then alice receives 403 with warning "101 service authorisation failed" (step 6)
    When alice publishes service settings
    Then alice receives a refusal (step 6)

    Examples:
      | case           | token                              |
      | expired        | an expired token                   |
      | wrongly-signed | a wrongly signed token             |
      | wrong-scope    | a token without the MCPTT scope    |
      | unsigned       | an unsigned token                  |
      | unknown-key    | a token signed with an unknown key |

    @needs:checks-token-times=true
    Examples:
      | case          | token                          |
      | not-yet-valid | a not yet valid token          |
      | no-expiry     | a token without an expiry time |

  @id:no-mcptt-id
  Scenario: a token without an MCPTT ID → 403 warning 101 or 140, and the user stays unknown
    It is 7.3.1A that takes the MCPTT ID from the token, and step 3 answers its failure with 140.

    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings with a token without an MCPTT ID
    Then alice receives 403 with warning "101 service authorisation failed" or "140 unable to decrypt XML content" (step 3; step 6)
    When alice publishes service settings
    Then alice receives a refusal (step 3; step 6)

  @id:no-jwt
  Scenario: a token that is no JSON Web Token → 403 warning 101 or 140, and a valid one is still taken
    Given alice is registered but not authorised
    When alice publishes service settings with a valid token with:
      | mcptt-access-token | no-jwt-at-all |
    Then alice receives 403 with warning "101 service authorisation failed" or "140 unable to decrypt XML content" (step 3; step 6; TS 33.180 B.2.2.1)
    When alice publishes service settings with a valid token
    Then alice receives 200 (step 9)

  @id:unreadable-body @malformed @sip
  Scenario: an mcptt-info body that is not XML → the user stays unknown
    The clause is for a PUBLISH with a token, so the answer is not judged.

    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings with a valid token with:
      | mcptt-info | <mcpttinfo |
    And alice receives a final response
    When alice publishes service settings
    Then alice receives a refusal (step 6)

  @id:second-client
  Scenario: a second client within the user's limit → both are bound, and the 200 says so
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    When alice2 publishes service settings with a valid token
    Then alice2 receives 200 (step 3a) where:
      | 9 a | multiple-devices-ind | shall be true |
    When alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives 200 (step 5 b)
    And alice receives 200 (step 5 b)

  @id:same-client
  Scenario: the same client sends a token again → it has one binding still, and its affiliation
    Given a prearranged group "fire" with affiliated member alice
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    When alice publishes service settings with a valid token
    Then alice receives 200 (step 9) where:
      | 5 b; 9 a | multiple-devices-ind | shall be absent or false |
    And alice is affiliated to "fire" (step 5 a; 9.2.2.2.2)

  @id:shared-identity
  Scenario: another client ID at the same public user identity → a second binding, and the 200 says so
    Given alice2 is another client of alice
    And alice2 is not registered
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 3 |
    When alice publishes service settings with a valid token with:
      | SIP-If-Match            | absent             |
      | mcptt-client-id         | {alice2 client ID} |
      | poc-settings/entity/@id | {alice2 client ID} |
    Then alice receives 200 (step 9) where:
      | 5 b; 9 a | multiple-devices-ind | shall be true |

  @id:new-identity @sip
  Scenario: a bound client sends a token from another public user identity → it is bound to that one
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 4 |
    When alice2 publishes service settings with a valid token with:
      | mcptt-client-id         | {alice client ID} |
      | poc-settings/entity/@id | {alice client ID} |
    Then alice2 receives 200 (step 9)
    When alice2 publishes service settings with:
      | mcptt-client-id         | {alice client ID} |
      | poc-settings/entity/@id | {alice client ID} |
    Then alice2 receives 200 (step 5 a)
    When alice2 subscribes to the affiliations of alice
    Then alice2 receives a NOTIFY (step 5 a)

  @id:user-limit @sip
  Scenario: the user's limit of authorisations is reached → 486 warning 164
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 1 |
    When alice2 publishes service settings with a valid token
    Then alice2 receives 486 with warning "164 maximum number of service authorizations reached" (step 3a)
    When alice2 publishes service settings
    And alice publishes service settings
    Then alice2 receives a refusal (step 3a)
    And alice receives 200 (step 3a)

  @id:service-limit @exclusive
  Scenario: the service's limit is reached, and the user has none → 486 warning 164
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | absent |
    And the service configuration has:
      | max-simultaneous-authorizations | 1 |
    When alice2 publishes service settings with a valid token
    Then alice2 receives 486 with warning "164 maximum number of service authorizations reached" (step 3b)
    When alice2 publishes service settings
    Then alice2 receives a refusal (step 3b)

  @id:lower-user-limit @exclusive
  Scenario: the user's limit is reached, though the service's is higher → 486 warning 164
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 1 |
    And the service configuration has:
      | max-simultaneous-authorizations | 3 |
    When alice2 publishes service settings with a valid token
    Then alice2 receives 486 with warning "164 maximum number of service authorizations reached" (step 3a)

  @id:service-limit-per-user @exclusive
  Scenario: the service's limit is for each user → another user's client does not count
    Given bob is authorised
    And alice is registered but not authorised
    And the user profile of alice and bob has:
      | user-max-simultaneous-authorizations | absent |
    And the service configuration has:
      | max-simultaneous-authorizations | 1 |
    When alice publishes service settings with a valid token
    Then alice receives 200 (step 3b) where:
      | 7; RFC 3903 6 | SIP-ETag             | shall occur once         |
      | 9 a           | multiple-devices-ind | shall be absent or false |

  @id:limit-freed
  Scenario: the client that filled the user's limit logs off → another is authorised
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 1 |
    And alice logs off
    And alice receives 200
    When alice2 publishes service settings with a valid token
    Then alice2 receives 200 (step 3a; 7.3.5 step 4) where:
      | 7; RFC 3903 6 | SIP-ETag             | shall occur once         |
      | 9 a           | multiple-devices-ind | shall be absent or false |

  @id:user-limit-prevails @exclusive
  Scenario: the service's limit is reached, but the user's own is higher → 200
    Given alice2 is another client of alice
    And alice2 is registered but not authorised
    And the user profile of alice has:
      | user-max-simultaneous-authorizations | 2 |
    And the service configuration has:
      | max-simultaneous-authorizations | 1 |
    When alice2 publishes service settings with a valid token
    Then alice2 receives 200 (step 3b)
    When alice2 publishes service settings
    Then alice2 receives 200 (step 5 b)
    When alice2 subscribes to the affiliations of alice
    Then alice2 receives a NOTIFY (step 5 b)

  @id:unknown-entity-tag @sip
  Scenario: an entity-tag that the server never gave → 412
    Given alice is registered but not authorised
    And bob is authorised
    When alice publishes service settings with a valid token with:
      | SIP-If-Match | never-given |
    Then alice receives 412 (step 7; RFC 3903 6)

  @id:answer-mode
  Scenario Outline: the published answer mode is <setting> → the client is invited with <header>
    Given a prearranged group "fire" with affiliated member bob
    And "fire" also has member alice
    And alice is registered but not authorised
    When alice publishes service settings with a valid token with:
      | poc-settings/entity/am-settings/answer-mode | <setting> |
    And alice receives 200
    And alice affiliates to "fire"
    And alice is affiliated to "fire"
    And bob calls "fire"
    And alice receives an INVITE
    Then that message has:
      | 8; 10 | Answer-Mode | shall be <header> |

    Examples:
      | case      | setting   | header |
      | automatic | automatic | Auto   |

    @needs:manual-commencement
    Examples:
      | case   | setting | header |
      | manual | manual  | Manual |

  @id:implicit-affiliations @needs:implicit-affiliation
  Scenario: the user profile lists a group for implicit affiliation → the user is affiliated to it
    Given a prearranged group "fire" with member alice
    And alice is registered but not authorised
    And the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    When alice publishes service settings with a valid token
    And alice receives 200
    Then alice is affiliated to "fire" (step 13)
