@clause:6.3.4.1.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function's INVITE to a member

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:header-fields
  Scenario: the INVITE names a session of the function's own, and the service
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | Answer-Mode               | Auto |
      | Session-Expires;refresher | uac  |
    Then alice receives an INVITE where:
      | 1  | Contact                   | shall be a SIP URI                                                                            |
      | 1  | Contact                   | shall not be <{controlling session}>                                                          |
      | 1  | Contact;+g.3gpp.mcptt     | shall be present                                                                              |
      | 1  | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt                                           |
      | 1  | Contact;isfocus           | shall be present                                                                              |
      | 2  | Accept-Contact            | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 3  | P-Asserted-Service        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt                                                |
      | 4  | Accept-Contact            | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 5  | Request-URI               | shall be {terminating PSI}                                                                    |
      | 8  | P-Asserted-Identity       | shall be {non-controlling PSI}                                                                |
      | 10 | Session-Expires           | should be present                                                                             |
      | 10 | Session-Expires;refresher | shall be absent                                                                               |
      | 11 | Supported                 | shall include timer                                                                           |
      | 13 | Answer-Mode               | shall be as in the controlling function's INVITE                                              |

  @id:mcptt-info
  Scenario: mcptt-info is copied, and names both groups and the member
    When the controlling function invites "fire" to "incident" on behalf of dave with:
      | broadcast-ind | false |
    Then alice receives an INVITE where:
      | 6  | session-type           | shall be prearranged |
      | 6  | mcptt-calling-user-id  | shall be {dave}      |
      | 6  | broadcast-ind          | shall be false       |
      | 6a | mcptt-calling-group-id | shall be {incident}  |
      | 6b | associated-group-id    | shall be {fire}      |
      | 7  | mcptt-request-uri      | shall be {alice}     |

  @id:own-members-call
  Scenario: likewise when one of its own members has called
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then bob receives an INVITE where:
      | 6  | mcptt-calling-user-id  | shall be {alice}               |
      | 6a | mcptt-calling-group-id | shall be {incident}            |
      | 6b | associated-group-id    | shall be {fire}                |
      | 7  | mcptt-request-uri      | shall be {bob}                 |
      | 8  | P-Asserted-Identity    | shall be {non-controlling PSI} |
