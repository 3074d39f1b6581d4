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
