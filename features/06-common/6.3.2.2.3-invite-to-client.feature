@clause:6.3.2.2.3 @role:participating
Feature: The participating function's INVITE to the called client

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:option-tags
  Scenario: the INVITE offers the session timer and the extensions
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 2 | Session-Expires           | should be present        |
      | 2 | Session-Expires;refresher | should be absent         |
      | 2 | Session-Expires;refresher | shall be absent or uac   |
      | 3 | Supported                 | shall include timer      |
      | 5 | Supported                 | shall include tdialog    |
      | 6 | Supported                 | shall include norefersub |

  @id:contact
  Scenario: Contact has the feature tags and a session identity of the participating function
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 4 a      | Contact;+g.3gpp.mcptt    | shall be present                                     |
      | 4 b      | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt  |
      | 4 c      | Contact;isfocus          | shall be present                                     |
      | 4 d      | Contact                  | shall be a SIP URI                                   |
      | 4 d; 4.5 | Contact                  | shall not be as in the controlling function's INVITE |

  @id:uri-parameter @topology:participating
  Scenario: another URI parameter of the controlling function's Contact is kept
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Contact | <{controlling session};site=north>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";isfocus |
    Then bob receives an INVITE where:
      | 4 e | Contact | shall contain ;site=north |

  @id:uri-parameter-without-value @topology:participating
  Scenario: a URI parameter that has no value is kept as it is
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Contact | <{controlling session};relayed>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";isfocus |
    Then bob receives an INVITE where:
      | 4 e | Contact | shall contain ;relayed      |
      | 4 e | Contact | shall not contain ;relayed= |

  @id:service-preferences
  Scenario: the Accept-Contact values that every controlling function sends reach the client
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1 | Accept-Contact | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1 | Accept-Contact | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |

  @id:caller-preferences @topology:participating
  Scenario: every Accept-Contact and Reject-Contact is passed on
    When the controlling function invites bob on behalf of alice in "fire" with:
      | Accept-Contact | *;+g.3gpp.mcptt;require;explicit, *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit, *;audio |
      | Reject-Contact | *;automata, *;mobility="fixed"                                                                                             |
    Then bob receives an INVITE where:
      | 1 | Accept-Contact | shall include those in the controlling function's INVITE |
      | 1 | Reject-Contact | shall include those in the controlling function's INVITE |

  @id:mcptt-info
  Scenario: mcptt-info tells the client who calls whom in which group
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 8 | session-type           | shall be prearranged |
      | 8 | mcptt-request-uri      | shall be {bob}       |
      | 8 | mcptt-calling-user-id  | shall be {alice}     |
      | 8 | mcptt-calling-group-id | shall be {fire}      |

  @id:whole-mcptt-info @topology:participating
  Scenario Outline: what the participating function has no use for is copied too, in <case> commencement
    Given bob publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | <case> |
    And bob receives 200
    When the controlling function invites bob on behalf of alice in "fire" with:
      | mcptt-client-id      | {alice client ID}      |
      | associated-group-id  | {fire}                 |
      | functional-alias-URI | sip:driver@example.com |
    Then bob receives an INVITE where:
      | 8 | mcptt-client-id      | shall be {alice client ID}      |
      | 8 | associated-group-id  | shall be {fire}                 |
      | 8 | functional-alias-URI | shall be sip:driver@example.com |

    Examples:
      | case      |
      | automatic |

    @needs:manual-commencement
    Examples:
      | case   |
      | manual |
