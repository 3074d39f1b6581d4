@clause:6.6.3.4.2 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: Verifying a signature
  A body with no signature at all is a matter of local policy: 6.6.1.4 lets it through, and example 4 of 4.8 refuses it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:valid
  Scenario: the signature verifies → the call goes ahead
    When alice calls "fire"
    Then bob receives an INVITE (step 2; step 4; step 6)

  @id:no-signature-value
  Scenario: a signature without its SignatureValue → a refusal
    When alice calls "fire" with:
      | signature | without SignatureValue |
    Then alice receives a refusal (step 1)
    And bob receives no INVITE (step 1)

  @id:invalid
  Scenario Outline: <fault> → 403 warning 139
    When alice calls "fire" with:
      | signature | <how> |
    Then alice receives 403 with warning "139 integrity protection check failed" (step <step>)
    And bob receives no INVITE (step <step>)

    Examples:
      | case              | fault                        | how            | step |
      | changed-body      | a body changed after signing | changed body   | 3    |
      | changed-signature | a changed signature value    | changed        | 5    |
      | wrong-key         | a signature with another key | wrong key      | 5    |
      | unknown-key-id    | an unknown key ID            | unknown key ID | 5    |

  @id:invalid-affiliation
  Scenario: a PUBLISH of affiliations changed after signing → 403 warning 139
    When alice de-affiliates from "fire" with:
      | signature | changed body |
    Then alice receives 403 with warning "139 integrity protection check failed" (step 3)

  @id:unsigned @needs:refuses-unsigned-bodies=true
  Scenario: no signature → a refusal
    When alice calls "fire" with:
      | signature | absent |
    Then alice receives a refusal (4.8)
    And bob receives no INVITE (4.8)

  @id:one-body-unsigned @needs:private-call @needs:refuses-unsigned-bodies=true
  Scenario Outline: of two bodies, the <case> has no signature → a refusal
    When alice calls bob with:
      | signature/<case> | absent |
    Then alice receives a refusal (4.8; 6.6.3.1)
    And bob receives no INVITE (4.8; 6.6.3.1)

    Examples:
      | case           |
      | mcptt-info     |
      | resource-lists |

  @id:one-of-two-bodies @needs:private-call
  Scenario Outline: of two bodies, only the <body> was changed → 403 warning 139
    When alice calls bob with:
      | signature/<body> | changed body |
    Then alice receives 403 with warning "139 integrity protection check failed" (step 3)
    And bob receives no INVITE (step 3)

    Examples:
      | case           | body           |
      | mcptt-info     | mcptt-info     |
      | resource-lists | resource-lists |
