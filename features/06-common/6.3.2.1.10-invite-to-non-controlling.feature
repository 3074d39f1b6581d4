@clause:6.3.2.1.10 @role:participating @topology:participating @needs:temporary-group
Feature: The participating function's INVITE to the non-controlling function
  A call that names a constituent group goes to the function that owns that group.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:header-fields
  Scenario: the INVITE names the participating function and the service
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the non-controlling function receives an INVITE (10.1.1.3.1.1 step associated group 3) where:
      | 2; 10.1.1.3.1.1 step associated group 1 | Request-URI               | shall be {non-controlling PSI}                      |
      | 4                                       | Session-Expires           | should be present                                   |
      | 4                                       | Session-Expires;refresher | should be absent                                    |
      | 4                                       | Session-Expires;refresher | shall be absent or uac                              |
      | 5                                       | Supported                 | shall include timer                                 |
      | 6                                       | P-Asserted-Identity       | shall be {participating PSI}                        |
      | 7                                       | Contact;+g.3gpp.mcptt     | shall be present                                    |
      | 8                                       | Contact;+g.3gpp.icsi-ref  | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 9                                       | P-Asserted-Service        | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 10.1.1.3.1.1 step associated group 2    | sdp/audio/codec           | shall include AMR-WB/16000                          |
    And alice receives 200 (10.1.1.3.1.1 step 2xx 8)

  @id:copied
  Scenario: the caller preferences and mcptt-info are copied, and the caller is named
    When alice calls "incident" with:
      | associated-group-id | {fire}                                                                                                                     |
      | Accept-Contact      | *;+g.3gpp.mcptt;require;explicit, *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit, *;audio |
      | Reject-Contact      | *;automata                                                                                                                 |
    Then the non-controlling function receives an INVITE where:
      | 3  | Accept-Contact        | shall include those in alice's INVITE |
      | 3  | Reject-Contact        | shall include those in alice's INVITE |
      | 10 | session-type          | shall be prearranged                  |
      | 10 | mcptt-request-uri     | shall be {incident}                   |
      | 10 | associated-group-id   | shall be {fire}                       |
      | 10 | mcptt-client-id       | shall be {alice client ID}            |
      | 12 | mcptt-calling-user-id | shall be {alice}                      |

  @id:by-refer @needs:pre-established-session @needs:chat-call
  Scenario: the mcptt-info inside a REFER is copied
    Given a chat group "talk" with affiliated members alice and bob
    And a chat group "watch" with affiliated member carol
    And a temporary group "joint" of "talk" and "watch"
    And alice has a pre-established session
    When alice calls "joint" with:
      | nested/associated-group-id | {talk} |
    Then the non-controlling function receives an INVITE where:
      | 2; 10.1.2.3.2.1 step associated group 3 | Request-URI           | shall be {non-controlling PSI} |
      | 10.1.2.3.2.1 step associated group 4    | mcptt-request-uri     | shall be {joint}               |
      | 11                                      | session-type          | shall be chat                  |
      | 11                                      | associated-group-id   | shall be {talk}                |
      | 12                                      | mcptt-calling-user-id | shall be {alice}               |
    And alice receives 200 (10.1.2.3.2.1 step associated group 1)

  @id:redirected @needs:pre-established-session
  Scenario: a prearranged call by REFER that is answered with 302 goes to the non-controlling function
    Given alice has a pre-established session
    And the controlling function holds every INVITE
    And alice calls "incident" with:
      | nested/associated-group-id | {fire} |
    And the controlling function receives an INVITE
    When the controlling function answers the INVITE with 302 and:
      | Contact | <{non-controlling PSI}> |
    Then the non-controlling function receives an INVITE (10.1.1.3.1.2 step 302 3) where:
      | 2; 10.1.1.3.1.2 step 302 1 | Request-URI         | shall be {non-controlling PSI} |
      | 11                         | associated-group-id | shall be {fire}                |
      | 10.1.1.3.1.2 step 302 2    | sdp/audio/codec     | shall include AMR-WB/16000     |

  @id:chat @needs:chat-call
  Scenario: a chat call goes the same way
    Given a chat group "talk" with affiliated members alice and bob
    And a chat group "watch" with affiliated member carol
    And a temporary group "joint" of "talk" and "watch"
    When alice calls "joint" with:
      | associated-group-id | {talk} |
    Then the non-controlling function receives an INVITE (10.1.2.3.1.1 step associated group 3) where:
      | 2; 10.1.2.3.1.1 step associated group 1 | Request-URI         | shall be {non-controlling PSI} |
      | 10                                      | mcptt-request-uri   | shall be {joint}               |
      | 10                                      | associated-group-id | shall be {talk}                |
      | 10.1.2.3.1.1 step associated group 2    | sdp/audio/codec     | shall include AMR-WB/16000     |

  @id:unknown-function @topology:server @needs:routes-unknown-groups=false @sip
  Scenario: no non-controlling function is known for the constituent group → 404 warning 142
    Given a group "abroad" of an unknown system
    When alice calls "incident" with:
      | associated-group-id | {abroad} |
    Then alice receives 404 with warning "142 unable to determine the controlling function" (step 1)
