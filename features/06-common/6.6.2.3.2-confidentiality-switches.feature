@clause:6.6.2.3.2 @exclusive @needs:signalling-protection
Feature: When the server encrypts
  One switch is for what goes to clients. Another is for what goes to servers, and governs the signatures there too.
  A switch that the service configuration leaves out is on.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:to-client @role:participating
  Scenario Outline: confidentiality is <switch> and integrity <integrity> → encryption towards a client is <encryption>
    Given the service configuration has:
      | confidentiality-protection  | <switch>    |
      | integrity-protection        | <integrity> |
      | allow-signalling-protection | true        |
    When alice calls "fire"
    Then bob receives an INVITE where:
      |  | encryption            | shall be <encryption> |
      |  | mcptt-calling-user-id | shall be {alice}      |

    Examples:
      | case   | switch | integrity | encryption |
      | on     | true   | false     | valid      |
      | silent | absent | false     | valid      |
      | off    | false  | true      | absent     |

  @id:to-controlling @role:participating @topology:participating
  Scenario Outline: protection between servers is <switch> → towards the controlling function it is <protection>
    Given the service configuration has:
      | confidentiality-protection  | true     |
      | integrity-protection        | true     |
      | allow-signalling-protection | <switch> |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      |           | encryption            | shall be <protection> |
      | 6.6.3.3.2 | signature             | shall be <protection> |
      |           | mcptt-calling-user-id | shall be {alice}      |

    Examples:
      | case   | switch | protection |
      | on     | true   | valid      |
      | silent | absent | valid      |
      | off    | false  | absent     |

  @id:to-participating @role:controlling @topology:controlling
  Scenario Outline: protection between servers is <switch>, and towards clients <clients> → it is <protection>
    Given the service configuration has:
      | confidentiality-protection  | <clients> |
      | integrity-protection        | <clients> |
      | allow-signalling-protection | <switch>  |
    When alice calls "fire"
    Then bob receives an INVITE where:
      |           | encryption            | shall be <protection> |
      | 6.6.3.3.2 | signature             | shall be <protection> |
      |           | mcptt-calling-user-id | shall be {alice}      |

    Examples:
      | case   | switch | clients | protection |
      | on     | true   | false   | valid      |
      | silent | absent | false   | valid      |
      | off    | false  | true    | absent     |
