@clause:11.1.1.3.1.1 @role:participating @needs:functional-alias @needs:private-call
Feature: Which functional aliases a caller's alias may call
  The list belongs to the alias that the caller uses. Alice may call "guard" as "driver", and has no list as "porter".

  Background:
    Given a functional alias "guard" for bob
    And a functional alias "signaller" for bob
    And a functional alias "porter" for alice
    And a functional alias "driver" for alice with:
      | ListOfAllowedFAsToCall | {guard} |
    And alice has activated "driver"
    And alice has activated "porter"
    And bob has activated "guard"
    And bob has activated "signaller"

  @id:alias-not-allowed-to-call @sip
  Scenario Outline: a <case> call to an alias that is not in the list → 403 warning 171
    When alice calls "signaller" with:
      | session-type         | <case>   |
      | functional-alias-URI | {driver} |
    Then alice receives 403 with warning "171 functional alias not allowed to call this particular functional alias" (step 13)
    And the controlling function receives no INVITE (step 13)
    And bob receives no INVITE (step 13)

    Examples:
      | case    |
      | private |

    @needs:first-to-answer-call
    Examples:
      | case            |
      | first-to-answer |

  @id:alias-allowed-to-call @topology:participating @needs:partner-controls-private-calls=true
  Scenario Outline: as <used>, a call to <callee> → it is passed on
    Given the controlling function holds every INVITE
    When alice calls <callee> with:
      | functional-alias-URI | <used> |
    Then the controlling function receives an INVITE (step 13) where:
      | 15                   | resource-lists/list/entry/@uri | shall be <uri> |
      | 15; 6.3.2.1.3 step 8 | call-to-functional-alias-ind   | shall be true  |

    Examples:
      | case     | used     | callee      | uri         |
      | listed   | {driver} | "guard"     | {guard}     |
      | no-list  | {porter} | "signaller" | {signaller} |
      | no-alias | absent   | "signaller" | {signaller} |

  @id:alias-allowed-to-call-holder @topology:server @needs:first-to-answer-call
  Scenario Outline: as <used>, a first-to-answer call to <callee> → its holder is invited
    When alice calls <callee> with:
      | session-type         | first-to-answer |
      | functional-alias-URI | <used>          |
    Then bob receives an INVITE (step 13)

    Examples:
      | case    | used     | callee      |
      | listed  | {driver} | "guard"     |
      | no-list | {porter} | "signaller" |

  @id:alias-allowed-to-call-user @topology:server
  Scenario: a call to a user, not to an alias → the list does not apply
    When alice calls bob with:
      | functional-alias-URI | {driver} |
    Then bob receives an INVITE (step 13)
