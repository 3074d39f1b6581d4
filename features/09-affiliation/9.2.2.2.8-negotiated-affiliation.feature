@clause:9.2.2.2.8 @role:participating @needs:affiliation-by-others
Feature: An affiliation request in negotiated mode
  The terminating participating function passes the request of an authorised user on to the served user's client, which
  decides. No clause says how a client's MESSAGE reaches that function, so from a client its acceptance is a
  precondition, and any refusal will do.

  Background:
    Given a prearranged group "fire" with members alice and bob

  @id:forwarded @topology:participating @sip
  Scenario: the originator is authorised → the MESSAGE goes to the client
    Given the user profile of alice has:
      | allow-recommend-to-affiliate-other-users | true |
    When the partner system asks bob to affiliate to "fire" with:
      | mcptt-calling-user-id | {alice} |
    Then bob receives a MESSAGE (step 1; step 3) where:
      | 4 | Request-URI                         | shall be {bob IMPU}                                                                           |
      | 5 | Accept-Contact                      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      |   | affiliation-command/affiliate/group | shall be {fire}                                                                               |
      |   | mcptt-request-uri                   | shall be {bob}                                                                                |
      |   | mcptt-calling-user-id               | shall be {alice}                                                                              |
    And the partner system receives 200

  @id:unauthorised @topology:participating @sip
  Scenario: the originator is not authorised → 403
    When the partner system asks bob to affiliate to "fire" with:
      | mcptt-calling-user-id | {alice} |
    Then the partner system receives 403 (step 2; step 3)
    And bob receives no MESSAGE (step 3)

  @id:no-binding @topology:participating @sip
  Scenario: no public user identity is bound to the served user → refused, and no MESSAGE
    Given carol is registered but not authorised
    And the user profile of alice has:
      | allow-recommend-to-affiliate-other-users | true |
    When the partner system asks carol to affiliate to "fire" with:
      | mcptt-calling-user-id | {alice} |
    Then the partner system receives a refusal (step 4)
    And carol receives no MESSAGE (step 4)
    When the partner system asks bob to affiliate to "fire" with:
      | mcptt-calling-user-id | {alice} |
    Then bob receives a MESSAGE (step 4)

  @id:from-client @topology:server @sip
  Scenario Outline: an authorised user asks another to <command> → the MESSAGE goes to the other's client
    Given the user profile of alice has:
      | allow-recommend-to-affiliate-other-users | true |
    When alice asks bob to <command> <preposition> "fire"
    And alice receives 2xx
    Then bob receives a MESSAGE (step 1) where:
      | 4 | Request-URI                         | shall be {bob IMPU}                                                                           |
      | 5 | Accept-Contact                      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      |   | affiliation-command/<command>/group | shall be {fire}                                                                               |

    Examples:
      | case         | command      | preposition |
      | affiliate    | affiliate    | to          |
      | de-affiliate | de-affiliate | from        |

  @id:unauthorised-from-client @topology:server @sip
  Scenario: a user without the right asks another → refused
    Given the user profile of carol has:
      | allow-recommend-to-affiliate-other-users | true |
    And carol asks bob to affiliate to "fire"
    And carol receives 2xx
    When alice asks bob to affiliate to "fire"
    Then alice receives a refusal (step 3)
    And bob receives no MESSAGE (step 3)
