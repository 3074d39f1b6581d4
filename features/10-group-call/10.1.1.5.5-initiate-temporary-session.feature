@clause:10.1.1.5.5 @role:non-controlling @topology:non-controlling @needs:temporary-group
Feature: A member starts a prearranged call on a temporary group
  The non-controlling function asks the controlling function first, and then invites its own members whatever the
  answer. Step 8 is read as a, and b or c. Steps of the later lists are cited as "2xx" and "refusal".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a partner's prearranged group "police" with member dave
    And a temporary group "incident" of "fire" and "police"

  @id:accepted @sip
  Scenario: the caller is told that the group is regrouped, and the other members are invited
    Given "fire" also has member carol
    And the controlling function holds every INVITE
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE (step 9; step 10)
    And alice receives no final response (step 2xx 2)
    When the controlling function answers the INVITE with 200
    Then the controlling function receives an ACK (step 2xx 1)
    And alice receives 200 with warning "148 group is regrouped" (step 2xx 2 c) where:
      | 2xx 2 a | sdp/audio/endpoint  | shall occur once                                  |
      | 2xx 2 a | sdp/audio/endpoint  | shall not be as in the controlling function's 200 |
      | 2xx 2 b | P-Asserted-Identity | shall be {non-controlling PSI}                    |
    And bob receives an INVITE (step 2xx 5)
    And bob receives an ACK (step member's 2xx 1)
    And carol receives no INVITE (step 2xx 4)
    And alice receives no INVITE (step 2xx 4)

  @id:offer @needs:floor-control
  Scenario: the controlling function is offered the caller's streams, and the caller gets an answer
    6.3.4.1.4 lists no SDP, but step 2xx 2 a builds on the answer to it.

    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE (step 10) where:
      | 9; 6.3.4.1.1 step 1           | sdp/audio/codec                      | shall include AMR-WB/16000            |
      | 9; 6.3.4.1.1 step 2           | sdp/control                          | shall occur once                      |
      | 9; 6.3.4.1.1 step composing 2 | sdp/audio/attributes                 | shall include those in alice's INVITE |
      | 9; 6.3.4.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc       | shall be a number                     |
      | 9; 6.4                        | sdp/control/fmtp/mc_implicit_request | shall be absent                       |
    And alice receives 200 (step 2xx 2) where:
      | 2xx 2 a; 6.3.4.2.1 step 2 b | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:acts-as-non-controlling @needs:floor-control
  Scenario: the floor is then the controlling function's
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob
    When alice sends Floor Request
    Then the controlling function receives Floor Request (step 2xx 3)
    And alice receives no Floor Granted (step 2xx 3)

  @id:no-grant-in-answer @needs:floor-control
  Scenario: the caller's answer does not grant a floor that the controlling function has not granted
    Given the controlling function answers every INVITE with 200 and:
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | absent  |
    When alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
      | sdp/control/fmtp/mc_granted          | present |
    Then alice receives 200 with warning "148 group is regrouped" (step 2xx 2 c; step 2xx 2 d) where:
      | 2xx 2 a; 24380-14.3.4 step 2 | sdp/control/fmtp/mc_granted | shall be absent  |
      | 2xx 2 a                      | sdp/control                 | shall occur once |
    And bob receives an ACK (step member's 2xx 1)
    And alice receives no Floor Granted (step 2xx 3; 24380-6.5.5.3.5)

  @id:document-changes
  Scenario: a change of the document that leaves the group a constituent does not end its part in the call
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob
    When the group document of "fire" changes to:
      | on-network-maximum-duration | 3000s |
    Then the controlling function receives no BYE (step 2xx 3)
    When the controlling function sends a re-INVITE
    Then the controlling function receives no 481 (RFC 3261 12.2.2)
    And the controlling function receives a final response (RFC 3261 14.2)

  @id:refused-by-controlling
  Scenario: when the controlling function refuses, the constituent group has the call alone
    Given the controlling function answers every INVITE with 403
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an ACK (step refusal 1)
    And bob receives an INVITE (step refusal 2)
    And alice receives 200 (step refusal 2)

  @id:waits-after-refusal @needs:media-buffering=false
  Scenario: the caller then waits for a member, as in any prearranged call
    Given the controlling function answers every INVITE with 403
    And bob holds every INVITE
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then bob receives an INVITE (step refusal 2)
    And alice receives no 200 (step refusal 2; 10.1.1.4.2 step minimum)
    When bob answers the INVITE with 200
    Then alice receives 200 (step refusal 2; 10.1.1.4.2 step minimum)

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

  @id:not-affiliated @sip
  Scenario: the caller is not affiliated to the constituent group → 403 warning 120
    Given "fire" also has member carol
    When carol calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives 403 with warning "120 user is not affiliated to this group" (step 8)
    And the controlling function receives no INVITE (step 8)

  @id:priority-without-affiliation @needs:implicit-affiliation
  Scenario Outline: an authorised <priority> call needs no affiliation
    Given "fire" also has member carol
    And carol may make <priority> calls to "fire"
    When carol makes an <priority> call to "incident" with:
      | associated-group-id | {fire} |
    Then the controlling function receives an INVITE (step 8 c)

    @needs:emergency-call
    Examples:
      | case      | priority  |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       |
      | imminent-peril | imminent peril |

  @id:caller-cancels
  Scenario: the caller gives up before the controlling function has answered
    Given the controlling function holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the controlling function receives an INVITE
    When alice sends a CANCEL
    Then alice receives 200 to the CANCEL (RFC 3261 9.2)
    And alice should receive 487 to the INVITE (RFC 3261 9.2)

  @id:floor-after-refusal @needs:floor-control
  Scenario: after a refusal the function decides the floor itself
    Given the controlling function answers every INVITE with 403
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And alice receives 200
    And bob receives an ACK
    When alice sends Floor Request
    Then alice receives Floor Granted (step refusal 2)
    And bob receives Floor Taken (step refusal 2)
