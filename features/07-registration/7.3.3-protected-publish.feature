@clause:7.3.3 @role:participating @exclusive @needs:signalling-protection @needs:publish-authorisation
Feature: Service authorisation by a protected PUBLISH
  A later PUBLISH without a token shows that no binding was made. 7.3.1A has the permitted cases.

  Background:
    Given alice is registered but not authorised
    And bob is authorised

  @id:undecryptable
  Scenario Outline: <fault> → 403 warning 140
    Given the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice publishes service settings with a valid token with:
      | encryption/<element> | <how> |
    Then alice receives 403 with warning "140 unable to decrypt XML content" (step 3; 7.3.1A step token <step>)
    When alice publishes service settings
    Then alice receives a refusal (step 3)

    Examples:
      | case              | fault                             | element            | how     | step |
      | changed-token     | a token that does not decrypt     | mcptt-access-token | changed | 2 c  |
      | changed-client-id | a client ID that does not decrypt | mcptt-client-id    | changed | 2 c  |
      | only-token        | only the token is encrypted       | mcptt-client-id    | absent  | 3 a  |
      | only-client-id    | only the client ID is encrypted   | mcptt-access-token | absent  | 3 a  |

  @id:no-key @needs:csk-upload @sip
  Scenario: an encrypted token, and no I_MESSAGE with its key → 403 warning 140
    Given alice uploads a CSK
    And the service configuration has:
      | confidentiality-protection | true  |
      | integrity-protection       | false |
    When alice publishes service settings with a valid token with:
      | csk | absent |
    Then alice receives 403 with warning "140 unable to decrypt XML content" (step 3; 7.3.1A step token 2 c)

  # 6.6.3.4.2 answers with 139, and step 3 with 140.
  @id:changed-body
  Scenario Outline: the <body> was changed after signing → 403 warning 139 or 140
    Given the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice publishes service settings with a valid token with:
      | signature/<body> | changed body |
    Then alice receives 403 with warning "139 integrity protection check failed" or "140 unable to decrypt XML content" (step 3; 7.3.1A step integrity 2)
    When alice publishes service settings
    Then alice receives a refusal (step 3)

    Examples:
      | case         | body         |
      | mcptt-info   | mcptt-info   |
      | poc-settings | poc-settings |

  @id:protected-bad-token @sip
  Scenario Outline: <token>, well protected → 403 warning 101
    Given the service configuration has:
      | confidentiality-protection | true |
      | integrity-protection       | true |
    When alice publishes service settings with <token>
    Then alice receives 403 with warning "101 service authorisation failed" (step 6)
    When alice publishes service settings
    Then alice receives a refusal (step 6)

    Examples:
      | case           | token                  |
      | expired        | an expired token       |
      | wrongly-signed | a wrongly signed token |
