@clause:24380-6.3.5.2.2 @role:controlling @needs:floor-control
Feature: A participant joins while somebody talks
  It hears the talker, and its implicit request never takes the floor away.

  @id:late-answer
  Scenario: an invited member who answers late hears the talker
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When carol answers the INVITE with 200
    And the call is set up with carol
    When alice talks
    Then carol hears alice (step 4 a ii; 24380-6.3.5.4.1)

  @id:told-who-talks
  Scenario: it is told who talks
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When carol answers the INVITE with 200
    Then carol should receive Floor Taken (step 4 a i) where:
      | 4 a i A | Granted Party's Identity          | shall be {alice}     |
      | 4 a i B | Message Sequence Number           | shall be present     |
      | 4 a i D | Permission to Request the Floor   | shall be absent or 1 |
      | 4 a i F | Audio SSRC of Granted Participant | shall be present     |
    And carol receives no Floor Idle (step 4 b)

  @id:told-idle
  Scenario: if nobody talks, it is told that
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    When carol answers the INVITE with 200
    Then carol should receive Floor Idle (step 4 b i) where:
      | 4 b i A | Message Sequence Number | shall be present |
    And carol sends Floor Request
    And carol receives Floor Granted (step 4 b ii)

  @id:before-answering @topology:controlling
  Scenario: until it has answered it is no floor participant
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And carol holds every INVITE
    And alice calls "fire"
    And the call is set up with bob
    And carol receives an INVITE
    When carol sends Floor Request
    Then bob receives no Floor Taken (24380-6.3.5.1)
    When bob sends Floor Request
    Then bob receives Floor Granted (24380-6.3.4.3.3 step 3)

  @id:implicit-request
  Scenario Outline: a member who calls the group with an implicit request does not pre-empt
    Clause 14.3.5 lets the server ignore the request, so what becomes of it is not judged.

    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And the entry of carol in "fire" has:
      | user-priority | 99 |
    And carol answers every INVITE with 480
    And alice calls "fire"
    And the call is set up with bob
    And alice has the floor
    When carol calls "fire" with:
      | sdp/control/fmtp/mc_implicit_request | present    |
      | sdp/control/fmtp/mc_granted          | present    |
      | sdp/control/fmtp/mc_priority         | 99         |
      | sdp/control/fmtp/mc_queueing         | <queueing> |
    Then carol receives 200 (10.1.1.4.2) where:
      | 24380-14.3.4 | sdp/control/fmtp/mc_granted | shall be absent |
    And alice receives no Floor Revoke (step <step>)
    And carol receives no Floor Granted (step <step>)
    And alice talks
    And carol hears alice (step <step>)

    Examples:
      | case             | queueing | step |
      | with-queueing    | present  | 3 b  |
      | without-queueing | absent   | 3 c  |
