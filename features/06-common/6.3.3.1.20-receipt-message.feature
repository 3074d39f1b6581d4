@clause:6.3.3.1.20 @role:controlling @needs:emergency-alert
Feature: The MESSAGE that confirms an alert to its sender

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may send emergency alerts to "fire"

  @id:receipt
  Scenario: it asks for an MCPTT client, and names the sender as its target
    When alice sends an emergency alert to "fire"
    Then alice receives a MESSAGE (step 1) where:
      | 12.1.3.1 step 4 b v B | alert-ind-rcvd    | shall be true                                                                                 |
      | 2                     | Accept-Contact    | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 3                     | Accept-Contact    | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 6                     | mcptt-request-uri | shall be {alice}                                                                              |

  @id:identities @topology:controlling @sip
  Scenario: it goes from the controlling function to the sender's participating function
    When alice sends an emergency alert to "fire"
    Then alice receives a MESSAGE (step 1) where:
      | 4 | Request-URI         | shall be {terminating PSI} |
      | 5 | P-Asserted-Identity | shall be {controlling PSI} |
