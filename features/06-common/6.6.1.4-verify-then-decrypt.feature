@clause:6.6.1.4 @role:participating @role:controlling @exclusive @needs:signalling-protection
Feature: Every request is verified and then decrypted, before anything else

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |

  @id:protected-call
  Scenario: a signed and encrypted request → the server acts on its content
    When alice calls "fire"
    Then bob receives an INVITE (step 1 a; step 2 a) where:
      | 2 a | mcptt-calling-group-id | shall be {fire} |
    And alice receives 200 (step 1 a; step 2 a)

  @id:signature-first
  Scenario: both the signature and the ciphertext are wrong → warning 139, not 140
    When alice calls "fire" with:
      | signature  | changed |
      | encryption | changed |
    Then alice receives 403 with warning "139 integrity protection check failed" (step 1 b)
    And bob receives no INVITE (step 1 b)

  @id:before-the-procedure
  Scenario: a wrongly signed call by a user who is no member → warning 139, not that of the call procedure
    Given carol is authorised
    When carol calls "fire" with:
      | signature | changed |
    Then carol receives 403 with warning "139 integrity protection check failed" (step 1 a)

  @id:re-invite @needs:emergency-call
  Scenario Outline: an upgrade of a call with a changed <field> → 403, and nobody is told
    Given alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call with:
      | <field> | changed |
    Then alice receives 403 with warning "<warning>" (step <step> a)
    And bob receives no re-INVITE (step <step> b)
    And the controlling function receives no re-INVITE (step <step> b)

    Examples:
      | case       | field      | warning                               | step |
      | signature  | signature  | 139 integrity protection check failed | 1    |
      | encryption | encryption | 140 unable to decrypt XML content     | 2    |

  @id:message @needs:emergency-alert @sip
  Scenario: an alert whose location was changed after signing → 403 warning 139, and nobody is told
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire" with:
      | signature/location-info | changed body |
    Then alice receives 403 with warning "139 integrity protection check failed" (step 1 a)
    And bob receives no MESSAGE (step 1 b)
    And the controlling function receives no MESSAGE (step 1 b)

  @id:response @topology:participating
  Scenario: the controlling function's 200 is decrypted too → the caller gets its content under her own key
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire} |
    When alice calls "fire"
    Then alice receives 200 (step 2 a) where:
      | 2 a; 6.3.2.1.5.2 step 7 | mcptt-calling-group-id | shall be {fire}                |
      | 6.6.2.2                 | key                    | shall be CSK or downloaded CSK |

  @id:terminating @topology:participating @sip
  Scenario Outline: the controlling function's INVITE has a changed <field> → 403, and the client is not invited
    When the controlling function invites bob on behalf of alice in "fire" with:
      | <field> | changed |
    Then the controlling function receives 403 with warning "<warning>" (step <step> a)
    And bob receives no INVITE (step <step> b)

    Examples:
      | case       | field      | warning                               | step |
      | signature  | signature  | 139 integrity protection check failed | 1    |
      | encryption | encryption | 140 unable to decrypt XML content     | 2    |
