@clause:12.1.3.2 @role:controlling @needs:emergency-alert
Feature: The controlling function takes the cancellation of an emergency alert
  The same MESSAGE can ask to end the group's emergency, and each of the two is authorised apart. Step 1 is read with
  6.3.3.1.13.3, as step 2 is. Here alice and bob are in the call, carol is affiliated but has declined it, and dave
  is not affiliated. The body of a refusal is judged only between servers.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And "fire" also has member dave
    And alice may send emergency alerts to "fire"
    And the user profile of alice has:
      | allow-cancel-emergency-alert | false |
    And carol answers every INVITE with 480

  Rule: The alert alone (steps 1 a and 2 c)

    @id:cancelled @sip
    Scenario: every affiliated member is told, and the sender gets a receipt
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When alice cancels the emergency alert in "fire"
      Then alice receives 200 (step 2 e; step 2 f; 12.1.3.1 step 3)
      And bob receives a MESSAGE (step 2 c v) where:
        | 2 c i  | mcptt-calling-group-id | shall be {fire}  |
        | 2 c ii | mcptt-calling-user-id  | shall be {alice} |
        | 2 c iv | alert-ind              | shall be false   |
      And carol receives a MESSAGE (step 2 c v) where:
        | 2 c iv | alert-ind | shall be false |
      And alice receives a MESSAGE (step 2 g; step 2 k) where:
        | 2 h | alert-ind       | shall be false             |
        | 2 h | alert-ind-rcvd  | shall be true              |
        | 2 i | mcptt-client-id | shall be {alice client ID} |
      And dave receives no MESSAGE (step 2 c)

    @id:no-call
    Scenario: an alert is cancelled with no call in progress
      12.1.3.1 has no step for this, but the opening words of this clause cover it.

      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When alice cancels the emergency alert in "fire"
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 c v) where:
        | 2 c iv | alert-ind | shall be false |

    @id:third-party
    Scenario: another user cancels it, and the members are told whose it was
      Given the user profile of bob has:
        | allow-cancel-emergency-alert | true |
      And alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When bob cancels the emergency alert in "fire" with:
        | originated-by | {alice} |
      Then alice receives a MESSAGE (step 2 c v) where:
        | 2 c ii  | mcptt-calling-user-id | shall be {bob}   |
        | 2 c iii | originated-by         | shall be {alice} |
        | 2 c iv  | alert-ind             | shall be false   |
      And bob receives a MESSAGE (step 2 k) where:
        | 2 h | alert-ind-rcvd  | shall be true            |
        | 2 i | mcptt-client-id | shall be {bob client ID} |

    @id:alert-forgotten @needs:emergency-call @needs:group-state-cancellation=profile
    Scenario Outline: the alert that was named is no longer outstanding, as a refused re-INVITE shows
      Given alice may make emergency calls to "fire"
      And the user profile of alice and bob has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And <sender> cancels the emergency alert in "fire" with:
        | originated-by | <originator> |
      And <sender> receives 200
      When alice cancels the emergency with:
        | alert-ind | false |
      And alice receives 403
      Then that message has:
        | <step> | alert-ind | shall be <alert> |

      Examples:
        | case        | sender | originator | step | alert           |
        | own         | alice  | absent     | 2 b  | absent or false |
        | third-party | bob    | {alice}    | 2 a  | absent or false |
        | not-named   | bob    | absent     | 2 b  | true            |

    @id:unauthorised
    Scenario: an unauthorised cancellation → 403, and nobody is told
      Given alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When alice cancels the emergency alert in "fire"
      Then alice receives 403 (step 1 a iii)
      And bob receives no MESSAGE (step 1 a iii)

    @id:unauthorised-body @topology:controlling
    Scenario: that 403 says that the alert goes on
      Given alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When alice cancels the emergency alert in "fire"
      Then alice receives 403 (step 1 a iii) where:
        | 1 a i  | alert-ind     | shall be true            |
        | 1 a ii | emergency-ind | shall be absent or false |

  @needs:emergency-call
  Rule: The alert and the emergency together (steps 1 a ii, 1 b, 2 d and 2 j)

    Background:
      Given alice may make emergency calls to "fire"

    @id:both-cancelled @needs:group-state-cancellation
    Scenario: both are authorised → a re-INVITE in the call, a MESSAGE outside it, and a receipt
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 2 f)
      And bob receives a re-INVITE (step 2 d iii A) where:
        | 2 d iii | Resource-Priority | shall be {normal priority} |
        | 2 d iii | emergency-ind     | shall be absent or false   |
        | 2 d iii | emergency-ind     | should be false            |
        | 2 d iii | alert-ind         | should be false            |
      And carol receives a MESSAGE (step 2 d iv) where:
        | 2 d iv A | mcptt-calling-group-id | shall be {fire}  |
        | 2 d iv B | mcptt-calling-user-id  | shall be {alice} |
        | 2 d iv D | alert-ind              | shall be false   |
        | 2 d iv E | emergency-ind          | shall be false   |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h   | alert-ind      | shall be false |
        | 2 h   | alert-ind-rcvd | shall be true  |
        | 2 j i | emergency-ind  | shall be false |
      And bob receives no MESSAGE (step 2 c; step 2 d iv)
      And dave receives no MESSAGE (step 2 d iv)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 403 (step 2 d i)

    @id:both-cancelled-by-third-party @needs:group-state-cancellation=profile
    Scenario: another user cancels both, and the members are told whose alert it was
      Given the user profile of bob has:
        | allow-cancel-emergency-alert | true |
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When bob cancels the emergency alert in "fire" with:
        | emergency-ind | false   |
        | originated-by | {alice} |
      Then carol receives a MESSAGE (step 2 d iv) where:
        | 2 d iv B | mcptt-calling-user-id | shall be {bob}   |
        | 2 d iv C | originated-by         | shall be {alice} |
      And alice receives a re-INVITE (step 2 d iii A)

    @id:emergency-not-mentioned @needs:group-state-cancellation
    Scenario: a request without emergency-ind ends the alert alone, though the sender may cancel both
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire"
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 c v) where:
        | 2 c iv | alert-ind     | shall be false          |
        | 2 c    | emergency-ind | shall be absent or true |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h | alert-ind-rcvd | shall be true           |
        | 2 j | emergency-ind  | shall be absent or true |
      And bob receives no re-INVITE (step 2 d)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 2 d)

    @id:only-alert-authorised @needs:group-state-cancellation=profile
    Scenario: only the alert may be cancelled → it ends, and the receipt says that the emergency goes on
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 c v) where:
        | 2 c iv | alert-ind     | shall be false          |
        | 2 c    | emergency-ind | shall be absent or true |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h    | alert-ind-rcvd | shall be true |
        | 2 j ii | emergency-ind  | shall be true |
      And bob receives no re-INVITE (step 2 d)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 2 d)

    @id:only-emergency-authorised @needs:group-state-cancellation
    Scenario: only the emergency may be cancelled → it ends, and the alert goes on
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 1 b v; step 1 b vi)
      And bob receives a re-INVITE (step 1 b iii A) where:
        | 1 b iii | Resource-Priority | shall be {normal priority} |
        | 1 b iii | emergency-ind     | shall be absent or false   |
        | 1 b iii | emergency-ind     | should be false            |
        | 1 b iii | alert-ind         | shall be absent or true    |
      And carol receives a MESSAGE (step 1 b iv) where:
        | 1 b iv A | mcptt-calling-group-id | shall be {fire}         |
        | 1 b iv B | mcptt-calling-user-id  | shall be {alice}        |
        | 1 b iv C | emergency-ind          | shall be false          |
        | 1 b iv   | alert-ind              | shall be absent or true |
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 403 (step 1 b i)

    @id:only-emergency-authorised-receipt @needs:group-state-cancellation
    Scenario: a receipt for that says which of the two has ended
      Step 1 b vi skips the steps that send the receipt, so it need not come. One that comes must be right.

      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      And alice receives 200
      And carol receives a MESSAGE
      Then alice receives no MESSAGE (step 1 b viii A) where:
        |  | alert-ind | shall not be true |
      And alice receives no MESSAGE (step 1 b viii B) where:
        |  | alert-ind-rcvd | shall not be true |
      And alice receives no MESSAGE (step 1 b viii C) where:
        |  | emergency-ind | shall not be false |
      And alice receives no MESSAGE (step 1 b viii D) where:
        |  | mcptt-client-id | shall not be {alice client ID} |

    @id:neither-authorised @needs:group-state-cancellation=profile @sip
    Scenario: neither may be cancelled → 403, and the emergency goes on
      Given alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 403 (step 1 a iii)
      And bob receives no re-INVITE (step 1 a iii)
      And carol receives no MESSAGE (step 1 a iii)
      When carol calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then carol receives 200 (step 1 a iii)

    @id:neither-authorised-body @needs:group-state-cancellation=profile @topology:controlling
    Scenario: that 403 says that both go on
      Given alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 403 (step 1 a iii) where:
        | 1 a i  | alert-ind     | shall be true |
        | 1 a ii | emergency-ind | shall be true |

  Rule: Both are named, but the group is in no emergency

    @id:no-emergency-to-cancel @needs:emergency-call @needs:group-state-cancellation=profile
    Scenario: the call is left as it is, and the receipt says that there is neither
      Given a prearranged group "police" with affiliated members erin and frank
      And erin may send emergency alerts to "police"
      And the user profile of erin has:
        | allow-cancel-emergency-alert | true |
        | allow-cancel-group-emergency | true |
      And erin calls "police"
      And the call is set up with frank
      And erin sends an emergency alert to "police"
      And erin receives a MESSAGE
      When erin cancels the emergency alert in "police" with:
        | emergency-ind | false |
      Then erin receives 200 (step 2 f)
      And erin receives a MESSAGE (step 2 k) where:
        | 2 h   | alert-ind      | shall be false |
        | 2 h   | alert-ind-rcvd | shall be true  |
        | 2 j i | emergency-ind  | shall be false |
      And frank receives no re-INVITE (step 2 d)

    @id:no-emergency-to-keep @needs:emergency-call @needs:group-state-cancellation=profile
    Scenario: the receipt of a user who may not cancel an emergency does not say that there is one
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives a MESSAGE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 2 f)
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h    | alert-ind      | shall be false           |
        | 2 h    | alert-ind-rcvd | shall be true            |
        | 2 j ii | emergency-ind  | shall be absent or false |

    @id:no-emergency-to-keep-refused @needs:emergency-call @needs:group-state-cancellation=profile @topology:controlling
    Scenario: nor does the 403 for a user who may cancel neither
      Given alice calls "fire"
      And the call is set up with bob
      And alice sends an emergency alert to "fire"
      And alice receives 200
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 403 (step 1 a iii) where:
        | 1 a i  | alert-ind     | shall be true            |
        | 1 a ii | emergency-ind | shall be absent or false |
