@clause:9A.2.2.3.3 @role:controlling @needs:functional-alias
Feature: The owner of a functional alias receives a change
  It keeps the users who hold the alias. A client never sees its answer, so from clients only the effect is judged.

  Rule: Activation and deactivation

    Background:
      Given a functional alias "driver" for alice, bob and carol with:
        | max-simultaneous-activations | 2 |

    @id:activate @sip
    Scenario: a listed user activates → 200, and the user holds the alias
      When alice activates "driver"
      Then alice's participating function receives 200 (step 7) where:
        | 7 a           | Expires  | shall be at least 1 |
        | 7; RFC 3903 6 | SIP-ETag | shall occur once    |
      And "driver" is activated for alice (step 12)

    @id:deactivate
    Scenario: one of two holders deactivates, at the limit → 200, and only the other holds the alias
      Given alice and bob have activated "driver"
      When alice deactivates "driver"
      Then alice's participating function receives 200 (step 5; step 7) where:
        | 7 a | Expires | shall be 0 |
      And "driver" is not activated for alice (step 11 a)
      And "driver" is activated for bob (step 11 a)

    @id:below-limit
    Scenario: the last free place → both users hold the alias
      Given alice has activated "driver"
      When bob activates "driver"
      Then bob's participating function receives 200 (step 5; step 7)
      And "driver" is activated for bob (step 12 b)
      And "driver" is activated for alice (step 12 b)

    @id:at-limit
    Scenario: no place is free → 403, and the holders stay
      Given alice and bob have activated "driver"
      When carol activates "driver"
      Then carol's participating function receives 403 (step 5)
      And "driver" is not activated for carol (step 5)
      And "driver" is activated for alice (step 5)
      And "driver" is activated for bob (step 5)

    @id:deactivate-without-holding @topology:controlling
    Scenario: the limit is no reason to refuse a deactivation, even by a user who holds nothing
      Given alice and bob have activated "driver"
      When carol deactivates "driver"
      Then carol receives 200 (step 5; step 7)
      And "driver" is activated for alice (step 11 a)

    @id:place-freed
    Scenario: a holder has deactivated → another user gets the place
      Given alice and bob have activated "driver"
      And alice deactivates "driver"
      And alice receives 200
      When carol activates "driver"
      Then carol's participating function receives 200 (step 5; step 11 a)
      And "driver" is activated for carol (step 11 a)

    @id:refresh @topology:controlling @sip
    Scenario: a holder activates again → 200, and it takes no second place
      Given alice has activated "driver"
      When alice activates "driver"
      Then alice receives 200 (step 7)
      When bob activates "driver"
      Then bob receives 200 (step 5; step 12 b)
      And "driver" is activated for alice (step 12 c)

    @id:interval-too-brief @topology:controlling @sip
    Scenario Outline: Expires is <expires> → 423
      When alice activates "driver" with:
        | Expires | <expires> |
      Then alice receives 423 (step 3) where:
        | 3 | Min-Expires | shall be 4294967295 |
      And "driver" is not activated for alice (step 3)

    Examples:
      | case       | expires    |
      | absent     | absent     |
      | one-hour   | 3600       |
      | just-under | 4294967294 |

    @id:unknown-alias @topology:controlling @sip
    Scenario: the alias does not exist → 403
      Given a functional alias "ghost" that is not configured for alice
      And bob has activated "driver"
      When alice activates "ghost"
      Then alice receives 403 (step 4)

    @id:unknown-alias-deactivated @topology:controlling
    Scenario: a deactivation of an alias that does not exist → 403
      Given a functional alias "ghost" that is not configured for alice
      And bob has activated "driver"
      When alice deactivates "ghost"
      Then alice receives 403 (step 4)

    @id:unknown-alias-from-client @topology:server
    Scenario: a client asks for an alias that does not exist → it is not activated
      Given a functional alias "ghost" that is not configured for alice
      And bob has activated "driver"
      When alice activates "ghost"
      And alice receives a final response
      Then "ghost" is not activated for alice (step 4)

    @id:user-not-listed @topology:controlling @needs:alias-only-for-listed-users=true
    Scenario: the user is not in the alias's list, and no policy admits others → 403
      Given a functional alias "guard" for alice and bob with:
        | mcptt-user-list | {bob} |
      And bob has activated "guard"
      When alice activates "guard"
      Then alice receives 403 (step 4a)

    @id:user-not-listed-from-client @topology:server @needs:alias-only-for-listed-users=true
    Scenario: the client of such a user asks → the alias is not activated
      Given a functional alias "guard" for alice and bob with:
        | mcptt-user-list | {bob} |
      And bob has activated "guard"
      When alice activates "guard"
      And alice receives a final response
      Then "guard" is not activated for alice (step 4a)

    @id:deactivation-not-listed @topology:controlling
    Scenario: the list is no reason to refuse a deactivation
      Given a functional alias "guard" for alice and bob with:
        | mcptt-user-list | {bob} |
      And bob has activated "guard"
      When alice deactivates "guard"
      Then alice receives 200 (step 4a; step 7)
      And "guard" is activated for bob (step 11 a)

    @id:unknown-entity-tag @topology:controlling @needs:publish-by-entity-tag=true @sip
    Scenario: an entity-tag that the server never gave → 412, and no activation
      Given bob has activated "driver"
      When alice activates "driver" with:
        | SIP-If-Match | never-given |
      Then alice receives 412 (step 7; RFC 3903 6)
      And "driver" is not activated for alice (RFC 3903 6)

    @id:wrong-entity @topology:controlling
    Scenario: the pidf is about another alias → 200, and nothing changes
      Given a functional alias "guard" for alice
      When alice activates "driver" with:
        | pidf/@entity | {guard} |
      Then alice receives 200 (step 7)
      And "driver" is not activated for alice (step 1; step 8)
      And "guard" is not activated for alice (step 8)

    @id:wrong-tuple @topology:controlling
    Scenario: the tuple is about another user → 200, and nothing changes
      When alice activates "driver" with:
        | pidf/tuple/@id | {bob} |
      Then alice receives 200 (step 7)
      And "driver" is not activated for alice (step 2; step 9)
      And "driver" is not activated for bob (step 9)

  Rule: Take-over
    No step lets a take-over pass the limit or removes the earlier holder, so that is judged only as a declared policy.
    Below the limit, step 6 alone decides.

    @id:take-over
    Scenario: the alias and the user's profile both allow it → 200, and the user holds the alias
      Given a functional alias "driver" for alice and bob with:
        | allow-takeover | true |
      And the user profile of bob has:
        | allow-takeover-functional-alias-other-user | true |
      And alice has activated "driver"
      When bob takes over "driver"
      Then bob's participating function receives 200 (step 6; step 7)
      And "driver" is activated for bob (step 6; step 12)

    @id:take-over-at-limit @needs:take-over-displaces-holder=true @sip
    Scenario: a permitted take-over of the only place → the alias changes hands
      Given a functional alias "driver" for alice and bob with:
        | max-simultaneous-activations | 1    |
        | allow-takeover               | true |
      And the user profile of bob has:
        | allow-takeover-functional-alias-other-user | true |
      And alice has activated "driver"
      When bob takes over "driver"
      Then bob's participating function receives 200 (step 6; step 7)
      And "driver" is activated for bob (step 6)
      And "driver" is not activated for alice (step 6)

    @id:take-over-not-asked
    Scenario: a user who may take over only activates, at the limit → 403
      Given a functional alias "driver" for alice and bob with:
        | max-simultaneous-activations | 1    |
        | allow-takeover               | true |
      And the user profile of bob has:
        | allow-takeover-functional-alias-other-user | true |
      And alice has activated "driver"
      When bob activates "driver"
      Then bob's participating function receives 403 (step 5)
      And "driver" is not activated for bob (step 5)
      And "driver" is activated for alice (step 5)

    @id:take-over-refused
    Scenario Outline: the alias says <alias> and the profile <profile>, with a limit of <limit> → 403
      Given a functional alias "driver" for alice and bob with:
        | max-simultaneous-activations | <limit> |
        | allow-takeover               | <alias> |
      And the user profile of bob has:
        | allow-takeover-functional-alias-other-user | <profile> |
      And alice has activated "driver"
      When bob takes over "driver"
      Then bob's participating function receives 403 (step 6)
      And "driver" is not activated for bob (step 6)
      And "driver" is activated for alice (step 6)

      Examples:
        | case       | alias | profile | limit |
        | by-alias   | false | true    | 1     |
        | by-profile | true  | false   | 1     |

      @topology:controlling
      Examples:
        | case                   | alias | profile | limit |
        | by-alias-below-limit   | false | true    | 2     |
        | by-profile-below-limit | true  | false   | 2     |
