Feature: Our own requirements
  What a vendor or an operator wants of a server, beyond the specification.

  Scenario: a group call is answered within 300 ms
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire"
    Then alice receives 200
    And that took less than 300 ms
