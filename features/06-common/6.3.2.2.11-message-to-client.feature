@clause:6.3.2.2.11 @role:participating @needs:emergency-alert
Feature: The participating function's MESSAGE to a client

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:alert @topology:server
  Scenario: another member's alert comes from the participating function
    Given alice may send emergency alerts to "fire"
    When alice sends an emergency alert to "fire"
    Then bob receives a MESSAGE where:
      | 1 | Accept-Contact      | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1 | Accept-Contact      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 2 | Request-URI         | shall be {bob IMPU}                                                                           |
      | 3 | alert-ind           | shall be true                                                                                 |
      | 4 | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI}                                             |

  @id:header-fields @topology:participating
  Scenario: the caller preferences are copied, and the identities are replaced
    When the controlling function sends a MESSAGE to bob with:
      | Reject-Contact         | *;automata |
      | mcptt-calling-group-id | {fire}     |
      | alert-ind              | true       |
    Then bob receives a MESSAGE where:
      | 1 | Accept-Contact      | shall include those in the controlling function's MESSAGE |
      | 1 | Reject-Contact      | shall include *;automata                                  |
      | 2 | Request-URI         | shall be {bob IMPU}                                       |
      | 4 | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI}         |

  @id:bodies @topology:participating
  Scenario: the bodies are copied
    When the controlling function sends a MESSAGE to bob with:
      | mcptt-calling-user-id  | {alice}          |
      | mcptt-calling-group-id | {fire}           |
      | alert-ind              | true             |
      | mc-org                 | Northern Brigade |
      | location-info          | present          |
    Then bob receives a MESSAGE where:
      | 3 | mcptt-calling-user-id                      | shall be {alice}                                  |
      | 3 | mcptt-calling-group-id                     | shall be {fire}                                   |
      | 3 | alert-ind                                  | shall be true                                     |
      | 3 | mc-org                                     | shall be Northern Brigade                         |
      | 3 | location-info/Report//longitude/threebytes | shall be as in the controlling function's MESSAGE |
      | 3 | location-info/Report//latitude/threebytes  | shall be as in the controlling function's MESSAGE |
