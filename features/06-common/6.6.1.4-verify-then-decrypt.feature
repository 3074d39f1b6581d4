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

  @id:call-survives @needs:emergency-call
  Scenario: a re-INVITE is refused for its signature → the call goes on, and a well signed one is taken
    Given alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    And alice upgrades the call to an emergency call with:
      | signature | changed |
    And alice receives 403
    When alice upgrades the call to an emergency call
    Then alice receives 200 (step 1 a; RFC 3261 14.1)

  @id:one-kind @topology:server @topology:participating
  Scenario Outline: only <kind> is on, and the <field> is changed → 403
    Given the service configuration has:
      | <off> | false |
    When alice calls "fire" with:
      | <field> | changed |
    Then alice receives 403 with warning "<warning>" (step <step> a)
    And bob receives no INVITE (step <step> b)

    Examples:
      | case      | kind            | off                        | field      | warning                               | step |
      | signed    | integrity       | confidentiality-protection | signature  | 139 integrity protection check failed | 1    |
      | encrypted | confidentiality | integrity-protection       | encryption | 140 unable to decrypt XML content     | 2    |

  @id:notify @topology:participating @sip
  Scenario: the owner's NOTIFY of an affiliation was changed after signing → 403 warning 139
    Given a prearranged group "police" with member carol
    And the controlling function ignores affiliation changes
    And carol affiliates to "police"
    And the controlling function receives a SUBSCRIBE
    When the controlling function reports that carol is affiliated to "police" with:
      | signature | changed body |
    Then the controlling function receives 403 with warning "139 integrity protection check failed" (step 1 a)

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

  @id:bad-response @topology:controlling @needs:temporary-group @needs:invites-refused-list=true
  Scenario Outline: the list of members in a 403 <state> → its user gets <invitation>
    Given a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"
    And carol's non-controlling function answers every INVITE with 403 and:
      | Warning                        | 399 partner.example.org "128 isfocus already assigned" |
      | P-Refused-URI-List             | <{police}>;members=<cid:members@example.org>           |
      | resource-lists/list/entry/@uri | {dave}                                                 |
      | Content-ID                     | <members@example.org>                                  |
      | signature                      | <signature>                                            |
      | encryption                     | <encryption>                                           |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    And carol's non-controlling function receives an INVITE
    Then dave's participating function receives <invitation> (step <step>)

    Examples:
      | case         | state                                    | signature    | encryption | invitation | step                  |
      | valid        | verifies                                 | valid        | valid      | an INVITE  | 2 a                   |
      | changed-body | was changed after signing                | changed body | valid      | no INVITE  | 1 b                   |
      | wrong-key    | is in clear, and signed with another key | wrong key    | absent     | no INVITE  | 1 b; 6.6.3.4.2 step 5 |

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
