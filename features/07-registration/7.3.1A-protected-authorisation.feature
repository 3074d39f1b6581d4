@clause:7.3.1A @role:participating @exclusive @needs:signalling-protection
Feature: The protection of a request for service authorisation
  The clause has three lists: "integrity", then "token" for a request with an access token, and "settings" for one
  without. Its failures are answered by 7.3.2 to 7.3.4, and tested there. A PUBLISH without a token shows whether the
  user is bound, and so whether the server has her key.

  @id:publish @needs:publish-authorisation
  Scenario Outline: a PUBLISH that is <form> → the user is identified
    Given alice is registered but not authorised
    And the service configuration has:
      | confidentiality-protection | <confidentiality> |
      | integrity-protection       | <integrity>       |
    When alice publishes service settings with a valid token
    Then alice receives 200 (<token>)
    When alice publishes service settings
    Then alice receives 200 (<settings>)
    When alice subscribes to the affiliations of alice
    Then alice receives a NOTIFY (<token>)

    Examples:
      | case      | form                 | confidentiality | integrity | token                            | settings          |
      | both      | signed and encrypted | true            | true      | step integrity 3; step token 2 b | step settings 2 b |
      | encrypted | only encrypted       | true            | false     | step integrity 1; step token 2 b | step settings 2 b |
      | signed    | only signed          | false           | true      | step integrity 3; step token 4   | step settings 4   |

  Rule: The client uploads its CSK with the token

    Background:
      Given alice uploads a CSK
      And bob is authorised
      And the service configuration has:
        | confidentiality-protection | true |
        | integrity-protection       | true |

    @id:upload-by-publish @needs:csk-upload @needs:publish-authorisation
    Scenario: in a PUBLISH → the server reads the token with it, and keeps it for what it sends
      Given alice is registered but not authorised
      When alice publishes service settings with a valid token
      Then alice receives 200 (step token 2 a)
      When alice subscribes to the affiliations of alice
      Then alice receives a NOTIFY (step token 2 b) where:
        | TS 33.180 5.4 | key | shall be CSK or downloaded CSK |

    @id:upload-by-register @needs:csk-upload @needs:register-authorisation
    Scenario: in a REGISTER → the server reads the token with it, and keeps it for what it receives
      Given alice is not registered
      When alice registers with a valid token
      And alice publishes service settings
      Then alice receives 200 (step token 2 a; TS 33.180 5.4)
      When alice subscribes to the affiliations of alice
      Then alice receives a NOTIFY (step token 2 b)

    @id:bad-upload @needs:csk-upload @needs:publish-authorisation @sip
    Scenario Outline: an I_MESSAGE <fault> → a refusal, and the user stays unknown
      Given alice is registered but not authorised
      When alice publishes service settings with a valid token with:
        | csk | <how> |
      Then alice receives a refusal (step token 2 a; TS 33.180 5.2.2)
      When alice publishes service settings
      Then alice receives a refusal (step token 2 c)

      Examples:
        | case              | fault                    | how                |
        | changed-signature | with a changed signature | changed            |
        | another-server    | for another server       | for another server |

      @malformed
      Examples:
        | case      | fault             | how       |
        | truncated | that is cut short | truncated |

    @id:bad-upload-by-register @needs:csk-upload @needs:register-authorisation
    Scenario Outline: a REGISTER has an I_MESSAGE <fault> → the user stays unknown
      Given alice is not registered
      When alice registers with a valid token with:
        | csk | <how> |
      Then the S-CSCF receives a final response (TS 24.229 5.7.1.1)
      When alice publishes service settings
      Then alice receives a refusal (step token 2 c; TS 33.180 5.2.2)

      Examples:
        | case              | fault                    | how     |
        | changed-signature | with a changed signature | changed |

      @malformed
      Examples:
        | case      | fault             | how       |
        | truncated | that is cut short | truncated |

    @id:foreign-upload @needs:csk-upload @needs:publish-authorisation @needs:refuses-foreign-csk=true
    Scenario: an I_MESSAGE from another user than the token's → a refusal, and the user stays unknown
      Given alice is registered but not authorised
      When alice publishes service settings with a valid token with:
        | csk | from another user |
      Then alice receives a refusal (step token 2 a; TS 33.180 5.4)
      When alice publishes service settings
      Then alice receives a refusal (step token 2 a; TS 33.180 5.4)

    @id:new-upload @needs:csk-upload @needs:publish-authorisation
    Scenario: a client logs on again with a new CSK → the server reads the token with that one, and keeps it
      Given alice is authorised
      And alice logs off
      And alice receives 200
      When alice publishes service settings with a valid token with:
        | csk | new |
      Then alice receives 200 (step token 2 a)
      When alice subscribes to the affiliations of alice
      Then alice receives a NOTIFY (step token 2 b) where:
        | TS 33.180 5.4 | key | shall be new CSK or downloaded CSK |
