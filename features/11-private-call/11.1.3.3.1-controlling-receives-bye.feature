@clause:11.1.3.3.1 @role:controlling @needs:private-call
Feature: The controlling function receives a BYE in a private call

  Background:
    Given alice, bob and carol are authorised

  @id:released
  Scenario Outline: the <case> hangs up → 200, and the other user's call ends
    Given alice calls bob
    And the call is set up with bob
    When <user> sends a BYE
    Then <user> receives 200
    And <other> receives a BYE

    Examples:
      | case   | user  | other |
      | caller | alice | bob   |
      | callee | bob   | alice |

  @id:body-copied @needs:first-to-answer-call
  Scenario: the other user learns the reason
    Given carol holds every INVITE
    And alice calls bob or carol
    And the call is set up with bob
    When alice sends a BYE with:
      | release-reason | authentication of the MIKEY-SAKE I_MESSAGE failed |
    Then bob receives a BYE where:
      | 11.1.3.3.1; 6.3.3.2.4 step 4 a | release-reason | shall be as in alice's BYE |
