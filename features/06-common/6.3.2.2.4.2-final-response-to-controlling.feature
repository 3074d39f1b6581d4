@clause:6.3.2.2.4.2 @role:participating @topology:participating
Feature: The participating function's 200 to the controlling function

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:header-fields
  Scenario: the 200 has the feature tags, a session identity and tdialog
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (6.3.2.2.5.2 step 200 5) where:
      | 3 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 3 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 c | Contact                  | shall be a SIP URI                                  |
      | 3 c | Contact                  | shall not be as in bob's 200                        |
      | 4   | Supported                | shall include tdialog                               |

  @id:session-timer
  Scenario Outline: the participating function refreshes unless the INVITE chose the refresher
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Session-Expires | <asked> |
    Then the controlling function receives 200 (6.3.2.2.5.2 step 200 5) where:
      | 1 | Require                   | shall include timer   |
      | 2 | Session-Expires           | shall be at least 90  |
      | 2 | Session-Expires           | shall be at most 3600 |
      | 2 | Session-Expires;refresher | shall be <refresher>  |

    Examples:
      | case             | asked              | refresher |
      | no-refresher     | 3600               | uas       |
      | chosen-refresher | 3600;refresher=uac | uac       |

  @id:mcptt-info
  Scenario: mcptt-info in the client's 200 is copied
    Given bob answers every INVITE with 200 and:
      | mcptt-called-party-id | {bob}          |
      | mc-org                | Example Rescue |
    When the controlling function invites bob on behalf of alice in "fire"
    Then the controlling function receives 200 (6.3.2.2.5.2 step 200 5) where:
      | 5 | mcptt-called-party-id | shall be {bob}          |
      | 5 | mc-org                | shall be Example Rescue |
