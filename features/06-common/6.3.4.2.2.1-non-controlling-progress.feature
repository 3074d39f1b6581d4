@clause:6.3.4.2.2.1 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function's 183

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:header-fields
  Scenario: the 183 names the function and the service
    Given alice and bob hold every INVITE
    When the controlling function invites "fire" to "incident" on behalf of dave
    And alice answers the INVITE with 180
    Then the controlling function receives 183 (step 1; 10.1.1.5.2.2 step first 18x 2) where:
      | 2 a | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 2 b | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 3   | P-Asserted-Identity      | shall be {non-controlling PSI}                      |
      | 4   | Supported                | shall include tdialog                               |
