@clause:11.1.2.3.2 @role:participating @needs:private-call
Feature: The callee's participating function in a call without floor control
  An offer with no section for media plane control asks for such a call. The rest is as in 11.1.1.3.2.

  Background:
    Given alice and bob are authorised

  @id:invited
  Scenario Outline: neither the offer nor the answer gains floor control
    When <caller> <calls bob> with:
      | sdp/control | absent |
    Then bob receives an INVITE where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |
    And <caller> receives 200 where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |

  @id:not-authorised
  Scenario Outline: the callee's profile still applies
    Given the user profile of bob has:
      | allow-private-call-participation | false |
    When <caller> <calls bob> with:
      | sdp/control | absent |
    Then <caller> receives 403 with warning "127 user not authorised to be called in private call"
    And bob receives no INVITE

    @topology:server
    Examples:
      | case   | caller | calls bob |
      | client | alice  | calls bob |

    @topology:participating
    Examples:
      | case | caller                   | calls bob                      |
      | peer | the controlling function | invites bob on behalf of alice |
