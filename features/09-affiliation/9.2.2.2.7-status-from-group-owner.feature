@clause:9.2.2.2.7 @role:participating @topology:participating
Feature: Learning the affiliation status from the server that owns the group
  The participating function subscribes for one user and one group, and the owner's NOTIFY decides the status.

  Background:
    Given a prearranged group "fire" with member alice

  @id:subscribe
  Scenario: an affiliation → a SUBSCRIBE with a filter for the user
    When alice affiliates to "fire"
    Then the controlling function receives a SUBSCRIBE where:
      | 1               | Request-URI                                                  | shall be {controlling PSI}                         |
      | RFC 3856 6.1    | Event                                                        | shall be presence                                  |
      | 2 a             | mcptt-request-uri                                            | shall be {fire}                                    |
      | 2 b             | mcptt-calling-user-id                                        | shall be {alice}                                   |
      | 3               | P-Asserted-Service                                           | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt     |
      | 4; 5            | Expires                                                      | shall be 4294967295 or 0                           |
      | 6               | Accept                                                       | shall include application/pidf+xml                 |
      | 7; 9.3.2.2      | simple-filter/ns-bindings/ns-binding[@prefix=pidf]/@urn      | shall be urn:ietf:params:xml:ns:pidf               |
      | 7; 9.3.2.2      | simple-filter/ns-bindings/ns-binding[@prefix=mcpttPI10]/@urn | shall be urn:3gpp:ns:mcpttPresInfo:1.0             |
      | 7; 9.3.2.2      | simple-filter/filter/@id                                     | shall be present                                   |
      | 7; 9.3.2.2      | simple-filter/filter/@uri                                    | shall be absent                                    |
      | 7; 9.3.2.2      | simple-filter/filter/@domain                                 | shall be absent                                    |
      | 7; 9.3.2.2      | simple-filter/filter/what/include/@type                      | shall be absent                                    |
      | 7; 9.3.2.2      | simple-filter/filter/what/include                            | shall be //pidf:presence/pidf:tuple[@id="{alice}"] |
      | TS 24.229 5.7.3 | P-Asserted-Identity                                          | shall be present                                   |

  @id:de-subscribe
  Scenario: the owner refuses the PUBLISH → any SUBSCRIBE, such as one that ends the subscription, is well formed
    The server need not end it. Steps written "re-subscribe n" are those for a SUBSCRIBE in the dialog.

    Given the controlling function answers every PUBLISH with 403
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    Then the controlling function receives no SUBSCRIBE (step re-subscribe 1; step re-subscribe 2) where:
      |  | Expires | shall not be 0 or 4294967295 |
    And the controlling function receives no SUBSCRIBE (RFC 6665 3.1.2) where:
      |  | Event | shall not be presence |
    And the controlling function receives no SUBSCRIBE (step re-subscribe 3) where:
      |  | Accept | shall not include application/pidf+xml |

  @id:confirmed
  Scenario: the owner lists the client → affiliated, and not before
    Given the controlling function ignores affiliation changes
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (9.2.2.2.3 step 14 a iii) where:
      |  | pidf//affiliation/@group  | shall be {fire}                |
      |  | pidf//affiliation/@status | shall be absent or affiliating |
    When the controlling function reports that alice is affiliated to "fire"
    Then alice is affiliated to "fire" (NOTIFY 1)

  @id:not-confirmed
  Scenario Outline: a NOTIFY <lists> → the client is still affiliating
    An owner must send the expiry (9.2.2.3.5), and no step forbids doing without it, so that case is an advisory.

    Given bob is authorised
    And the controlling function ignores affiliation changes
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice is affiliated to "fire" with:
      | <field>   | <value> |
      | pidf/p-id | absent  |
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | NOTIFY 3        | pidf//affiliation/@group  | shall be {fire}                 |
      | NOTIFY 1 <item> | pidf//affiliation/@status | <verb> be absent or affiliating |

    Examples:
      | case         | lists                               | field                      | value           | item | verb   |
      | other-user   | lists the client under another user | pidf/tuple/@id             | {bob}           | b    | shall  |
      | other-client | lists another client                | pidf//affiliation/@client  | {bob client ID} | d    | shall  |
      | no-expiry    | lists the client without an expiry  | pidf//affiliation/@expires | absent          | d    | should |

  @id:listed-while-deaffiliating
  Scenario: the owner still lists a client that has de-affiliated → that does not affiliate it again
    Given a prearranged group "police" with affiliated member alice
    And the controlling function ignores affiliation changes
    When alice de-affiliates from "police"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice is affiliated to "police"
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | 9.3.1.2      | pidf/@entity              | shall be {alice}                 |
      | NOTIFY 1 a i | pidf//affiliation/@status | shall be absent or deaffiliating |

  @id:withdrawn
  Scenario: the owner no longer lists an affiliated client → the affiliation ends
    Given a prearranged group "police" with affiliated member alice
    And a prearranged group "rescue" with affiliated member alice
    When the controlling function reports that alice is not affiliated to "police"
    Then alice is not affiliated to "police" (NOTIFY 2)
    And alice is affiliated to "rescue" (NOTIFY 2)

  @id:withdrawn-from-one-client
  Scenario: the owner lists only one of two affiliated clients, with no p-id → the other's affiliation ends
    Given a prearranged group "police" with affiliated member alice
    And alice2 is another client of alice
    And alice2 affiliates to "police"
    And alice2 is affiliated to "police"
    When the controlling function reports that alice is affiliated to "police" with:
      | pidf/p-id | absent |
    Then alice2 is not affiliated to "police" (NOTIFY 2)
    And alice is affiliated to "police" (NOTIFY 2)

  # After a client's PUBLISH the stored p-id is the client's (9.2.2.2.3 step 14), which the owner never sees. An
  # affiliation from the user profile has none, so there the p-id of 9.2.2.2.6 is stored on any reading.
  @id:declined @needs:implicit-affiliation @needs:publish-authorisation
  Scenario: the owner echoes the p-id and does not list the client → the attempt ends
    Given alice is registered but not authorised
    And the user profile of alice has:
      | ImplicitAffiliations | {fire} |
    And the controlling function ignores affiliation changes
    When alice publishes service settings with a valid token
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice is not affiliated to "fire"
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (NOTIFY 3; 9.2.2.2.6 step 9) where:
      |  | pidf/@entity      | shall be {alice} |
      |  | pidf//affiliation | shall be absent  |

  @id:other-p-id
  Scenario: a NOTIFY with another p-id does not list the client → the attempt goes on
    Given the controlling function ignores affiliation changes
    When alice affiliates to "fire"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice is not affiliated to "fire" with:
      | pidf/p-id | of-another-publish |
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (NOTIFY 3) where:
      |  | pidf//affiliation/@group | shall be {fire} |

  @id:implicit-affiliation-pending @needs:implicit-affiliation @needs:chat-call
  Scenario: a NOTIFY with no p-id does not list a client whose call is not yet answered → that attempt goes on
    Given a chat group "police" with affiliated member alice
    And alice2 is another client of alice
    And the controlling function ignores affiliation changes
    And the controlling function holds every INVITE
    When alice2 calls "police"
    And the controlling function receives an INVITE
    And the controlling function reports that alice is affiliated to "police" with:
      | pidf/p-id | absent |
    When alice subscribes to the affiliations of alice
    And alice receives 200
    Then alice receives a NOTIFY (NOTIFY 3; 9.2.2.2.12 step 11) where:
      |  | pidf/tuple[@id={alice2 client ID}]/status/affiliation/@group | shall be {police} |

  @id:notify-without-body
  Scenario: a NOTIFY that has no body is answered, and the user stays affiliated
    Given alice affiliates to "fire"
    And alice is affiliated to "fire"
    When the controlling function reports that alice is affiliated to "fire" with:
      | pidf | absent |
    Then the controlling function receives a final response (RFC 6665 4.1.3)
    And alice is affiliated to "fire" (NOTIFY 2)

  @id:notify-before-200
  Scenario: the first NOTIFY overtakes the 200 to the SUBSCRIBE → it is not taken for a stranger's
    Given the controlling function holds every SUBSCRIBE
    And alice affiliates to "fire"
    And the controlling function receives a SUBSCRIBE
    When the controlling function reports that alice is affiliated to "fire"
    Then the controlling function receives no 481 (RFC 6665 4.1.2.4)
    And the controlling function answers the SUBSCRIBE with 200
    And the controlling function receives a final response to the NOTIFY (RFC 6665 4.1.2.4)
    And alice is affiliated to "fire" (NOTIFY 1)

  @id:notify-out-of-order
  Scenario: a NOTIFY with a lower sequence number than the one before → 500, and it changes nothing
    Given alice affiliates to "fire"
    And alice is affiliated to "fire"
    When the controlling function reports that alice is not affiliated to "fire" with:
      | CSeq | 0 NOTIFY |
    Then the controlling function receives 500 (RFC 3261 12.2.2)
    And alice is affiliated to "fire" (RFC 3261 12.2.2)
