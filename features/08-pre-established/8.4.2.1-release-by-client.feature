@clause:8.4.2.1 @role:participating @needs:pre-established-session
Feature: The client releases a pre-established session
  Steps written "200 n" are those for the remote side's answer to the BYE.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:idle
  Scenario: a session with no call → 200, and the next call is on demand
    Given bob has a pre-established session
    When bob releases the pre-established session
    Then bob receives 200 (step 1 c ii)
    When alice calls "fire"
    Then bob receives an INVITE (step 1 c i; 24380-9.3.2.3.4)
    And bob receives no Connect (step 1 c i)

  @id:refer-after-release @topology:server @sip
  Scenario Outline: the URI of a released session takes no REFER for a <case> call
    Given alice establishes a pre-established session
    And alice receives 200 where:
      |  | Contact | is noted as {released} |
    And alice releases the pre-established session
    And alice receives 200
    And alice establishes a pre-established session
    And alice receives 200 where:
      |  | Contact | shall not be {released} |
    And the connectivity checks of alice succeed
    When alice calls <callee> with:
      | Request-URI   | {released} |
      | Target-Dialog | absent     |
    Then alice receives a refusal (step 1 c; 6.3.1.2; 6.3.7.1)
    And bob receives no INVITE (6.3.1.2)
    When alice calls <callee>
    And the call is set up with bob

    Examples:
      | case  | callee |
      | group | "fire" |

    @needs:private-call
    Examples:
      | case    | callee |
      | private | bob    |

  @id:in-call
  Scenario Outline: the <case> is taken out of the call in the session
    Given <user> has a pre-established session
    And alice calls "fire"
    And the call is set up with bob
    When <user> releases the pre-established session
    Then the controlling function receives a BYE from <user> (step 1 a) where:
      | 6.3.2.1.6 step 3 | Request-URI         | shall be {controlling session}                    |
      | 6.3.2.1.6 step 4 | P-Asserted-Identity | shall be {participating PSI} or {terminating PSI} |
    And <user> receives 200 (step 200 3)
    And <other> receives a BYE (step 1 a; 6.3.8.1 step 2)

    Examples:
      | case   | user  | other |
      | caller | alice | bob   |
      | member | bob   | alice |

  @id:during-set-up @topology:participating
  Scenario: a call that is being set up is cancelled
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183
    When alice releases the pre-established session
    Then the controlling function receives a CANCEL (step 1 b i)
    And alice receives 200 (RFC 3261 15.1.2)

  @id:answer-crosses @topology:participating @sip
  Scenario: a 200 that crosses the release → the call is ended
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    And alice calls "fire"
    And the controlling function answers the INVITE with 183
    When alice releases the pre-established session
    And the controlling function answers the INVITE with 200
    Then the controlling function receives a BYE (step 1 b ii)
    And alice receives 200 (step 200 3; 24380-9.3.2.4.6)
