@clause:9A.2.2.2.8 @role:controlling @topology:controlling @needs:functional-alias @needs:private-call
Feature: Asking the server that owns a functional alias who holds it
  The controlling function of a call to an alias does so (11.1.1.4.2). A note allows a lasting subscription in place of
  the fetch.

  Background:
    Given alice is authorised
    And a functional alias "driver" of the partner system for bob and carol

  @id:subscribe
  Scenario: a call to another server's alias → a SUBSCRIBE with a filter for the alias
    Given bob has activated "driver"
    When alice calls "driver"
    Then the partner system receives a SUBSCRIBE (11.1.1.4.2 step 8a a) where:
      | 1               | Request-URI                                                    | shall be {partner controlling PSI}                  |
      | 2               | mcptt-request-uri                                              | shall be {driver}                                   |
      | 3               | P-Asserted-Service                                             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 4               | Expires                                                        | shall be 0 or 4294967295                            |
      | 5               | Accept                                                         | shall include application/pidf+xml                  |
      | 6               | Event                                                          | shall be presence                                   |
      | 7; 9A.3.2.2     | simple-filter/ns-bindings/ns-binding[@prefix=pidf]/@urn        | shall be urn:ietf:params:xml:ns:pidf                |
      | 7; 9A.3.2.2     | simple-filter/ns-bindings/ns-binding[@prefix=mcpttPIFA10]/@urn | shall be urn:3gpp:ns:mcpttPresInfoFA:1.0            |
      | 7; 9A.3.2.2     | simple-filter/filter/@id                                       | shall be present                                    |
      | 7; 9A.3.2.2     | simple-filter/filter/@uri                                      | shall be absent                                     |
      | 7; 9A.3.2.2     | simple-filter/filter/@domain                                   | shall be absent                                     |
      | 7; 9A.3.2.2     | simple-filter/filter/what/include/@type                        | shall be absent                                     |
      | 7; 9A.3.2.2     | simple-filter/filter/what/include                              | shall be //pidf:presence/pidf:tuple[@id="{driver}"] |
      | TS 24.229 5.7.3 | P-Asserted-Identity                                            | shall be present                                    |

  @id:holder-learnt @sip
  Scenario: the owner names a holder → the caller is sent to that user
    Given bob has activated "driver"
    When alice calls "driver"
    And the partner system receives a SUBSCRIBE
    Then alice receives 300 where:
      | 11.1.1.4.2 step 8a c B | mcptt-request-uri | shall be {bob} |

  @id:refused
  Scenario: the owner refuses → no holder is known
    Given bob has activated "driver"
    And the partner system answers every SUBSCRIBE with 403
    When alice calls "driver"
    And the partner system receives a SUBSCRIBE
    Then alice receives 403 with warning "145 unable to determine called party" (11.1.1.4.2 step 8a b)

  @id:unknown-system @needs:routes-unknown-groups=false
  Scenario: the alias has no known owner → no holder is known
    An identity in an unknown system stands for that alias.

    Given a group "elsewhere" of an unknown system
    When alice calls "driver" with:
      | resource-lists/list/entry/@uri | {elsewhere} |
    Then alice receives 403 with warning "145 unable to determine called party" (11.1.1.4.2 step 8a b)
