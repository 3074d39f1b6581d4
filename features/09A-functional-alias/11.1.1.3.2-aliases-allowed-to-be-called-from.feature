@clause:11.1.1.3.2 @role:participating @needs:functional-alias @needs:private-call
Feature: Which functional aliases may call a callee's alias
  The list belongs to the alias that is called. Bob takes calls from "driver" as "guard", and has no list as "signaller".

  Background:
    Given a functional alias "driver" for alice
    And a functional alias "porter" for alice
    And a functional alias "signaller" for bob
    And a functional alias "guard" for bob with:
      | ListOfAllowedFAsToBeCalledFrom | {driver} |
    And alice has activated "driver"
    And alice has activated "porter"
    And bob has activated "guard"
    And bob has activated "signaller"

  @topology:participating
  Rule: From the controlling function

    @id:alias-not-allowed-from @sip
    Scenario Outline: a <case> call from an alias that is not in the list → 403 warning 172
      When the controlling function invites bob on behalf of alice with:
        | session-type                 | <case>   |
        | call-to-functional-alias-ind | true     |
        | called-functional-alias-URI  | {guard}  |
        | functional-alias-URI         | {porter} |
      Then the controlling function receives 403 with warning "172 functional alias not allowed to be called from this functional alias" (step 10)
      And bob receives no INVITE (step 10)

      Examples:
        | case    |
        | private |

      @needs:first-to-answer-call
      Examples:
        | case            |
        | first-to-answer |

    @id:alias-allowed-from
    Scenario Outline: a call from <used> to <called> → the callee is invited
      When the controlling function invites bob on behalf of alice with:
        | call-to-functional-alias-ind | true     |
        | called-functional-alias-URI  | <called> |
        | functional-alias-URI         | <used>   |
      Then bob receives an INVITE (step 10) where:
        | 6.3.2.2.3 step 8 | call-to-functional-alias-ind | shall be true     |
        | 6.3.2.2.3 step 8 | called-functional-alias-URI  | shall be <called> |

      Examples:
        | case     | used     | called      |
        | listed   | {driver} | {guard}     |
        | no-list  | {porter} | {signaller} |
        | no-alias | absent   | {guard}     |

    @id:not-a-call-to-alias
    Scenario: a call to the user that only names the alias first dialled → the list does not apply
      When the controlling function invites bob on behalf of alice with:
        | call-to-functional-alias-ind | false    |
        | called-functional-alias-URI  | {guard}  |
        | functional-alias-URI         | {porter} |
      Then bob receives an INVITE (step 10)

  @topology:server @needs:first-to-answer-call
  Rule: From client to client
    Only a first-to-answer call reaches the callee's side as a call to an alias. No step says which refusal its caller gets.

    @id:alias-not-allowed-from-client @sip
    Scenario: only the listed alias gets through
      When alice calls "guard" with:
        | session-type         | first-to-answer |
        | functional-alias-URI | {porter}        |
      Then alice receives a refusal (step 10)
      And bob receives no INVITE (step 10)
      When alice calls "guard" with:
        | session-type         | first-to-answer |
        | functional-alias-URI | {driver}        |
      Then bob receives an INVITE (step 10)
