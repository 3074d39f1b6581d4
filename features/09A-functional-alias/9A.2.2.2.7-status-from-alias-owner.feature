@clause:9A.2.2.2.7 @role:participating @topology:participating @needs:functional-alias
Feature: Learning the status from the server that owns the functional alias
  The participating function subscribes for one user and one alias, and the owner's NOTIFY decides the status.
  Steps written "NOTIFY n" are those of the last list.

  Background:
    Given a functional alias "driver" for alice
    And a functional alias "guard" for alice

  @id:subscribe
  Scenario: an activation → a SUBSCRIBE with a filter for the user
    When alice activates "driver"
    Then the controlling function receives a SUBSCRIBE where:
      | 1               | Request-URI                                                    | shall be {controlling PSI}                         |
      | 2 a             | mcptt-request-uri                                              | shall be {driver}                                  |
      | 2 b             | mcptt-calling-user-id                                          | shall be {alice}                                   |
      | 3               | P-Asserted-Service                                             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt     |
      | 4; 5            | Expires                                                        | shall be 4294967295 or 0                           |
      | 6               | Accept                                                         | shall include application/pidf+xml                 |
      | 7               | Event                                                          | shall be presence                                  |
      | 8; 9A.3.2.2     | simple-filter/ns-bindings/ns-binding[@prefix=pidf]/@urn        | shall be urn:ietf:params:xml:ns:pidf               |
      | 8; 9A.3.2.2     | simple-filter/ns-bindings/ns-binding[@prefix=mcpttPIFA10]/@urn | shall be urn:3gpp:ns:mcpttPresInfoFA:1.0           |
      | 8; 9A.3.2.2     | simple-filter/filter/@id                                       | shall be present                                   |
      | 8; 9A.3.2.2     | simple-filter/filter/@uri                                      | shall be absent                                    |
      | 8; 9A.3.2.2     | simple-filter/filter/@domain                                   | shall be absent                                    |
      | 8; 9A.3.2.2     | simple-filter/filter/what/include/@type                        | shall be absent                                    |
      | 8; 9A.3.2.2     | simple-filter/filter/what/include                              | shall be //pidf:presence/pidf:tuple[@id="{alice}"] |
      | TS 24.229 5.7.3 | P-Asserted-Identity                                            | shall be present                                   |

  @id:de-subscribe
  Scenario: the owner refuses the PUBLISH → any SUBSCRIBE, such as one that ends the subscription, is well formed
    The server need not end it. Steps written "re-subscribe n" are those for a SUBSCRIBE in the dialog.

    Given the controlling function answers every PUBLISH with 403
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    Then the controlling function receives no SUBSCRIBE (step re-subscribe 1; step re-subscribe 2) where:
      |  | Expires | shall not be 0 or 4294967295 |
    And the controlling function receives no SUBSCRIBE (step re-subscribe 3) where:
      |  | Event | shall not be presence |
    And the controlling function receives no SUBSCRIBE (step re-subscribe 4) where:
      |  | Accept | shall not include application/pidf+xml |

  @id:confirmed
  Scenario: the owner lists the user → activated, and not before
    Given the controlling function ignores alias changes
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (9A.2.2.2.3 step 12 c) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver}             |
      |  | pidf//functionalAlias/@status            | shall be absent or activating |
    When the controlling function reports that alice has activated "driver"
    Then "driver" is activated for alice (step NOTIFY 1)

  @id:not-confirmed
  Scenario Outline: a NOTIFY lists another user, <whose> → the alias is still activating
    Given bob is authorised
    And the controlling function ignores alias changes
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice has activated "driver" with:
      | pidf/tuple/@id              | <tuple>  |
      | pidf//functionalAlias/@user | <client> |
      | pidf/p-id-fa                | absent   |
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | NOTIFY 3   | pidf//functionalAlias/@functionalAliasID | shall be {driver}             |
      | NOTIFY 1 b | pidf//functionalAlias/@status            | shall be absent or activating |

    Examples:
      | case        | whose                   | tuple    | client            |
      | same-client | at the same client      | {bob}    | {alice client ID} |
      | alias-tuple | in a tuple of the alias | {driver} | {bob client ID}   |

  @id:listed-while-deactivating
  Scenario: the owner still lists a user who has deactivated → that does not activate the alias again
    Given alice has activated "driver"
    And the controlling function ignores alias changes
    When alice deactivates "driver"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice has activated "driver"
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY where:
      | 9A.3.1.2     | pidf/@entity                  | shall be {alice}                |
      | NOTIFY 1 a i | pidf//functionalAlias/@status | shall be absent or deactivating |

  @id:withdrawn
  Scenario: the owner no longer lists the holder → that alias is deactivated
    Given alice has activated "driver"
    And alice has activated "guard"
    When the controlling function reports that alice has not activated "driver"
    Then "driver" is not activated for alice (step NOTIFY 2)
    And "guard" is activated for alice (step NOTIFY 2)

  @id:deactivation-confirmed
  Scenario: the owner confirms a deactivation → the alias is no longer listed
    Given alice has activated "driver"
    And alice has activated "guard"
    And the controlling function ignores alias changes
    When alice deactivates "driver"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice has not activated "driver"
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step NOTIFY 2) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {guard} |

  # The stored p-id-fa is the client's (9A.2.2.2.3 step 12), which the owner never sees. This client sends none, so
  # that of 9A.2.2.2.6 is stored on any reading.
  @id:declined
  Scenario: the owner echoes the p-id-fa and does not list the user → the attempt ends
    Given the controlling function ignores alias changes
    When alice activates "driver" with:
      | pidf/p-id-fa | absent |
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice has not activated "driver"
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step NOTIFY 3; 9A.2.2.2.6 step 9) where:
      |  | pidf/@entity          | shall be {alice} |
      |  | pidf//functionalAlias | shall be absent  |

  @id:other-p-id-fa
  Scenario: a NOTIFY with another p-id-fa does not list the user → the attempt goes on
    Given the controlling function ignores alias changes
    When alice activates "driver"
    And the controlling function receives a PUBLISH
    And the controlling function reports that alice has not activated "driver" with:
      | pidf/p-id-fa | of-another-publish |
    When alice subscribes to the functional aliases of alice
    And alice receives 200
    Then alice receives a NOTIFY (step NOTIFY 3) where:
      |  | pidf//functionalAlias/@functionalAliasID | shall be {driver} |
