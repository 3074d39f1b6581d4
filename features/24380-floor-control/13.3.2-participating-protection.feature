@clause:24380-13.3.2 @role:participating @needs:floor-control
Feature: The participating function protects floor control hop by hop, and leaves speech alone
  A party on a protected leg receives only what SRTCP authenticates under that leg's key: the CSK or the SPK.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob

  @id:speech @topology:participating @needs:anchors-speech=true
  Scenario: speech under a key that the server lacks → it arrives unchanged
    Given the group document of "fire" has:
      | protect-media | true |
    And alice calls "fire"
    And the call is set up with bob
    And speech is protected end to end
    When alice talks
    Then the controlling function hears alice (step 1)

  @id:client @topology:server @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario: a request under the CSK → the talker and the listener are told under it
    Given the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When alice sends Floor Request
    Then alice receives Floor Granted (step 2 A; step 2 B)
    And bob receives Floor Taken (step 2 A)

  @id:uploaded-keys @topology:server @exclusive @needs:signalling-protection @needs:floor-control-protection @needs:csk-upload
  Scenario: each client has uploaded a CSK → each is told under its own, with the RAND of its I_MESSAGE
    Given alice and bob upload a CSK
    And the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When alice sends Floor Request
    Then alice receives Floor Granted (step 2 A; step 2 B; TS 33.180 9.4.2)
    And bob receives Floor Taken (step 2 A; TS 33.180 9.4.2)

  @id:unauthentic @topology:server @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario Outline: a client's request <how> → it is dropped, and a good one is then granted
    Given the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When from now on alice sends floor control <how>
    And alice sends Floor Request
    Then alice receives no Floor Granted (step 2 B; RFC 3711 3.4)
    And bob receives no Floor Taken (step 2 B)
    When from now on alice sends floor control as configured
    And alice sends Floor Request
    Then alice receives Floor Granted (step 2 B)

    Examples:
      | case      | how                       |
      | in-clear  | in clear                  |
      | wrong-key | under a wrong key         |
      | changed   | with a changed ciphertext |

  @id:relay @topology:participating @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario Outline: between the client's SRTCP and the controlling function's <leg> → both ways
    Given the service configuration has:
      | confidentiality-protection     | true     |
      | integrity-protection           | true     |
      | allow-signalling-protection    | true     |
      | allow-floor-control-protection | <switch> |
    And alice calls "fire"
    And the call is set up with bob
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 2 B; step 4 A)
    When the controlling function sends Floor Granted to alice
    Then alice receives Floor Granted (step 4 B; step 2 A)

    Examples:
      | case   | leg              | switch |
      | on     | SRTCP            | true   |
      | silent | SRTCP by default | absent |
      | off    | plain RTCP       | false  |

  @id:unauthentic-from-client @topology:participating @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario: a client's request under a wrong key → it is not passed on, and a good one is
    Given the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When from now on alice sends floor control under a wrong key
    And alice sends Floor Request
    Then the controlling function receives no Floor Request (step 2 B; RFC 3711 3.4)
    When from now on alice sends floor control as configured
    And alice sends Floor Request
    Then the controlling function receives Floor Request (step 2 B)

  @id:unauthentic-from-server @topology:participating @exclusive @needs:signalling-protection @needs:floor-control-protection
  Scenario Outline: the controlling function's grant <how> → it is not passed on, and a good one is
    Given the service configuration has:
      | confidentiality-protection     | true |
      | integrity-protection           | true |
      | allow-signalling-protection    | true |
      | allow-floor-control-protection | true |
    And alice calls "fire"
    And the call is set up with bob
    When from now on the controlling function sends floor control <how>
    And the controlling function sends Floor Granted to alice
    Then alice receives no Floor Granted (step 4 B; RFC 3711 3.4)
    When from now on the controlling function sends floor control as configured
    And the controlling function sends Floor Granted to alice
    Then alice receives Floor Granted (step 4 B)

    Examples:
      | case      | how                       |
      | in-clear  | in clear                  |
      | wrong-key | under a wrong key         |
      | changed   | with a changed ciphertext |
