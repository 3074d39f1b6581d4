@clause:17.4.3.2 @role:controlling @needs:adhoc-call
Feature: A participant leaves an ad hoc group call
  The release policy is that of 6.3.8.1, without a minimum of affiliated members.

  Background:
    Given an ad hoc group "rescue" of alice, bob and carol
    And alice calls "rescue"
    And the call is set up with bob and carol

  @id:last-but-one
  Scenario: the call is released when one participant is left
    When carol sends a BYE
    Then carol receives 200 (17.4.3.2; 6.3.3.2.4 step 2)
    And alice receives no BYE (17.4.3.2; 6.3.3.2.4 step 3)
    When bob sends a BYE
    Then alice receives a BYE (17.4.3.2; 6.3.8.1 step 2)

  @id:initiator-leaves
  Scenario Outline: the initiator leaves, and by local policy the call <case>
    When alice sends a BYE
    Then alice receives 200 (17.4.3.2; 6.3.3.2.4 step 2)
    And bob receives <bye> BYE (17.4.3.2; 6.3.8.1 step 3)
    And carol receives <bye> BYE (17.4.3.2; 6.3.8.1 step 3)

    @needs:release-when-initiator-leaves=false
    Examples:
      | case      | bye |
      | continues | no  |

    @needs:release-when-initiator-leaves=true
    Examples:
      | case | bye |
      | ends | a   |
