@clause:6.3.3.1.2 @role:controlling
Feature: The controlling function's INVITE
  What every INVITE from the controlling function carries. The participating function passes Accept-Contact and the
  mcptt-info body on unchanged (6.3.2.2.3), so a client can judge those too.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:contact @topology:controlling
  Scenario: Contact names the session and the focus
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1 | Contact                  | shall be a SIP URI                                  |
      | 1 | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 1 | Contact;isfocus          | shall be present                                    |
      | 1 | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:accept-contact
  Scenario: Accept-Contact requires an MCPTT client
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 2 | Accept-Contact | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 4 | Accept-Contact | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |

  @id:asserted-service @topology:controlling
  Scenario: the service is asserted
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 3 | P-Asserted-Service | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:session-timer @topology:controlling
  Scenario: a session timer is offered, and the refresher left open
    When alice calls "fire" with:
      | Session-Expires;refresher | uac |
    Then bob receives an INVITE where:
      | 6 | Session-Expires           | should be present   |
      | 6 | Session-Expires;refresher | shall be absent     |
      | 7 | Supported                 | shall include timer |

  @id:answer-mode @topology:controlling
  Scenario Outline: <header>: <mode> is passed on
    When alice calls "fire" with:
      | <header> | <mode> |
    Then bob receives an INVITE where:
      | <step> | <header> | shall be <mode> |

    Examples:
      | case            | header           | mode | step |
      | privileged-auto | Priv-Answer-Mode | Auto | 9    |
      | auto            | Answer-Mode      | Auto | 10   |

    @needs:manual-commencement
    Examples:
      | case              | header           | mode   | step |
      | privileged-manual | Priv-Answer-Mode | Manual | 9    |
      | manual            | Answer-Mode      | Manual | 10   |

  @id:both-answer-modes @topology:controlling @needs:manual-commencement
  Scenario: Priv-Answer-Mode is passed on when Answer-Mode comes with it
    When alice calls "fire" with:
      | Priv-Answer-Mode | Auto   |
      | Answer-Mode      | Manual |
    Then bob receives an INVITE where:
      | 9 | Priv-Answer-Mode | shall be Auto |

  @id:mcptt-info
  Scenario: the caller's mcptt-info body is copied
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 11 | session-type          | shall be prearranged       |
      | 11 | mcptt-calling-user-id | shall be {alice}           |
      | 11 | mcptt-client-id       | shall be {alice client ID} |
