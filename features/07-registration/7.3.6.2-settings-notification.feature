@clause:7.3.6.2 @role:participating @needs:settings-subscription
Feature: Notification of the service settings
  The NOTIFY gives each client's answer mode and active user profile.
  A NOTIFY for a change may be held back for five seconds (RFC 4354 5.10).

  @id:body
  Scenario: the NOTIFY has the answer mode and the user profile index
    Given alice is authorised
    When alice subscribes to the service settings
    And alice receives 200
    Then alice receives a NOTIFY (step 2) where:
      | 1 a | poc-settings/entity/am-settings/answer-mode                        | shall be automatic |
      | 1 b | poc-settings/entity/selected-user-profile-index/user-profile-index | shall be 1         |

  @id:other-client @needs:manual-commencement
  Scenario: another client of the user changes its answer mode → the NOTIFY says which client
    Given alice2 is another client of alice
    And alice subscribes to the service settings
    And alice receives 200
    And alice receives a NOTIFY
    When alice2 publishes service settings with:
      | poc-settings/entity/am-settings/answer-mode | manual |
    And alice2 receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 2) where:
      | 1 a | poc-settings/entity[@id={alice2 client ID}]/am-settings/answer-mode                        | shall be manual              |
      | 1 b | poc-settings/entity[@id={alice2 client ID}]/selected-user-profile-index/user-profile-index | shall be 1                   |
      | 1 a | poc-settings/entity[@id={alice client ID}]/am-settings/answer-mode                         | shall be absent or automatic |

  @id:logged-off
  Scenario: another client of the user logs off → a NOTIFY without its settings
    Given alice2 is another client of alice
    And alice subscribes to the service settings
    And alice receives 200
    And alice receives a NOTIFY
    When alice2 logs off
    And alice2 receives 200
    And 5s pass
    Then alice receives a NOTIFY (step 2; 7.3.6.1) where:
      | 1 a; 7.3.5 step 3 | poc-settings/entity[@id={alice2 client ID}]/am-settings            | shall be absent              |
      | 1 a               | poc-settings/entity[@id={alice client ID}]/am-settings/answer-mode | shall be absent or automatic |
