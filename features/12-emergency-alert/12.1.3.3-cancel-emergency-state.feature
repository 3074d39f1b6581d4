@clause:12.1.3.3 @role:controlling @needs:emergency-alert @needs:emergency-call
Feature: The controlling function takes the cancellation of an emergency that has outlasted its call
  The MESSAGE is that of an alert's cancellation, with emergency-ind false and perhaps no alert-ind. Dave is not
  affiliated. A later call with the emergency priority and no indicator shows the group's state. The body of a refusal
  is judged only between servers.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And "fire" also has member dave
    And alice may make emergency calls to "fire"

  Rule: The emergency alone

    Background:
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE

    @id:cancelled @needs:group-state-cancellation
    Scenario: every affiliated member is told, and the sender gets a receipt
      When alice cancels the emergency alert in "fire" with:
        | alert-ind     | absent |
        | emergency-ind | false  |
      Then alice receives 200 (step 2 e; step 2 f; 12.1.3.1 step 3a)
      And bob receives a MESSAGE (step 2 d v) where:
        | 2 d i   | mcptt-calling-group-id | shall be {fire}          |
        | 2 d ii  | emergency-ind          | shall be false           |
        | 2 d iii | mcptt-calling-user-id  | shall be {alice}         |
        | 2 d iv  | alert-ind              | shall be absent or false |
        | 2 d iv  | alert-ind              | should be absent         |
      And alice receives a MESSAGE (step 2 g; step 2 k) where:
        | 2 h | emergency-ind      | shall be false             |
        | 2 h | emergency-ind-rcvd | shall be true              |
        | 2 i | mcptt-client-id    | shall be {alice client ID} |
        | 2 j | alert-ind          | shall be absent or false   |
      And dave receives no MESSAGE (step 2 d)

    @id:state-cleared @needs:group-state-cancellation
    Scenario: afterwards the emergency priority is no longer the group's
      When alice cancels the emergency alert in "fire" with:
        | alert-ind     | absent |
        | emergency-ind | false  |
      And alice receives 200
      When bob calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 403 (step 2 a)

    @id:unauthorised
    Scenario Outline: an unauthorised cancellation → 403, and the emergency goes on
      When bob cancels the emergency alert in "fire" with:
        | alert-ind     | absent |
        | emergency-ind | false  |
      Then bob receives 403 (step 1 a iii)
      And alice receives no MESSAGE (step 1 a iii)
      When bob calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 200 (step 1 a iii)

      @needs:group-state-cancellation=profile
      Examples:
        | case    |
        | profile |

      @needs:group-state-cancellation=initiator
      Examples:
        | case      |
        | initiator |

    @id:unauthorised-body @topology:controlling @needs:group-state-cancellation=profile @sip
    Scenario: that 403 says that the emergency goes on
      When bob cancels the emergency alert in "fire" with:
        | alert-ind     | absent |
        | emergency-ind | false  |
      Then bob receives 403 (step 1 a iii) where:
        | 1 a i  | emergency-ind | shall be true            |
        | 1 a ii | alert-ind     | shall be absent or false |

  Rule: The emergency and the sender's alert together

    Background:
      Given alice may send emergency alerts to "fire"
      And the user profile of alice has:
        | allow-cancel-emergency-alert | false |

    @id:both-cancelled @needs:group-state-cancellation
    Scenario: both are authorised → the members and the receipt say that both have ended
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 d v) where:
        | 2 d ii      | emergency-ind | shall be false |
        | 2 c; 2 d iv | alert-ind     | shall be false |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h   | emergency-ind      | shall be false |
        | 2 h   | emergency-ind-rcvd | shall be true  |
        | 2 j i | alert-ind          | shall be false |

    @id:only-emergency-authorised @needs:group-state-cancellation
    Scenario: only the emergency may be cancelled → the receipt says that the alert goes on
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 d v) where:
        | 2 d ii | emergency-ind | shall be false          |
        | 2 d iv | alert-ind     | shall be absent or true |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h   | emergency-ind-rcvd | shall be true |
        | 2 j B | alert-ind          | shall be true |

    @id:alert-not-mentioned @needs:group-state-cancellation
    Scenario: a request without alert-ind ends the emergency alone, though the sender may cancel both
      Given the user profile of alice has:
        | allow-cancel-group-emergency | true |
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | alert-ind     | absent |
        | emergency-ind | false  |
      Then alice receives 200 (step 2 f)
      And bob receives a MESSAGE (step 2 d v) where:
        | 2 d ii      | emergency-ind | shall be false           |
        | 2 c; 2 d iv | alert-ind     | should be absent or true |
      And alice receives a MESSAGE (step 2 k) where:
        | 2 h | emergency-ind-rcvd | shall be true            |
        | 2 j | alert-ind          | should be absent or true |

    @id:only-alert-authorised @needs:group-state-cancellation=profile @sip
    Scenario: only the alert may be cancelled → it ends, and the emergency goes on
      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 200 (step 1 b iii; step 1 b iv)
      And bob receives a MESSAGE (step 1 b ii D) where:
        | 1 b ii A | mcptt-calling-group-id | shall be {fire}         |
        | 1 b ii B | mcptt-calling-user-id  | shall be {alice}        |
        | 1 b ii C | alert-ind              | shall be false          |
        | 1 b ii   | emergency-ind          | shall be absent or true |
      When bob calls "fire" with:
        | Resource-Priority | {emergency priority} |
      Then bob receives 200 (step 1 b)
      When the call is set up with alice
      And alice cancels the emergency with:
        | alert-ind | false |
      And alice receives 403
      Then that message has:
        | 1 b i | alert-ind | shall be absent or false |

    @id:only-alert-authorised-receipt @needs:group-state-cancellation=profile
    Scenario: a receipt for that says which of the two has ended
      Step 1 b iv skips the steps that send the receipt, so it need not come. One that comes must be right.

      Given the user profile of alice has:
        | allow-cancel-emergency-alert | true |
      And alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      And alice receives 200
      And bob receives a MESSAGE
      Then alice receives no MESSAGE (step 1 b vi A) where:
        |  | emergency-ind-rcvd | shall be present  |
        |  | emergency-ind      | shall not be true |
      And alice receives no MESSAGE (step 1 b vi B) where:
        |  | emergency-ind-rcvd | shall be false |
      And alice receives no MESSAGE (step 1 b vi C) where:
        |  | alert-ind | shall not be false |
      And alice receives no MESSAGE (step 1 b vi D) where:
        |  | emergency-ind-rcvd | shall be present               |
        |  | mcptt-client-id    | shall not be {alice client ID} |

    @id:neither-authorised @needs:group-state-cancellation=profile @topology:controlling
    Scenario: neither may be cancelled → 403 that says that both go on
      Given alice makes an emergency call to "fire" with:
        | alert-ind | true |
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When alice cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then alice receives 403 (step 1 a iii) where:
        | 1 a i  | emergency-ind | shall be true |
        | 1 a ii | alert-ind     | shall be true |
      And bob receives no MESSAGE (step 1 a iii)

    @id:no-alert-to-keep @topology:controlling @needs:group-state-cancellation=profile
    Scenario: a 403 does not say that an alert goes on which the sender names but never raised
      Given the user profile of bob has:
        | allow-cancel-emergency-alert | false |
      And alice makes an emergency call to "fire"
      And the call is set up with bob
      And alice sends a BYE
      And bob receives a BYE
      When bob cancels the emergency alert in "fire" with:
        | emergency-ind | false |
      Then bob receives 403 (step 1 a iii) where:
        | 1 a i  | emergency-ind | shall be true            |
        | 1 a ii | alert-ind     | shall be absent or false |
