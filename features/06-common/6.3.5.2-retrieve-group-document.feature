@clause:6.3.5.2 @role:controlling
Feature: Retrieve the group document
  The controlling function gets the group's document from the GMS, and refuses a call that the document rules out.
  In a whole server the participating function may be the first to miss the group, and then says 142 (10.1.1.3.1.1).

  @id:subscribes
  Scenario: the server subscribes to the document, and admits a member's call
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire"
    Then the GMS receives a SUBSCRIBE (step 1) where:
      |  | Event | shall be xcap-diff |
    And alice receives 200 (step 5)
    And bob receives an INVITE (step 5)

  @id:subscription
  Scenario: the SUBSCRIBE is that of an MCPTT server to its GMS
    A server may add the group to a subscription that it has, so a new dialog is a precondition.

    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire"
    And the GMS receives a SUBSCRIBE where:
      |  | To;tag | shall be absent |
    Then that message has (step 1):
      | 1; TS 24.481 6.3.13.2.2 | resource-lists/list/entry/@uri | shall be present                                    |
      | 1; TS 24.481 6.3.13.2.2 | Request-URI                    | shall be {GMS PSI}                                  |
      | 1; TS 24.481 6.3.13.2.2 | P-Asserted-Identity            | shall be present                                    |
      | 1; TS 24.481 6.3.13.2.2 | P-Asserted-Service             | shall be urn:urn-7:3gpp-service.ims.icsi.mcptt      |
      | 1; TS 24.481 6.3.13.2.2 | Contact;+g.3gpp.icsi-ref       | shall include urn:urn-7:3gpp-service.ims.icsi.mcptt |

  @id:no-document @sip
  Scenario Outline: no group document → 404 warning 113
    Given a group "fire" with no group document
    And alice is authorised
    When alice calls "fire"
    Then alice receives 404 with warning <warning> (step 2)

    @topology:controlling
    Examples:
      | case      | warning                             |
      | from-peer | "113 group document does not exist" |

    @topology:server
    Examples:
      | case        | warning                                                                                   |
      | from-client | "113 group document does not exist" or "142 unable to determine the controlling function" |

  @id:gms-failure @sip
  Scenario Outline: the GMS answers <status> → a refusal with warning 114
    Given a prearranged group "fire" with members alice and bob
    And the GMS answers a subscription to "fire" with <status>
    When alice calls "fire"
    Then alice receives a refusal with warning <warning> (step 3)

    @topology:controlling
    Examples:
      | case         | status | warning                                 |
      | forbidden    | 403    | "114 unable to retrieve group document" |
      | server-error | 500    | "114 unable to retrieve group document" |
      | declined     | 603    | "114 unable to retrieve group document" |

    @topology:server
    Examples:
      | case        | status | warning                                                                                       |
      | from-client | 500    | "114 unable to retrieve group document" or "142 unable to determine the controlling function" |

  @id:subscribes-again @topology:controlling
  Scenario Outline: the GMS has answered <case> → the server is not subscribed, and subscribes at the next call
    Given a prearranged group "fire" with members alice and bob
    And the GMS answers a subscription to "fire" with <case>
    And alice calls "fire"
    And the GMS receives a SUBSCRIBE
    And alice receives a refusal
    When alice calls "fire"
    Then the GMS receives a SUBSCRIBE (step 1) where:
      |  | Event | shall be xcap-diff |

    Examples:
      | case |
      | 404  |
      | 500  |

  @id:deleted
  Scenario: the document is deleted after a call → a refusal
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob
    And alice sends a BYE
    And bob receives a BYE
    And the group document of "fire" is deleted
    When alice calls "fire"
    Then alice receives a refusal (step 1; step 2; TS 24.481 6.3.13.2.2)
    And bob receives no INVITE (step 2)

  @id:disabled @sip
  Scenario: disabled group → 403 warning 115
    Given a prearranged group "fire" with affiliated members alice and bob
    And the group document of "fire" has:
      | on-network-disabled | present |
    When alice calls "fire"
    Then alice receives 403 with warning "115 group is disabled" (step 5 a; 10.1.1.4.2 step 5 a)
    And bob receives no INVITE (step 5 a; 10.1.1.4.2 step 5 c)

  @id:disabled-later
  Scenario: the group is disabled after a call → 403 warning 115
    Given a prearranged group "fire" with affiliated members alice and bob
    And alice calls "fire"
    And the call is set up with bob
    And alice sends a BYE
    And bob receives a BYE
    And the group document of "fire" changes to:
      | on-network-disabled | present |
    When alice calls "fire"
    Then alice receives 403 with warning "115 group is disabled" (step 4; step 5 a)

  @id:disabled-in-regroup @needs:regroup
  Scenario: one of two groups is disabled while they are regrouped → afterwards that one alone gets warning 115
    Given a prearranged group "template" with members alice, bob and carol
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And the user profile of alice has:
      | allow-regroup | true |
    And a prearranged group "fire" with affiliated members bob and carol
    And a prearranged group "police" with affiliated members bob and carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And the group document of "police" changes to:
      | on-network-disabled | present |
    And alice removes the regroup "incident"
    And alice receives 200
    When bob calls "police"
    Then bob receives 403 with warning "115 group is disabled" (step 4; step 5 a)
    When bob calls "fire"
    Then carol receives an INVITE (step 5) where:
      |  | mcptt-calling-group-id | shall be {fire} |

  @id:removed-in-regroup @needs:regroup @topology:controlling
  Scenario: a member is removed from a group while it is regrouped → that member's affiliation gets 403
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And the user profile of alice has:
      | allow-regroup | true |
    And a prearranged group "fire" with affiliated members bob and carol
    And a prearranged group "police" with affiliated members bob and carol
    And "police" also has member dave
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And dave is removed from "police"
    When dave affiliates to "police"
    Then dave receives 403 (9.2.2.3.3 step 5)

  @id:not-a-member @sip
  Scenario: the caller is not in the list → 403 warning 116
    Given a prearranged group "fire" with affiliated members bob and carol
    And alice is authorised
    When alice calls "fire"
    Then alice receives 403 with warning "116 user is not part of the MCPTT group" (step 5 b)
    And bob receives no INVITE (step 5 b)

  @id:chat-call-to-prearranged-group @needs:chat-call @sip
  Scenario: a chat call to a prearranged group → 404 warning 117
    Given a prearranged group "fire" with affiliated members alice and bob
    When alice calls "fire" with:
      | session-type | chat |
    Then alice receives 404 with warning "117 the group identity indicated in the request is a prearranged group" (step 5 c)
    And bob receives no INVITE (step 5 c)

  @id:prearranged-call-to-chat-group @needs:chat-call @sip
  Scenario: a prearranged call to a chat group → 404 warning 118
    Given a chat group "fire" with affiliated members alice and bob
    When alice calls "fire" with:
      | session-type | prearranged |
    Then alice receives 404 with warning "118 the group identity indicated in the request is a chat group" (step 5 d)
    And bob receives no INVITE (step 5 d)

  @id:chat-call-to-chat-group @needs:chat-call
  Scenario: a chat call to a chat group is admitted
    Given a chat group "fire" with affiliated members alice and bob
    When alice calls "fire"
    Then alice receives 200 (step 5 d) where:
      |  | sdp/audio | shall occur once |

  @id:regrouped
  Scenario: regrouped group → 403 warning 148
    Given a prearranged group "fire" with affiliated members alice and bob
    And a group "incident" with no group document
    And the group document of "fire" has:
      | on-network-regrouped                             | present    |
      | temporary-MCPTT-group-ID                         | {incident} |
      | temporary-MCPTT-group-requestor                  | {bob}      |
      | on-network-regrouped/constituent-MCPTT-group-IDs | {fire}     |
    When alice calls "fire"
    Then alice receives 403 with warning "148 group is regrouped" (step 6 a; 10.1.1.4.2 step 5 b ii)
    And bob receives no INVITE (step 6 a; 10.1.1.4.2 step 5 b iv)
