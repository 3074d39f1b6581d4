@clause:6.3.2.1.3 @role:participating @topology:participating
Feature: The participating function's INVITE to the controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:header-fields
  Scenario: the INVITE names the participating function and the service
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 2 | Session-Expires           | should be present                              |
      | 2 | Session-Expires;refresher | should be absent                               |
      | 2 | Session-Expires;refresher | shall be absent or uac                         |
      | 3 | Supported                 | shall include timer                            |
      | 4 | P-Asserted-Identity       | shall be {participating PSI}                   |
      | 5 | Contact;+g.3gpp.mcptt     | shall be present                               |
      | 6 | P-Asserted-Service        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:caller-preferences
  Scenario: every Accept-Contact and Reject-Contact is passed on
    When alice calls "fire" with:
      | Accept-Contact | *;+g.3gpp.mcptt;require;explicit, *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit, *;audio |
      | Reject-Contact | *;automata, *;mobility="fixed"                                                                                             |
    Then the controlling function receives an INVITE where:
      | 1 | Accept-Contact | shall include those in alice's INVITE |
      | 1 | Reject-Contact | shall include those in alice's INVITE |

  @id:resource-lists
  Scenario: a list of users is copied
    When alice calls "fire" with:
      | resource-lists/list/entry/@uri | {bob} |
    And the controlling function receives an INVITE
    Then that message has:
      | 7 | resource-lists/list/entry/@uri | shall be {bob} |

  @id:mcptt-info
  Scenario: the contents of mcptt-info are copied
    When alice calls "fire" with:
      | broadcast-ind | false |
    Then the controlling function receives an INVITE where:
      | 8 | session-type      | shall be prearranged       |
      | 8 | mcptt-request-uri | shall be {fire}            |
      | 8 | mcptt-client-id   | shall be {alice client ID} |
      | 8 | broadcast-ind     | shall be false             |

  @id:location
  Scenario: a permitted location report is copied when the floor is not requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    When alice calls "fire" with:
      | location-info                    | present      |
      | location-info/Report/@ReportType | NonEmergency |
    Then the controlling function receives an INVITE where:
      | 9 | location-info/Report//longitude/threebytes | shall be as in alice's INVITE |
      | 9 | location-info/Report//latitude/threebytes  | shall be as in alice's INVITE |
