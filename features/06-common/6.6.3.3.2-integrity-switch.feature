@clause:6.6.3.3.2 @role:participating @exclusive @needs:signalling-protection
Feature: When the server signs
  A switch that the service configuration leaves out is on. The one between servers is tested with 6.6.2.3.2.

  @id:to-client
  Scenario Outline: integrity is <switch> and confidentiality <confidentiality> → a signature towards a client is <signature>
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | <confidentiality> |
      | integrity-protection        | <switch>          |
      | allow-signalling-protection | true              |
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | signature             | shall be <signature> |
      |  | mcptt-calling-user-id | shall be {alice}     |

    Examples:
      | case   | switch | confidentiality | signature |
      | on     | true   | false           | valid     |
      | silent | absent | false           | valid     |
      | off    | false  | true            | absent    |

  @id:not-passed-on @topology:participating
  Scenario: a request that is only signed, with protection between servers off → it goes on without a signature
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | false |
      | integrity-protection        | true  |
      | allow-signalling-protection | false |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      |  | signature             | shall be absent  |
      |  | mcptt-calling-user-id | shall be {alice} |
