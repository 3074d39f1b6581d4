@clause:6.3.3.1.11 @role:controlling
Feature: The MESSAGE that tells a member of a change in the group's state
  The participating function passes Accept-Contact and the body on (6.3.2.2.11), so a client can judge those too.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol answers every INVITE with 480

  @id:contents
  Scenario Outline: for an <kind> it requires an MCPTT client, and names the member and the group
    Given alice may make <kind> calls to "fire"
    And the user profile of alice has:
      | allow-cancel-imminent-peril | true |
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an <kind> call
    Then carol receives a MESSAGE (step 1) where:
      | 2 | Accept-Contact         | shall include *;+g.3gpp.mcptt;require;explicit                                                |
      | 3 | Accept-Contact         | shall include *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit |
      | 7 | mcptt-request-uri      | shall be {carol}                                                                              |
      | 8 | mcptt-calling-group-id | shall be {fire}                                                                               |

    @needs:emergency-call
    Examples:
      | case      | kind      |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | kind           |
      | imminent-peril | imminent peril |

  @id:addresses @topology:controlling @needs:emergency-call
  Scenario: it goes from the controlling function to the member's participating function
    Given alice may make emergency calls to "fire"
    And alice calls "fire"
    And the call is set up with bob
    When alice upgrades the call to an emergency call
    Then carol receives a MESSAGE (step 1) where:
      | 4 | Request-URI         | shall be {terminating PSI}                     |
      | 5 | P-Asserted-Identity | shall be {controlling PSI}                     |
      | 6 | P-Asserted-Service  | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
