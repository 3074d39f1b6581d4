@clause:11.1.1.3.1.2 @role:participating @needs:pre-established-session @needs:private-call @needs:functional-alias
Feature: Functional aliases in a call through a pre-established session

  Background:
    Given a functional alias "driver" for alice with:
      | ListOfAllowedFAsToCall | {guard} |
    And a functional alias "guard" for bob
    And a functional alias "cook" for carol

  @id:calling-alias @topology:participating @needs:partner-controls-private-calls=true
  Scenario: the caller's active alias is passed on
    Given dave is in the partner system
    And alice has activated "driver"
    And alice has a pre-established session
    When alice calls dave with:
      | nested/functional-alias-URI | {driver} |
    Then the controlling function receives an INVITE (step 20) where:
      | 19a; 6.3.2.1.4 step 11A | functional-alias-URI | shall be {driver} |

  @id:inactive-alias @topology:participating @needs:partner-controls-private-calls=true
  Scenario: an alias that is not active is taken out
    Given dave is in the partner system
    And alice has a pre-established session
    When alice calls dave with:
      | nested/functional-alias-URI | {driver} |
    Then the controlling function receives an INVITE (step 20) where:
      | 19a; 6.3.2.1.4 step 11A | functional-alias-URI | shall be absent |

  @id:alias-not-allowed @sip
  Scenario: a called alias that is not in the list of the calling one → 403 warning 171
    Given alice has activated "driver"
    And carol has activated "cook"
    And alice has a pre-established session
    When alice calls "cook" with:
      | nested/functional-alias-URI | {driver} |
    Then alice receives 403 with warning "171 functional alias not allowed to call this particular functional alias" (step 12)
    And the controlling function receives no INVITE (step 12)
    And carol receives no INVITE (step 12)

  @id:alias-resolved @topology:server @sip
  Scenario: a called alias that is in the list → the REFER waits, and gets the 300 that names its holder
    Given alice has activated "driver"
    And bob has activated "guard"
    And alice has a pre-established session
    When alice calls "guard" with:
      | nested/functional-alias-URI | {driver} |
    Then alice receives 300 (step 12; step 15; step refusal 2) where:
      | refusal 2 | mcptt-request-uri | shall be {bob} |

  @id:alias-answered @topology:participating @needs:partner-controls-private-calls=true @sip
  Scenario: the REFER for a called alias waits for the answer to the INVITE, and then gets its own 200
    Given a functional alias "medic" of the partner system for dave
    And dave is in the partner system
    And alice has a pre-established session
    And the controlling function holds every INVITE
    When alice calls "medic"
    And the controlling function receives an INVITE
    Then that message has:
      | 16; 6.3.2.1.4 step 11 | call-to-functional-alias-ind | shall be true |
    And alice receives no final response (step 15)
    When the controlling function answers the INVITE with 200
    Then alice receives 200 (step 14; step 15) where:
      | 13; RFC 4488 4 | Refer-Sub | shall be false |
    And alice receives Connect (step 200 1 a)
