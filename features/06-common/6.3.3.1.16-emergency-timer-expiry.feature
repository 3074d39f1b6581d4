@clause:6.3.3.1.16 @role:controlling @needs:emergency-call @exclusive
Feature: The emergency timer (TNG2) expires
  The group's emergency ends, and every affiliated member is told: by a re-INVITE in the call, and by a MESSAGE outside it.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice may make emergency calls to "fire"
    And the service configuration has:
      | emergency-call/group-time-limit | {TNG2} |
    And carol answers every INVITE with 480

  @id:participants @sip
  Scenario: every participant gets a re-INVITE, neither early nor late, and the call goes on
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    Then after {TNG2} bob receives a re-INVITE (step 2 b) where:
      | 2 a | emergency-ind | shall be false |
    And after {TNG2} alice receives a re-INVITE (step 2 b) where:
      | 2 a | emergency-ind | shall be false |
    And bob receives no MESSAGE (step 3)
    And bob receives no BYE (step 2)

  @id:no-limit
  Scenario: the service configuration has no time limit → the emergency does not end at once
    Given the service configuration has:
      | emergency-call/group-time-limit | absent |
    When alice makes an emergency call to "fire"
    Then bob receives an INVITE (10.1.1.4.1.1 step 6) where:
      | 10.1.1.4.1.1 step 6 b i | emergency-ind | shall be true |
    And bob receives no re-INVITE for 1s (step 2) where:
      |  | emergency-ind | shall be false |
    And carol receives no MESSAGE (step 3) where:
      |  | emergency-ind | shall be false |

  @id:other-members
  Scenario: an affiliated member outside the call gets a MESSAGE, and one who is not affiliated does not
    Given "fire" also has member dave
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    Then after {TNG2} carol receives a MESSAGE (step 3 d) where:
      | 3 a | emergency-ind          | shall be false   |
      | 3 a | mcptt-request-uri      | shall be {carol} |
      | 3 a | mcptt-calling-group-id | shall be {fire}  |
    And dave receives no MESSAGE (step 3)

  @id:asserted @topology:controlling
  Scenario: the MESSAGE asserts the controlling function and the service
    When alice makes an emergency call to "fire"
    And the call is set up with bob
    And {TNG2} passes
    Then carol receives a MESSAGE (step 3 d) where:
      | 3 b | P-Asserted-Identity | shall be {controlling PSI}                     |
      | 3 c | P-Asserted-Service  | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:no-call
  Scenario: the emergency outlasts its call, and then everyone gets a MESSAGE
    When alice makes an emergency call to "fire"
    And the stopwatch starts
    And the call is set up with bob
    And bob sends a BYE
    And alice receives a BYE
    Then after {TNG2} alice receives a MESSAGE (step 3 d) where:
      | 3 a | emergency-ind | shall be false |
    And after {TNG2} bob receives a MESSAGE (step 3 d) where:
      | 3 a | emergency-ind | shall be false |

  @id:state-cleared
  Scenario: afterwards the emergency priority is no longer the group's
    Given alice makes an emergency call to "fire"
    And the call is set up with bob
    And {TNG2} passes
    And 1.5s pass
    When carol calls "fire" with:
      | Resource-Priority | {emergency priority} |
    Then carol receives 403 (step 1; 10.1.1.4.2 step 12 a)

  @id:next-emergency
  Scenario: a later emergency has the whole time again
    Given alice makes an emergency call to "fire"
    And the call is set up with bob
    And {TNG2} passes
    And bob receives a re-INVITE
    When alice upgrades the call to an emergency call
    Then bob receives a re-INVITE (step 1) where:
      |  | emergency-ind | shall be true |
    And after {TNG2} bob receives a re-INVITE (step 2 b) where:
      | 2 a | emergency-ind | shall be false |
