@clause:6.3.2.1.5.2 @role:participating
Feature: The participating function's 200 to the caller

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:header-fields
  Scenario: the 200 has the feature tags and the option tags
    When alice calls "fire"
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 3 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 3 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3 c | Contact;isfocus          | shall be present                                    |
      | 4   | Supported                | shall include tdialog                               |
      | 5   | Supported                | shall include norefersub                            |

  @id:session-timer
  Scenario: a caller that names no refresher is made the refresher
    When alice calls "fire" with:
      | Session-Expires | 3600 |
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 1 | Require                   | shall include timer   |
      | 2 | Session-Expires           | shall be at least 90  |
      | 2 | Session-Expires           | shall be at most 3600 |
      | 2 | Session-Expires;refresher | shall be uac          |

  @id:chosen-refresher
  Scenario: a caller that offers to refresh stays the refresher
    When alice calls "fire" with:
      | Session-Expires;refresher | uac |
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 2 | Session-Expires;refresher | shall be uac |

  @id:mcptt-info @topology:participating
  Scenario: mcptt-info is copied
    Given the controlling function answers every INVITE with 200 and:
      | mcptt-calling-group-id | {fire}         |
      | mc-org                 | Example Rescue |
    When alice calls "fire"
    Then alice receives 200 (10.1.1.3.1.1 step 2xx 8) where:
      | 7 | mcptt-calling-group-id | shall be {fire}         |
      | 7 | mc-org                 | shall be Example Rescue |
