@clause:6.3.8.1 @role:controlling
Feature: When a group call is released
  The conditions that depend on who is in the call. The timers have features of their own.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:one-left
  Scenario: the call goes on with two participants, and is released with one
    Given alice calls "fire"
    And the call is set up with bob and carol
    When carol sends a BYE
    And carol receives 200
    Then alice receives no BYE (step 2)
    When bob sends a BYE
    Then alice receives a BYE (step 2; 10.1.1.4.4.2)

  @id:caller-gives-up @topology:controlling
  Scenario: the caller gives up during the set-up, and the one member who has answered is released
    Given the entry of carol in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-timeout-for-acknowledgement-of-required-members | 30s |
    And carol holds every INVITE
    And alice calls "fire"
    And bob receives an ACK
    When alice sends a CANCEL
    Then alice receives 200 to the CANCEL (RFC 3261 9.2)
    And alice should receive 487 to the INVITE (RFC 3261 9.2)
    And bob receives a BYE (step 2)

  @id:initiator-leaves-call-ends @needs:release-when-initiator-leaves=true
  Scenario: by local policy, the call ends when its initiator leaves
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends a BYE
    Then bob receives a BYE (step 3)
    And carol receives a BYE (step 3)

  @id:initiator-leaves-call-goes-on @needs:release-when-initiator-leaves=false
  Scenario: by local policy, the call goes on when its initiator leaves
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends a BYE
    Then alice receives 200 (6.3.3.2.4 step 2)
    And bob receives no BYE (step 3)
    And carol receives no BYE (step 3)

  @id:below-minimum
  Scenario: the call is released when too few affiliated members remain
    Carol both de-affiliates and leaves, so the number is too low whether it counts the group or the call.

    Given the group document of "fire" has:
      | on-network-minimum-number-of-affiliated-members | 3 |
      | on-network-minimum-number-to-start              | 2 |
    And alice calls "fire"
    And the call is set up with bob and carol
    When carol de-affiliates from "fire"
    And carol sends a BYE
    Then alice receives a BYE (step 4)
    And bob receives a BYE (step 4)

  @id:below-minimum-outside-call
  Scenario: the call is released when a member who is not in it takes the group below the minimum
    A server that counts the call's participants may have released it before.

    Given the group document of "fire" has:
      | on-network-minimum-number-of-affiliated-members | 3 |
      | on-network-minimum-number-to-start              | 1 |
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob
    And carol de-affiliates from "fire"
    And carol is not affiliated to "fire"
    Then alice receives a BYE (step 4)
    And bob receives a BYE (step 4)

  @id:at-minimum @sip
  Scenario: the call goes on with just the minimum
    Given "fire" also has affiliated member dave
    And the group document of "fire" has:
      | on-network-minimum-number-of-affiliated-members | 3 |
    And alice calls "fire"
    And the call is set up with bob, carol and dave
    When dave de-affiliates from "fire"
    And dave sends a BYE
    And dave is not affiliated to "fire"
    Then alice receives no BYE (step 4)
    And bob receives no BYE (step 4)
