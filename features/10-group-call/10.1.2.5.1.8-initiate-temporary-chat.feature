@clause:10.1.2.5.1.8 @role:non-controlling @topology:non-controlling @needs:temporary-group @needs:chat-call
Feature: A member starts a chat session on a temporary group
  Step 7 is read as pointing to the rules for joining (6.3.5.3). Steps of the later lists are cited as "2xx" and
  "refusal".

  Background:
    Given a chat group "fire" with affiliated members alice and bob
    And a partner's chat group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:accepted @sip
  Scenario: the controlling function is asked, and the caller is told that the group is regrouped
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE (step 10) where:
      | 9; 6.3.4.1.4 step 4 a | session-type             | shall be chat                                       |
      | 9                     | mcptt-request-uri        | shall be {incident}                                 |
      | 9                     | mcptt-calling-group-id   | shall be {fire}                                     |
      | 9; 6.3.4.1.4 step 1   | Contact;+g.3gpp.mcptt    | shall be present                                    |
      | 9; 6.3.4.1.4 step 1   | Contact;+g.3gpp.icsi-ref | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 9; 6.3.4.1.4 step 2   | P-Asserted-Service       | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 9; 6.3.4.1.4 step 4 d | mcptt-calling-user-id    | shall be {alice}                                    |
      | 9; 6.3.4.1.4 step 5   | P-Asserted-Identity      | shall be {non-controlling PSI}                      |
      | 9; 6.3.4.1.4 step 7   | Supported                | shall include timer                                 |
    And the controlling function receives an ACK (step 2xx 1)
    And alice receives 200 with warning "148 group is regrouped" (step 2xx 2 c) where:
      | 2xx 2 a | sdp/audio/endpoint  | shall occur once                                  |
      | 2xx 2 a | sdp/audio/endpoint  | shall not be as in the controlling function's 200 |
      | 2xx 2 b | P-Asserted-Identity | shall be {non-controlling PSI}                    |

  @id:offer @needs:floor-control
  Scenario: the controlling function is offered the caller's streams, and the caller gets an answer
    6.3.4.1.4 lists no SDP, but step 2xx 2 a builds on the answer to it.

    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE (step 10) where:
      | 9; 6.3.4.1.1 step 1           | sdp/audio/codec                | shall include AMR-WB/16000            |
      | 9; 6.3.4.1.1 step 2           | sdp/control                    | shall occur once                      |
      | 9; 6.3.4.1.1 step composing 2 | sdp/audio/attributes           | shall include those in alice's INVITE |
      | 9; 6.3.4.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number                     |
    And alice receives 200 (step 2xx 2) where:
      | 2xx 2 a; 6.3.4.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:acts-as-non-controlling @needs:floor-control
  Scenario: the floor is then the controlling function's
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 2xx 3)

  @id:waits-for-controlling
  Scenario: the caller is not accepted before the controlling function answers, even if another member calls
    Given the controlling function holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the controlling function receives an INVITE
    When bob calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives no 200 (step 2xx 2)

  @id:refused-by-controlling @sip
  Scenario: a refusal is acknowledged, and the caller is not left waiting
    Given the controlling function answers every INVITE with 403
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an ACK (step refusal 1)
    And alice receives a final response (step refusal 2)

  @id:no-speech-codec @sip
  Scenario: the MCPTT speech codec is not offered → 488
    When alice calls "incident" with:
      | associated-group-id | {fire}       |
      | sdp/audio/codec     | G726-32/8000 |
    Then alice receives 488 (step 2)
    And the controlling function receives no INVITE (step 2)

  @id:accept-contact @sip
  Scenario Outline: Accept-Contact lacks a feature tag → 403
    When alice calls "incident" with:
      | associated-group-id | {fire}  |
      | Accept-Contact      | <value> |
    Then alice receives 403 (step 3 <step>)
    And the controlling function receives no INVITE (step 3)

    Examples:
      | case     | value                                                                           | step |
      | no-mcptt | *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit | a    |
      | no-icsi  | *;+g.3gpp.mcptt;require;explicit                                                | b    |

  @id:no-document
  Scenario: the constituent group has no document → 404 warning 113
    Given a group "lost" with no group document
    When alice calls "incident" with:
      | associated-group-id | {lost} |
    Then alice receives 404 with warning "113 group document does not exist" (step 4)
    And the controlling function receives no INVITE (step 4)

  @id:may-not-join @sip
  Scenario: the constituent group lets nobody join → 403 warning 106
    Given the group document of "fire" has:
      | join-handling             | false |
      | allow-initiate-conference | false |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 403 with warning "106 user not authorised to join chat group" (step 7)
    And the controlling function receives no INVITE (step 7)

  @id:no-member
  Scenario: the caller is no member, and so cannot be affiliated → 403 warning 106 or 120
    Given erin is authorised
    When erin calls "incident" with:
      | associated-group-id | {fire} |
    Then erin receives 403 with warning "120 user is not affiliated to this group" or "106 user not authorised to join chat group" (step 7; step 8 b)
    And the controlling function receives no INVITE (step 8 b)

  @id:implicit-affiliation @needs:implicit-affiliation
  Scenario: a member who is not affiliated is let in
    Given "fire" also has member carol
    When carol calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives 200 (step 8 a)
    And the controlling function receives an INVITE (step 8 a)

  @id:not-eligible
  Scenario: a rule lets the caller join, but only a member can be affiliated → 403 warning 120 or 106
    Given erin is authorised
    And the group document of "fire" has a rule for erin:
      | join-handling             | true |
      | allow-initiate-conference | true |
    When erin calls "incident" with:
      | associated-group-id | {fire} |
    Then erin receives 403 with warning "120 user is not affiliated to this group" or "106 user not authorised to join chat group" (step 7; step 8 b)
    And the controlling function receives no INVITE (step 8 b)
