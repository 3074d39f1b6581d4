@clause:6.6.2.5 @role:participating @exclusive @needs:signalling-protection
Feature: Copied content is decrypted, and encrypted anew for the next leg
  What comes in clear for a leg that is encrypted is not judged: step 1 copies it as it is, and 6.6.2.1 encrypts it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:element-to-server @topology:participating
  Scenario: an element from a client → under the SPK, beside what was in clear
    Given the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 1           | session-type          | shall be prearranged |
      | 2 a; 2 b ii | mcptt-request-uri     | shall be {fire}      |
      | 2 b i       | key/mcptt-request-uri | shall be SPK         |

  @id:element-to-server-in-clear @topology:participating
  Scenario: an element from a client, with protection between servers off → in clear
    Given the service configuration has:
      | confidentiality-protection  | true  |
      | integrity-protection        | true  |
      | allow-signalling-protection | false |
    When alice calls "fire"
    Then the controlling function receives an INVITE where:
      | 2 c | mcptt-request-uri            | shall be {fire} |
      | 2 c | encryption/mcptt-request-uri | shall be absent |

  @id:element-to-client
  Scenario: an element from a server → under the CSK, beside what was in clear
    Given the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 1           | session-type               | shall be prearranged           |
      | 2 a; 2 b ii | mcptt-calling-group-id     | shall be {fire}                |
      | 2 b i       | key/mcptt-calling-group-id | shall be CSK or downloaded CSK |

  @id:element-to-client-in-clear
  Scenario: an element from a server, with confidentiality towards clients off → in clear
    Given the service configuration has:
      | confidentiality-protection  | false |
      | integrity-protection        | false |
      | allow-signalling-protection | true  |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 2 c | mcptt-calling-group-id            | shall be {fire} |
      | 2 c | encryption/mcptt-calling-group-id | shall be absent |

  # A message under another client's key fails any step that takes it.
  @id:between-clients @needs:csk-upload
  Scenario: each client has a CSK of its own → the called one gets the content under its own
    Given alice and bob upload a CSK
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    When alice calls "fire"
    Then bob receives an INVITE where:
      | 2 b ii | mcptt-calling-group-id     | shall be {fire}                |
      | 2 b i  | key/mcptt-calling-group-id | shall be CSK or downloaded CSK |

  @id:uri-to-server @topology:participating @needs:private-call @needs:partner-controls-private-calls=true
  Scenario: a URI from a client → under the SPK
    Given carol is in the partner system
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    When alice calls carol
    Then the controlling function receives an INVITE where:
      | 3 a; 3 b ii | resource-lists/list/entry/@uri | shall be {carol} |
      | 3 b i       | encryption/resource-lists      | shall be valid   |
      | 3 b i       | key/resource-lists             | shall be SPK     |

  @id:uri-to-server-in-clear @topology:participating @needs:private-call @needs:partner-controls-private-calls=true
  Scenario: a URI from a client, with protection between servers off → in clear
    Given carol is in the partner system
    And the service configuration has:
      | confidentiality-protection  | true  |
      | integrity-protection        | true  |
      | allow-signalling-protection | false |
    When alice calls carol
    Then the controlling function receives an INVITE where:
      | 3 c | resource-lists/list/entry/@uri | shall be {carol} |
      | 3 c | encryption/resource-lists      | shall be absent  |
