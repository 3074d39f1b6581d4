@clause:10.1.1.4.2 @topology:controlling
Feature: What the stored change request does

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:stored-step
  Scenario: a step has another status
    Given the group document of "fire" has:
      | on-network-disabled | present |
    When alice calls "fire"
    Then alice receives 480

  @id:stored-refusal
  Scenario: a new step refuses
    When alice makes a broadcast call to "fire"
    Then alice receives 403 with warning "199 no broadcast to this group"

  @id:stored-message
  Scenario: a message has more, and a timer is shorter
    Given the group document of "fire" has:
      | on-network-maximum-duration | 1min |
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | Subject               | shall be stored |
      |  | mcptt-info/stored-ind | shall be true   |
    And after 2s bob receives a BYE

  @id:stored-module
  Scenario: a module refuses
    Given alice may make emergency calls to "fire"
    When alice makes an emergency call to "fire"
    Then alice receives 403
