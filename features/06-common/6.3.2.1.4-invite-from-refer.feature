@clause:6.3.2.1.4 @role:participating @needs:pre-established-session @topology:participating
Feature: The participating function turns a REFER into an INVITE

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:header-fields
  Scenario: the INVITE names the participating function and the service
    Given alice has a pre-established session
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 2   | Session-Expires           | should be present                                   |
      | 2   | Session-Expires;refresher | should be absent                                    |
      | 2   | Session-Expires;refresher | shall be absent or uac                              |
      | 3   | Supported                 | shall include timer                                 |
      | 4   | P-Asserted-Identity       | shall be {participating PSI}                        |
      | 5   | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 5   | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 6   | P-Asserted-Service        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 7   | Supported                 | shall include tdialog                               |
      | 8 a | sdp/audio/codec           | shall include AMR-WB/16000                          |

  @id:nested-header-fields
  Scenario: every header field in the entry's URI is copied
    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/Reject-Contact | *;automata |
      | nested/Subject        | drill      |
    Then the controlling function receives an INVITE where:
      | 1 | Accept-Contact | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 1 | Accept-Contact | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 1 | Reject-Contact | shall include *;automata                                                                      |
      | 1 | Subject        | shall be drill                                                                                |

  @id:nested-identity
  Scenario: a P-Asserted-Identity in the entry's URI does not take the place of the participating function's
    RFC 3261 19.1.5 lets a server reject such a URI, so the INVITE is a precondition.

    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/P-Asserted-Identity | <{bob IMPU}> |
    And the controlling function receives an INVITE
    Then that message has:
      | 4 | P-Asserted-Identity | shall include {participating PSI} |

  @id:modified-session @needs:floor-queueing
  Scenario: the offer follows a modification of the session
    Given alice has a pre-established session with:
      | sdp/control/fmtp/mc_queueing | absent |
    And alice modifies the pre-established session by UPDATE with:
      | sdp/control/fmtp/mc_queueing | present |
    And alice receives 200 where:
      |  | sdp/control/fmtp/mc_queueing | shall be present |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 8 a | sdp/control/fmtp/mc_queueing | shall be present |

  @id:floor-request-of-session @needs:floor-control
  Scenario Outline: with no offer in the REFER, mc_implicit_request is <session> as in the session
    Given alice has a pre-established session with:
      | sdp/control/fmtp/mc_implicit_request | <session> |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | <step>; 6.4 | sdp/control/fmtp/mc_implicit_request | shall be <session> |

    Examples:
      | case          | session | step |
      | requested     | present | 9 a  |
      | not-requested | absent  | 9 b  |

  @id:floor-request-of-refer @needs:floor-control
  Scenario Outline: mc_implicit_request is <session> in the session and <refer> in the REFER's offer, which prevails
    Given alice has a pre-established session with:
      | sdp/control/fmtp/mc_implicit_request | <session> |
    When alice calls "fire" with:
      | nested/sdp/control/fmtp/mc_implicit_request | <refer> |
    Then the controlling function receives an INVITE where:
      | 8 b; step <step>; 6.4 | sdp/control/fmtp/mc_implicit_request | shall be <refer> |

    Examples:
      | case      | session | refer   | step |
      | both      | present | present | 9 a  |
      | added     | absent  | present | 9 a  |
      | withdrawn | present | absent  | 9 b  |
      | neither   | absent  | absent  | 9 b  |

  @id:mcptt-info
  Scenario: mcptt-info is copied, and names the caller whatever it claimed
    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/broadcast-ind         | false |
      | nested/mcptt-calling-user-id | {bob} |
    Then the controlling function receives an INVITE where:
      | 11 | session-type          | shall be prearranged       |
      | 11 | mcptt-client-id       | shall be {alice client ID} |
      | 11 | broadcast-ind         | shall be false             |
      | 12 | mcptt-calling-user-id | shall be {alice}           |

  @id:functional-alias @needs:functional-alias
  Scenario Outline: the caller's alias is <case> → functional-alias-URI is <forwarded>
    Given a functional alias "driver" for alice
    And a functional alias "guard" for alice
    And alice has activated "driver"
    And alice has a pre-established session
    When alice calls "fire" with:
      | nested/functional-alias-URI | <used> |
    Then the controlling function receives an INVITE where:
      | 11; step 11A | functional-alias-URI | shall be <forwarded> |

    Examples:
      | case          | used     | forwarded |
      | activated     | {driver} | {driver}  |
      | not-activated | {guard}  | absent    |

  @id:resource-lists
  Scenario: a list of users in the entry's URI is copied
    Given alice has a pre-established session
    When alice calls "fire" with:
      | nested/resource-lists/list/entry/@uri | {bob} |
    And the controlling function receives an INVITE
    Then that message has:
      | 13 | resource-lists/list/entry/@uri | shall be {bob} |

  @id:location
  Scenario: a permitted location report is copied when the floor is not requested
    Given the user profile of alice has:
      | allow-location-info-when-talking | true |
    And alice has a pre-established session
    When alice calls "fire" with:
      | location-info                    | present      |
      | location-info/Report/@ReportType | NonEmergency |
    Then the controlling function receives an INVITE where:
      | 14 | location-info/Report//longitude/threebytes | shall be as in alice's REFER |
      | 14 | location-info/Report//latitude/threebytes  | shall be as in alice's REFER |

  @id:location-not-allowed
  Scenario: a location report that the profile does not permit is not copied
    The step obliges only the copying, so this is an advisory.

    Given the user profile of alice has:
      | allow-location-info-when-talking | false |
    And alice has a pre-established session
    When alice calls "fire" with:
      | location-info                    | present      |
      | location-info/Report/@ReportType | NonEmergency |
    Then the controlling function receives an INVITE where:
      | 14 b | location-info | should be absent |
