@clause:6.3.5.5 @role:controlling
Feature: The members to invite
  Only affiliated members are invited, up to the group's limit, and the required ones first. The text does not say
  whether the caller counts towards the limit, so either count passes.

  @id:affiliated-only
  Scenario: every affiliated member is invited, and nobody else
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And "fire" also has member dave
    And a prearranged group "police" with affiliated members dave and erin
    When alice calls "fire"
    Then bob receives an INVITE (6.3.5.5; 10.1.1.4.2 step 14 g v)
    And carol receives an INVITE (6.3.5.5; 10.1.1.4.2 step 14 g v)
    And dave receives no INVITE
    And erin receives no INVITE
    And alice receives no INVITE

  @id:de-affiliated
  Scenario: a member who has de-affiliated is not invited
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol de-affiliates from "fire"
    And carol is not affiliated to "fire"
    When alice calls "fire"
    Then bob receives an INVITE
    And carol receives no INVITE

  @id:at-the-limit
  Scenario: a group that just fits is invited whole
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the group document of "fire" has:
      | on-network-max-participant-count | 3 |
    When alice calls "fire"
    Then bob receives an INVITE
    And carol receives an INVITE
    And alice receives 200 without warning 122

  @id:over-the-limit @sip
  Scenario: of a larger group only as many as the limit are invited
    Given a prearranged group "fire" with affiliated members alice, bob, carol, dave and erin
    And the group document of "fire" has:
      | on-network-max-participant-count | 3 |
    When alice calls "fire"
    Then 2 or 3 of bob, carol, dave and erin receive an INVITE

  @id:required-first
  Scenario: a required member is invited wherever it stands in the list
    Given a prearranged group "fire" with affiliated members alice, bob, carol, dave, erin and frank
    And the entry of dave in "fire" has:
      | on-network-required | present |
    And the group document of "fire" has:
      | on-network-max-participant-count                           | 2   |
      | on-network-timeout-for-acknowledgement-of-required-members | 30s |
    When alice calls "fire"
    Then dave receives an INVITE
