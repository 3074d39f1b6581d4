@clause:6.3.3.1.24 @role:controlling @needs:adhoc-call @needs:adhoc-emergency @needs:adhoc-criteria-groups=true @assumed
Feature: The MESSAGE with the participants of an ad hoc emergency alert
  A 2xx to the alert is taken for its acknowledgement. Whether the sender belongs to the group is not judged.

  Background:
    Given a prearranged group "fire" with affiliated members bob and carol
    And an ad hoc group "rescue" of alice, bob and carol chosen by "{fire}"
    And the user profile of alice has:
      | allow-activate-adhoc-group-emergency-alert | true |
      | allow-cancel-adhoc-group-emergency-alert   | true |
    And the user profile of bob has:
      | allow-to-recv-adhoc-group-emergency-alert-participants-info | true |

  @id:header-fields @topology:controlling @sip
  Scenario: it goes from the controlling function to the user's participating function
    When alice sends an emergency alert to "rescue"
    And bob receives a MESSAGE where:
      |  | adhoc-alert-participant-list | shall be present |
    Then that message has:
      | 2 | Accept-Contact      | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 3 | Accept-Contact      | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 4 | Request-URI         | shall be {terminating PSI}                                                                    |
      | 6 | P-Asserted-Identity | shall be {controlling PSI}                                                                    |

  @id:lists
  Scenario: one list has everyone, and the other those who have not acknowledged
    Given carol answers every MESSAGE with 480
    When alice sends an emergency alert to "rescue"
    And carol receives a MESSAGE where:
      |  | mcptt-calling-group-id | is noted as {group} |
    Then bob receives a MESSAGE (step 1) where:
      | 5 a    | mcptt-request-uri                    | shall be {bob}               |
      | 5 b    | mcptt-calling-group-id               | shall be {group}             |
      | 5 c i  | adhoc-alert-participant-list         | shall include {bob}, {carol} |
      | 5 c ii | adhoc-alert-participant-not-ack-list | shall include {carol}        |
      | 5 c ii | adhoc-alert-participant-not-ack-list | should not include {bob}     |
