@clause:6.6.3.1 @role:participating @needs:pre-established-session @exclusive @needs:signalling-protection
Feature: The two signature bodies of a REFER
  One is in the REFER and covers the list. The other is in the entry's URI and covers the bodies beside it.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And the service configuration has:
      | confidentiality-protection  | true |
      | integrity-protection        | true |
      | allow-signalling-protection | true |
    And alice has a pre-established session

  @id:refer
  Scenario: both verify → the call goes ahead, signed anew
    When alice calls "fire"
    Then alice receives 200
    And the controlling function receives an INVITE where:
      |         | signature | shall be valid |
      | 6.6.3.2 | key       | shall be SPK   |
    And bob receives an INVITE where:
      |  | signature | shall be valid |

  @id:refer-invalid @sip
  Scenario Outline: <fault> → 403 warning 139
    When alice calls "fire" with:
      | <field> | <how> |
    Then alice receives 403 with warning "139 integrity protection check failed" (6.6.3.1; 6.6.3.4.2 step <step>)
    And the controlling function receives no INVITE
    And bob receives no INVITE

    Examples:
      | case                | fault                                 | field            | how          | step |
      | changed-list        | a list changed after signing          | signature        | changed body | 3    |
      | outer-wrong-key     | a list signed with another key        | signature        | wrong key    | 5    |
      | changed-nested-body | a nested body changed after signing   | nested/signature | changed body | 3    |
      | nested-wrong-key    | a nested body signed with another key | nested/signature | wrong key    | 5    |
