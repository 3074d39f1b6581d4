@clause:6.3.4.2.2.2 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:trusted-mutual-aid=false
Feature: The non-controlling function's 200
  Annex F.1.3 reads a missing floor state as idle, so that is only an advisory.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:header-fields
  Scenario: the 200 names the function, its group and the state of the floor
    When the controlling function invites "fire" to "incident" on behalf of dave
    Then the controlling function receives 200 (step 1) where:
      | 2   | Session-Expires;refresher | shall be uac                                        |
      | 3   | Require                   | shall include timer                                 |
      | 4   | P-Asserted-Identity       | shall be {non-controlling PSI}                      |
      | 5 a | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 5 b | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 7   | Supported                 | shall include tdialog                               |
      | 8   | mcptt-called-party-id     | shall be {fire}                                     |
      | 8   | floor-state               | shall be absent or floor-idle                       |
      | 8   | floor-state               | should be present                                   |
