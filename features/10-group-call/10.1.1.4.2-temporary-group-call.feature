@clause:10.1.1.4.2 @role:controlling @needs:temporary-group
Feature: A prearranged call on a temporary group
  In the `controlling` topology the first member of each constituent group stands for its non-controlling function.

  Background:
    Given a prearranged group "fire" with affiliated members alice and bob
    And a prearranged group "police" with affiliated members carol and dave
    And a temporary group "incident" of "fire" and "police"

  @id:no-constituent-named
  Scenario: the caller names no constituent group → 403
    Given "incident" also has member alice
    When alice calls "incident"
    Then alice receives 403 (step 6a)
    And carol receives no INVITE (step 6a)

  @id:no-constituent-named-in-emergency @topology:controlling @needs:emergency-call
  Scenario: nor does an emergency, which would affiliate its caller, stand in for the constituent group
    Given "incident" also has member alice
    And alice may make emergency calls to "incident"
    When alice makes an emergency call to "incident"
    Then alice receives 403 (step 6a)
    And carol receives no INVITE (step 6a)

  @id:not-a-constituent @topology:controlling @needs:emergency-call
  Scenario: an emergency from a group that is no constituent, by a user who is no member → 403
    Given a prearranged group "rescue" with member erin
    And erin may make emergency calls to "incident"
    When erin makes an emergency call to "incident" with:
      | mcptt-calling-group-id | {rescue} |
    Then erin receives 403 (step 14 a ii; step 14 a iv)
    And carol receives no INVITE (step 14 a)

  @id:every-constituent
  Scenario: every other constituent group is brought in
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated member frank
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    When erin calls "flood" with:
      | associated-group-id | {rescue} |
    Then frank receives an INVITE (step 14 f i) where:
      | 14 f i | mcptt-calling-group-id | shall be {flood} |
    And grace receives an INVITE (step 14 f i)
    And erin receives 200 (step 14 a ii; step 14 f ii)

  @id:constituent-response @topology:controlling @needs:floor-control
  Scenario: the 200 to the calling group is that of 6.3.3.2.3.2
    Step 14 f ii cites only TS 24.229, so a missing header field is an advisory.

    When alice calls "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 200 (step 14 f ii) where:
      | 14 f ii; 6.3.3.2.3.2 step 2  | Session-Expires;refresher      | should be uac                                        |
      | 14 f ii; 6.3.3.2.3.2 step 3  | Require                        | should include timer                                 |
      | 14 f ii; 6.3.3.2.3.2 step 4  | P-Asserted-Identity            | should be {controlling PSI}                          |
      | 14 f ii; 6.3.3.2.3.2 step 6  | Contact;+g.3gpp.mcptt          | should be present                                    |
      | 14 f ii; 6.3.3.2.3.2 step 6  | Contact;+g.3gpp.icsi-ref       | should include urn:urn-7:3gpp-service.ims.icsi.mcptt |
      | 14 f ii; 6.3.3.2.3.2 step 6  | Contact;isfocus                | should be present                                    |
      | 14 f ii; 6.3.3.2.3.2 step 8  | Supported                      | should include tdialog                               |
      | 14 f ii; 6.3.3.2.3.2 step 9  | Supported                      | should include norefersub                            |
      | 14 f ii; 6.3.3.2.3.2 step 10 | Supported                      | should include explicitsub, nosub                    |
      | 14 f ii; 6.3.3.2.1 step 2 b  | sdp/control/fmtp/mc_floor_ssrc | shall be a number                                    |

  @id:constituent-returns @topology:controlling
  Scenario: a constituent group that declined joins later, with no affiliation of its caller
    Given a prearranged group "rescue" with affiliated member erin
    And a prearranged group "coast" with affiliated member frank
    And a prearranged group "air" with affiliated member grace
    And a temporary group "flood" of "rescue", "coast" and "air"
    And "flood" also has member grace
    And grace answers every INVITE with 480
    And erin calls "flood" with:
      | associated-group-id | {rescue} |
    And the call is set up with frank
    When grace calls "flood" with:
      | associated-group-id | {air} |
    Then grace receives 200 (step 15 a ii; step 15 n)
    And frank receives no INVITE (step 15)

  @id:document-changes @topology:controlling
  Scenario: a change of the document that keeps the constituent groups neither invites nor removes one
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When the group document of "incident" changes to:
      | on-network-maximum-duration | 3000s |
    Then carol receives no INVITE (step 14 f i)
    And carol receives no BYE (6.3.8.1)
    When carol sends a BYE
    Then carol receives 200 (6.3.3.2.4)

  @id:last-group @topology:controlling
  Scenario: the call ends when one constituent group is left
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with carol
    When carol sends a BYE
    Then carol receives 200 (6.3.3.2.4)
    And alice receives a BYE (6.3.8.1 step 2)

  @id:all-groups-refuse @topology:controlling
  Scenario: the call ends when the only other constituent group refuses
    Given carol holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up
    And carol receives an INVITE
    When carol answers the INVITE with 480
    Then alice receives a BYE (6.3.8.1 step 2)

  @id:speech-across-groups @topology:server @needs:floor-control
  Scenario: one floor serves the members of all constituent groups
    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    When carol has the floor
    Then alice receives Floor Taken (24380-6.5.4.9 step 2 c) where:
      | 24380-6.5.4.9 step 2 c i | Granted Party's Identity | shall be {carol}              |
      | 24380-6.5.4.9 step 2 c i | Floor Indicator          | shall include temporary-group |
    And dave receives Floor Taken (24380-6.5.4.6 step 2 a)
    And bob hears carol (24380-6.5.4.12 step 1)
    And dave hears carol (24380-6.5.4.12 step 1)
    And carol does not hear carol (24380-6.5.4.12 step 1)
    When carol sends Floor Release
    Then alice receives Floor Idle (24380-6.5.4.8 step 2 b)
    And dave receives Floor Idle (24380-6.5.4.8 step 2 b)

  @id:dissolved
  Scenario: a temporary group that has been dissolved cannot be called
    Given "incident" is dissolved
    When alice calls "incident"
    Then alice receives 404 (6.3.5.2 step 2)
    And carol receives no INVITE (6.3.5.2 step 2)

  @id:constituent-after-dissolving @topology:server
  Scenario: its constituent groups may be called again, whatever became of its call
    Given "fire" also has affiliated member erin
    And erin answers every INVITE with 480
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    And "incident" is dissolved
    When erin calls "fire"
    Then erin receives 200 (6.3.5.2 step 4 b ii)
    And carol receives no INVITE (6.3.5.2 step 4 b ii)

  @id:invitations-cross @topology:controlling
  Scenario: a constituent group that calls while it is being invited is let in
    Given "incident" also has member carol
    And carol holds every INVITE
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And carol receives an INVITE
    When carol calls "incident" with:
      | associated-group-id | {police} |
    Then carol receives 200 (step 15 a ii; step 15 n)
    And alice receives no BYE (step 15)

  @id:unauthorised-priority @topology:server
  Scenario Outline: an <priority> call by a user who may not make one reaches no other group
    After that refusal 10.1.1.5.5 lets the caller's own group have the call, so a missing 403 is only an advisory.

    When alice makes an <priority> call to "incident" with:
      | associated-group-id | {fire} |
    Then alice receives 403 or 200 (step <step>; 10.1.1.5.5 step refusal 2) where:
      | <step> | <indicator> | should be false |
    And carol receives no INVITE (step <step>)

    @needs:emergency-call
    Examples:
      | case      | priority  | indicator     | step |
      | emergency | emergency | emergency-ind | 10   |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       | indicator         | step |
      | imminent-peril | imminent peril | imminentperil-ind | 11   |

  @id:implicit-floor-request @topology:server @needs:floor-control
  Scenario: a caller who asked for the floor in the INVITE can speak to all groups, and give it up
    No step obliges the non-controlling function to pass an implicit request on, so the caller asks again.

    Given alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    And the call is set up with bob, carol and dave
    When alice has the floor
    Then carol hears alice (24380-6.5.4.12 step 1)
    When alice sends Floor Release
    Then carol receives Floor Idle (24380-6.5.4.8 step 2 b)

  @id:talker-leaves @topology:server @needs:floor-control
  Scenario: the call goes on when its talker leaves
    The controlling function sees no BYE, and may hold the floor until T1 runs out.

    Given alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    And carol has the floor
    When carol sends a BYE
    Then carol receives 200 (6.3.3.2.4)
    And alice should receive Floor Idle (24380-6.5.3)
    And dave receives no BYE (24380-6.5.3)

  @id:receive-only-member @topology:server @needs:floor-control
  Scenario: a member who may only listen in a constituent group is not heard in the others
    The text does not say which function denies the floor, as only one has that group's document.

    Given the entry of dave in "police" has:
      | on-network-recvonly | present |
    And alice calls "incident" with:
      | associated-group-id | {fire} |
    And the call is set up with bob, carol and dave
    When dave sends Floor Request
    Then dave should receive Floor Deny (24380-6.3.5.3.4)
    And dave receives no BYE (24380-6.3.5.3.4)

  @id:implicit-request-outlasts-refusal @topology:server @needs:floor-control
  Scenario: an implicit request should still be granted after a member of the caller's group has declined
    No step has the non-controlling function pass it on, or deliver a Floor Granted that has no Track Info field.

    Given bob answers every INVITE with 486
    And carol and dave hold every INVITE
    When alice calls "incident" with:
      | associated-group-id                  | {fire}  |
      | sdp/control/fmtp/mc_implicit_request | present |
    Then alice receives 200 (step 14 f ii; 10.1.1.5.5 step 2xx 2)
    And bob receives an ACK (10.1.1.5.5 step 2xx 5; RFC 3261 17.1.1.3)
    And carol answers the INVITE with 200
    And alice should receive Floor Granted (6.4; 24380-6.3.4.8.4 step 3 a)
