@clause:6.3.4.1.4 @role:non-controlling @topology:non-controlling @needs:temporary-group
Feature: The non-controlling function's INVITE to the controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:header-fields
  Scenario: the INVITE names the function and the service
    When alice calls "incident" with:
      | associated-group-id       | {fire} |
      | Session-Expires;refresher | uac    |
    Then the controlling function receives an INVITE where:
      | 1 | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 1 | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1 | Contact;isfocus           | shall be present                                    |
      | 2 | P-Asserted-Service        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 3 | Request-URI               | shall be {controlling PSI}                          |
      | 5 | P-Asserted-Identity       | shall be {non-controlling PSI}                      |
      | 6 | Session-Expires           | should be present                                   |
      | 6 | Session-Expires;refresher | shall be absent                                     |
      | 7 | Supported                 | shall include timer                                 |

  @id:mcptt-info
  Scenario: mcptt-info names both groups and the caller
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE where:
      | 4 a | session-type           | shall be prearranged     |
      | 4 b | mcptt-request-uri      | shall be {incident}      |
      | 4 c | mcptt-calling-group-id | shall be {fire}          |
      | 4 d | mcptt-calling-user-id  | shall be {alice}         |
      | 4 e | required               | shall be absent or false |

  @id:required-members
  Scenario: it says that the group has required members
    Given the entry of bob in "fire" has:
      | on-network-required | present |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE where:
      | 4 e | required | shall be true |
