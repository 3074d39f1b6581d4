@clause:24380-13.3.4 @role:controlling @needs:floor-control
Feature: The controlling function protects floor control with the SPK, and leaves speech alone
  A party on a protected leg receives only what SRTCP authenticates under the SPK.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:speech
  Scenario: speech under a key that the server lacks → the listener gets it unchanged
    Given the group document of "fire" has:
      | protect-media | true |
    And alice calls "fire"
    And the call is set up with bob
    And speech is protected end to end
    When alice sends Floor Request
    And alice receives Floor Granted
    And alice talks
    Then bob hears alice (step 1; 4.7.1)

  @id:speech-beside-srtcp @topology:controlling @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario: floor control is under the SPK too → the speech still arrives unchanged
    Given the service configuration has:
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And the group document of "fire" has:
      | protect-media | true |
    And alice calls "fire"
    And the call is set up with bob
    And speech is protected end to end
    When alice sends Floor Request
    And alice receives Floor Granted
    And alice talks
    Then bob hears alice (step 1)

  @id:request @topology:controlling @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario Outline: a request in a <case> call → the talker and the listener are told under the SPK
    Given the service configuration has:
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls <callee>
    And the call is set up with bob
    When alice sends Floor Request
    Then alice receives Floor Granted (step <step> A i; step <step> A ii)
    And bob receives Floor Taken (step <step> A i)

    Examples:
      | case  | callee | step |
      | group | "fire" | 2    |

    @needs:private-call
    Examples:
      | case    | callee | step |
      | private | bob    | 4    |

  @id:unauthentic @topology:controlling @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario Outline: a request <how> → it is dropped, and a good one is then granted
    Given the service configuration has:
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When from now on alice sends floor control <how>
    And alice sends Floor Request
    Then alice receives no Floor Granted (step 2 A ii; RFC 3711 3.4)
    And bob receives no Floor Taken (step 2 A ii)
    When from now on alice sends floor control as configured
    And alice sends Floor Request
    Then alice receives Floor Granted (step 2 A ii)

    Examples:
      | case      | how                       |
      | in-clear  | in clear                  |
      | wrong-key | under a wrong key         |
      | changed   | with a changed ciphertext |
