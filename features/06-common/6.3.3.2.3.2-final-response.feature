@clause:6.3.3.2.3.2 @role:controlling @topology:controlling
Feature: The controlling function's 200 to an INVITE
  A client sees the participating function's 200 instead (6.3.2.1.5.2).

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:session-timer
  Scenario: the caller is to refresh the session
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 2 | Session-Expires           | shall be at least 90 |
      | 2 | Session-Expires;refresher | shall be uac         |
      | 3 | Require                   | shall include timer  |

  @id:asserted-identity
  Scenario: the controlling function asserts its PSI
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 4 | P-Asserted-Identity | shall be {controlling PSI} |

  @id:contact
  Scenario: Contact names the focus, and the session that the members are invited to
    When alice calls "fire"
    And bob receives an INVITE where:
      |  | Contact | is noted as {session} |
    Then alice receives 200 (step 1) where:
      | 5   | Contact                  | shall be a SIP URI                                  |
      | 5   | Contact                  | shall be {session}                                  |
      | 6 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 6 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6 c | Contact;isfocus          | shall be present                                    |

  @id:warnings
  Scenario: the warnings in a member's answer reach the caller
    Given bob answers every INVITE with 200 and:
      | Warning | 399 peer.example.org "weak signal", 399 peer.example.org "low battery" |
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 7 | Warning | shall include "weak signal", "low battery" |

  @id:option-tags
  Scenario: Supported lists the extensions for REFER
    When alice calls "fire"
    Then alice receives 200 (step 1) where:
      | 8  | Supported | shall include tdialog     |
      | 9  | Supported | shall include norefersub  |
      | 10 | Supported | shall include explicitsub |
      | 10 | Supported | shall include nosub       |
