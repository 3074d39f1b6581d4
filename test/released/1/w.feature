Feature: a wrong expectation
  @id:refused
  Scenario: a call that is expected to be refused
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire"
    Then alice receives 403
