@clause:9A.4.2.2.2 @role:participating @needs:functional-alias @needs:functional-alias-binding
Feature: A client binds a functional alias to groups, or unbinds it
  The participating function checks the user's right and the request, and passes it on. Steps written "2xx n" are those
  for that response, and "error" is the rule for a refusal. The earlier 9A asserts the user where V18.5.0 asserts a PSI,
  so either passes. Step 6 lets a server choose a controlling function of its own, so that the MESSAGE reaches the
  simulated one is a precondition.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated member alice
    And a functional alias "driver" for alice and bob
    And a functional alias "guard" for alice
    And the user profile of alice has:
      | allow-functional-alias-binding-with-group | true |

  @id:accepted @topology:server
  Scenario: an authorised user binds → 200
    Given alice has activated "driver"
    When alice binds "driver" to "fire"
    Then alice receives 200 (step 4; step 2xx 2) where:
      | 2xx 1 a | P-Asserted-Identity | shall be {participating PSI} or {controlling PSI} or {alice IMPU} |

  @id:forwarded @topology:participating
  Scenario Outline: a request to <case> → a MESSAGE to the controlling function, which names the true sender
    Given alice has activated "driver"
    When alice <binds> "fire" and "police" with:
      | mcptt-calling-user-id | {bob} |
    And the controlling function receives a MESSAGE
    Then that message has (step 15):
      | 6    | Request-URI                    | shall be {controlling PSI}                                                                    |
      | 7    | request-type                   | shall be fa-group-binding-req                                                                 |
      | 7    | binding-ind                    | shall be <indicator>                                                                          |
      | 7    | <element>                      | shall be {driver}                                                                             |
      | 7    | mcptt-client-id                | shall be {alice client ID}                                                                    |
      | 2; 9 | mcptt-calling-user-id          | shall be {alice}                                                                              |
      | 10   | resource-lists/list/entry/@uri | shall consist of {fire}, {police}                                                             |
      | 11   | P-Asserted-Identity            | shall be {participating PSI} or {alice IMPU}                                                  |
      | 12   | Accept-Contact                 | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 13   | Accept-Contact                 | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 14   | P-Asserted-Service             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |

    Examples:
      | case   | binds                 | indicator | element          |
      | bind   | binds "driver" to     | true      | binding-fa-uri   |
      | unbind | unbinds "driver" from | false     | unbinding-fa-uri |

  @id:alias-in-use @topology:participating
  Scenario Outline: the sender goes by an alias that is <case> → functional-alias-URI is <forwarded>
    Given alice has activated "driver"
    When alice binds "driver" to "fire" with:
      | functional-alias-URI | <used> |
    And the controlling function receives a MESSAGE
    Then that message has:
      | 8 | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:success-forwarded @topology:participating
  Scenario Outline: the controlling function answers <case> → 200
    Given alice has activated "driver"
    And the controlling function answers every MESSAGE with <case> and:
      | P-Asserted-Identity | {alice IMPU} |
    When alice binds "driver" to "fire"
    And the controlling function receives a MESSAGE
    Then alice receives 200 (step 2xx 2) where:
      | 2xx 1 a | P-Asserted-Identity | shall be {participating PSI} or {alice IMPU} |

    Examples:
      | case |
      | 200  |
      | 202  |

  @id:refusal-forwarded @topology:participating @sip
  Scenario Outline: the controlling function answers <status> → the client gets that response
    Given alice has activated "driver"
    And the controlling function answers every MESSAGE with <status>
    When alice binds "driver" to "fire"
    And the controlling function receives a MESSAGE
    Then alice receives <status> (step error)

    Examples:
      | case | status |
      | 4xx  | 403    |
      | 5xx  | 500    |
      | 6xx  | 603    |

  @id:unknown-user @sip
  Scenario: a sender with no service authorisation → 404 warning 141
    Given carol is registered but not authorised
    And the user profile of carol has:
      | allow-functional-alias-binding-with-group | true |
    When carol binds "driver" to "fire"
    Then carol receives 404 with warning "141 user unknown to the participating function" (step 3)
    And the controlling function receives no MESSAGE (step 3)

  @id:not-authorised @sip
  Scenario Outline: the profile's right is <right>, and bob <binds> a group → 403 warning 176
    Given the user profile of bob has:
      | allow-functional-alias-binding-with-group | <right> |
    And bob has activated "driver"
    When bob <binds> "fire"
    Then bob receives 403 with warning "176 user not authorized to request for binding/unbinding of a functional alias with the MCPTT group(s) for the MCPTT user" (step 4 a)
    And the controlling function receives no MESSAGE (step 4 a)

    Examples:
      | case   | right  | binds                 |
      | false  | false  | binds "driver" to     |
      | absent | absent | binds "driver" to     |
      | unbind | false  | unbinds "driver" from |

  @id:incomplete @sip
  Scenario Outline: alice <binds> a group without <field> → 403 warning 177
    Given alice has activated "driver"
    When alice <binds> "fire" with:
      | <field> | absent |
    Then alice receives 403 with warning "177 unable to determine target functional alias or group for creating/removing a binding information for the MCPTT user" (step <step>)
    And the controlling function receives no MESSAGE (step <step>)

    Examples:
      | case             | binds                 | field            | step |
      | bind-no-groups   | binds "driver" to     | resource-lists   | 4 b  |
      | bind-no-alias    | binds "driver" to     | binding-fa-uri   | 4 b  |
      | no-indicator     | binds "driver" to     | binding-ind      | 4 b  |
      | unbind-no-groups | unbinds "driver" from | resource-lists   | 4 c  |
      | unbind-no-alias  | unbinds "driver" from | unbinding-fa-uri | 4 c  |
