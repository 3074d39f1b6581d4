@clause:10.1.1.4.1.2 @role:controlling @topology:controlling @needs:temporary-group
Feature: The controlling function invites a constituent group
  Alice and carol each stand for the non-controlling function of their group. Steps of the later lists are cited as
  "403", "200" and "INFO".

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:invite
  Scenario: the INVITE names both groups, and asks for floor requests
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then carol's non-controlling function receives an INVITE (step 8; 10.1.1.4.2 step 14 f i) where:
      | 1; 6.3.3.1.2 step 1           | Contact;isfocus        | shall be present                               |
      | 1; 6.3.3.1.2 step 2           | Accept-Contact         | shall include *;+g.3gpp.mcptt;require;explicit |
      | 1; 6.3.3.1.2 step 11          | mcptt-calling-user-id  | shall be {alice}                               |
      | 2                             | Request-URI            | shall be {non-controlling PSI}                 |
      | 3                             | P-Asserted-Identity    | shall be {controlling PSI}                     |
      | 4 a                           | mcptt-request-uri      | shall be {police}                              |
      | 4 b                           | mcptt-calling-group-id | shall be {incident}                            |
      | 5                             | Recv-Info              | shall include g.3gpp.mcptt-floor-request       |
      | 7                             | sdp/audio/codec        | shall include AMR-WB/16000                     |
      | 7                             | sdp/audio/endpoint     | shall not be as in alice's INVITE              |
      | 1; 6.3.3.1.2 step 3           | P-Asserted-Service     | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 1; 6.3.3.1.2 step 7           | Supported              | shall include timer                            |
      | 1; 6.3.3.1.2 step 11          | mcptt-client-id        | shall be as in alice's INVITE                  |
      | 7; 6.3.3.1.1 step composing 2 | sdp/audio/attributes   | shall include those in alice's INVITE          |
    And carol's non-controlling function receives an ACK (RFC 3261 13.2.2.4)
    And alice's non-controlling function receives 200 (10.1.1.4.2 step 14 f ii)
    And alice's non-controlling function receives no INVITE (10.1.1.4.2 step 14 f i)

  @id:floor-ssrc @needs:floor-control
  Scenario: the offer names an SSRC for floor control
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then carol's non-controlling function receives an INVITE (step 8) where:
      | 7; 6.3.3.1.1 step composing 4 | sdp/control/fmtp/mc_floor_ssrc | shall be a number |

  @id:refused-list @needs:invites-refused-list=true
  Scenario: the users whom a 403 with warning 128 lists are invited one by one
    Given carol's non-controlling function answers every INVITE with 403 and:
      | Warning                        | 399 partner.example.org "128 isfocus already assigned" |
      | P-Refused-URI-List             | <{police}>;members=<cid:members@example.org>           |
      | resource-lists/list/entry/@uri | {dave}                                                 |
      | Content-ID                     | <members@example.org>                                  |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then dave's participating function receives an INVITE (step 403 2) where:
      | 403 2 | mcptt-calling-group-id | shall be {incident} |

  @id:refused-list-limited @needs:invites-refused-list=true
  Scenario: no more of them are invited than the temporary group may have participants
    Given "police" also has members erin and frank
    And the group document of "incident" has:
      | on-network-max-participant-count | 2 |
    And carol's non-controlling function answers every INVITE with 403 and:
      | Warning                                 | 399 partner.example.org "128 isfocus already assigned" |
      | P-Refused-URI-List                      | <{police}>;members=<cid:members@example.org>           |
      | resource-lists/list/entry[@uri={dave}]  | present                                                |
      | resource-lists/list/entry[@uri={erin}]  | present                                                |
      | resource-lists/list/entry[@uri={frank}] | present                                                |
      | Content-ID                              | <members@example.org>                                  |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then 1 or 2 of dave, erin and frank receive an INVITE (step 403 1)

  @id:list-without-warning
  Scenario: without the warning they are not
    Given carol's non-controlling function answers every INVITE with 403 and:
      | P-Refused-URI-List             | <{police}>;members=<cid:members@example.org> |
      | resource-lists/list/entry/@uri | {dave}                                       |
      | Content-ID                     | <members@example.org>                        |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then carol's non-controlling function receives an INVITE (step 8)
    And dave's participating function receives no INVITE (step 403 condition 1)

  @id:other-refusal
  Scenario Outline: nor after <what>
    Given carol's non-controlling function answers every INVITE with <status> and:
      | Warning                        | 399 partner.example.org "<warning>" |
      | P-Refused-URI-List             | <header>                            |
      | resource-lists/list/entry/@uri | {dave}                              |
      | Content-ID                     | <members@example.org>               |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then carol's non-controlling function receives an INVITE (step 8)
    And dave's participating function receives no INVITE (step <step>)

    Examples:
      | case      | what                            | status | warning                      | header                                       | step            |
      | warning   | another warning                 | 403    | 115 group is disabled        | <{police}>;members=<cid:members@example.org> | 403 condition 1 |
      | no-header | a list without its header field | 403    | 128 isfocus already assigned | absent                                       | 403 condition 2 |
      | status    | another status                  | 480    | 128 isfocus already assigned | <{police}>;members=<cid:members@example.org> | 403             |

  @id:floor-request @needs:floor-control @sip
  Scenario: a group whose floor is taken is waited for, and its speaker keeps the floor
    Given carol's non-controlling function answers every INVITE with 200 and:
      | floor-state | floor-taken |
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    Then alice receives no Floor Idle (step 200 3)
    When carol's non-controlling function sends an INFO
    Then carol receives 200 (step INFO 1)
    And alice receives Floor Taken (step INFO 2; 24380-6.3.4.8.4 step 1 c ii) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {carol} |
    And carol receives Floor Granted (24380-6.3.4.8.4 step 1 c ii) where:
      | 24380-6.3.4.8.4 step 1 c i | Floor Participant Reference | shall be 1 |
    And carol talks
    And alice hears carol (step INFO 2)

  @id:other-info @needs:floor-control
  Scenario: an INFO that has no floor request does not end the wait
    Given carol's non-controlling function answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When carol's non-controlling function sends an INFO with:
      | floor-request | absent |
    And carol receives a final response
    Then alice receives no Floor Taken (step 200 3)
    And alice receives no Floor Idle (step 200 3)
    When carol's non-controlling function sends an INFO
    Then alice receives Floor Taken (step INFO 2)

  @id:request-while-waiting @needs:floor-control @needs:floor-queueing
  Scenario: while a group has not answered, a floor request is queued or denied, as its Track Info field allows
    Given carol's non-controlling function holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    When alice sends Floor Request with:
      | User ID    | {bob}                          |
      | Track Info | 0007 756e6b6e6f776e00 00000008 |
    Then alice receives Floor Deny (24380-6.3.5.10.5 step 4) where:
      | 24380-6.3.5.10.5 step 4 a | Reject Cause                | shall be 1 |
      | 24380-6.3.5.10.5 step 4 b | Floor Participant Reference | shall be 8 |
    When alice sends Floor Request with:
      | User ID    | {alice}                        |
      | Track Info | 0107 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Queue Position Info (24380-6.3.5.10.5 step 3) where:
      | 24380-6.3.5.10.5 step 3 b | Floor Participant Reference | shall be 7 |
    When alice sends Floor Release with:
      | Track Info              | 0107 756e6b6e6f776e00 00000007 |
      | Acknowledgment required | true                           |
    Then alice receives Floor Ack (24380-6.3.5.10.7 step 1) where:
      | 24380-6.3.5.10.7 step 1 b | Source                      | shall be 2 |
      | 24380-6.3.5.10.7 step 1 c | Floor Participant Reference | shall be 7 |

  @id:floor-after-all-answers @needs:floor-control
  Scenario: the floor is idle only once every group has answered
    Given carol's non-controlling function holds every INVITE
    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then carol receives an INVITE (step 8)
    And alice receives no Floor Idle (24380-6.3.4.8.1)
    When carol answers the INVITE with 200
    And the call is set up with carol
    And alice sends Floor Request with:
      | User ID    | {alice}                        |
      | Track Info | 0007 756e6b6e6f776e00 00000007 |
    Then alice receives Floor Granted (step 200 1; 24380-6.3.4.8.4 step 3 b) where:
      | 24380-6.3.4.4.2 step 1 c | Floor Participant Reference | shall be 7                    |
      | 24380-6.3.4.4.2 step 1 d | Floor Indicator             | shall include temporary-group |
    And carol receives Floor Taken (step 200 1) where:
      | 24380-6.3.4.4.2 step 3 a i | Granted Party's Identity | shall be {alice}              |
      | 24380-6.3.4.4.2 step 3     | Floor Indicator          | shall include temporary-group |

  @id:speaker-never-named @needs:floor-control
  Scenario: a group that leaves before it has named its speaker is no longer waited for
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated member frank
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    And grace's non-controlling function answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And erin calls "flood" with:
      | associated-group-id | {rescue} |
    And the call is set up with frank and grace
    When grace sends a BYE
    Then grace receives 200 (6.3.3.2.4)
    And erin should receive Floor Idle (step 200 3)

  @id:last-group-never-names-speaker @needs:floor-control
  Scenario: the call ends while a speaker is awaited
    Given carol's non-controlling function answers every INVITE with 200 and:
      | floor-state | floor-taken |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When alice sends a BYE
    Then alice receives 200 (6.3.3.2.4)
    And carol receives a BYE (6.3.8.1 step 2)
