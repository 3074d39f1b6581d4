# Mutants of clause 10 that a conforming server may send. Model-labelled; see docs/mutation.md.

# Initial INVITE requests
- clause:
    - 10.1.1.3.1.1
    - 10.1.1.3.1.2
    - 10.1.1.4.1.1
    - 10.1.1.4.1.2
    - 10.1.1.5.1
    - 10.1.1.5.5
    - 10.1.2.3.1.1
    - 10.1.2.3.1.3
    - 10.1.2.3.2.1
    - 10.1.2.5.1.8
  message: INVITE
  field: Session-Expires
  mutation: dropped
  reason: It is a "should" in 6.3.2.1.3, 6.3.2.1.4, 6.3.2.1.10, 6.3.2.2.3, 6.3.3.1.2, 6.3.4.1.2 and 6.3.4.1.4.

- clause: [10.1.1.3.1.1, 10.1.1.3.1.2, 10.1.2.3.1.1, 10.1.2.3.2.1]
  message: INVITE
  field: Recv-Info
  reason: >-
    Neither these clauses nor 6.3.2.1.3, 6.3.2.1.4 and 6.3.2.1.10 have the participating function name an Info Package.

- clause: 10.1.2.3.1.3
  message: INVITE
  field: P-Asserted-Service
  mutation: dropped
  reason: Neither this clause nor 6.3.2.2.3 lists it for the INVITE to a client.

- clause: [10.1.1.5.5, 10.1.2.5.1.8]
  message: INVITE
  field:
    - Accept-Contact
    - Resource-Priority
    - mcptt-info/mcptt-Params/emergency-ind
    - mcptt-info/mcptt-Params/alert-ind
    - mcptt-info/mcptt-Params/imminentperil-ind
    - mcptt-info/mcptt-Params/broadcast-ind
  mutation: dropped
  reason: 6.3.4.1.4 lists the header fields and the elements of this INVITE without these, and copies no body.

# SDP offers
- clause: [10.1.1.3.1.1, 10.1.1.3.6, 10.1.2.3.1.1, 10.1.2.3.1.3, 10.1.2.3.1.4]
  message: [INVITE, re-INVITE]
  field: [sdp/audio/i=, sdp/audio/b=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime]
  reason: >-
    6.3.2.1.1.1 keeps the speech section of the received offer in the same words as 6.3.3.1.1 and 6.3.4.1.1, but lacks
    their further step that keeps its attributes. RFC 4566 5 and RFC 4867 8.1 make these lines optional.

- clause: [10.1.1.4.1.1, 10.1.1.4.1.2, 10.1.1.5.1, 10.1.1.5.5, 10.1.2.5.1.8]
  message: INVITE
  field: sdp/audio/i=
  reason: 6.3.3.1.1 and 6.3.4.1.1 keep the attributes of the speech section. Its title is no attribute (RFC 4566 5.4).

# 10.1.1.3.1.3 and 10.1.2.3.1.2 also make offers from a pre-established session, which keep all but the title.
- clause: [10.1.1.3.1.2, 10.1.1.3.1.3, 10.1.2.3.1.2, 10.1.2.3.2.1, 10.1.2.3.2.2]
  message: [INVITE, re-INVITE]
  field: sdp/audio/i=
  reason: 6.3.2.1.1.2 step 3 lists the port, codecs, media parameters and attributes of the section, and not its title.

- clause: [10.1.1.3.1.2, 10.1.2.3.2.1]
  message: re-INVITE
  field: [sdp/audio/b=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: >-
    6.3.2.1.8.5 only bases the offer on the session's SDP. RFC 3264 8.3 lets a new offer change these lines, and
    TS 24.380 14.2.1 makes the fmtp attribute of the control channel optional.

# re-INVITE requests
- clause: &re-invites
    - 10.1.1.3.1.2
    - 10.1.1.3.1.3
    - 10.1.1.3.6
    - 10.1.2.3.1.2
    - 10.1.2.3.1.4
    - 10.1.2.3.2.1
    - 10.1.2.3.2.2
  message: re-INVITE
  field: Session-Expires
  reason: >-
    6.3.2.1.8.5, 6.3.2.1.9 and 6.3.2.2.10 do not list it. RFC 4028 7.4 makes it a SHOULD, and lets the sender name the
    other refresher.

- clause: *re-invites
  message: re-INVITE
  field: P-Asserted-Identity
  reason: Neither these clauses nor 6.3.2.1.8.5, 6.3.2.1.9 and 6.3.2.2.10 ask for it or say whom it names.

- clause: *re-invites
  message: re-INVITE
  field: Contact
  mutation: changed
  reason: 6.3.2.1.8.5, 6.3.2.1.9 and 6.3.2.2.10 ask for no feature tags, unlike the clauses on an initial INVITE.

# Responses of the participating function
- clause: [10.1.1.3.6, 10.1.2.3.1.2, 10.1.2.3.1.3, 10.1.2.3.1.4, 10.1.2.3.2.2]
  message: 200 to INVITE*
  field: P-Asserted-Identity
  reason: Neither the steps for this 200 nor 6.3.2.1.5.2 and 6.3.2.2.4.2 ask for it or say whom it names.

- clause: [10.1.1.3.1.2, 10.1.2.3.2.1]
  message: 200 to REFER
  field: [Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: >-
    The 200 is only to follow TS 24.229 and RFC 4488, which asks for Refer-Sub. No step lists option tags or feature
    tags.

- clause: [10.1.1.3.1.1, 10.1.2.3.1.1]
  message: 403 to INVITE
  field: [mcptt-info, mcptt-info/*]
  mutation: dropped
  reason: >-
    The participating function generates its own refusal and keeps the warnings. No step copies the body, as one does
    for a re-INVITE.

# Responses of the controlling and the non-controlling function
- clause: [10.1.1.4.7, 10.1.1.4.8, 10.1.2.4.1.2, 10.1.2.4.1.3]
  message: 200 to INVITE*
  field: [P-Asserted-Identity, Session-Expires, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: >-
    6.3.3.2.3.2 is for an initial INVITE, and these clauses list only the SDP, Supported and Warning. To a request
    without Session-Expires, RFC 4028 9 leaves the timer and the refresher to the receiver.

- clause: 10.1.2.4.1.1
  message: 200 to INVITE*
  field: [P-Asserted-Identity, Session-Expires]
  except: [{ field: Session-Expires, mutation: changed }]
  reason: >-
    Steps 16 to 23 build this 200 without 6.3.3.2.3.2 and without P-Asserted-Identity, and step 18 makes Session-Expires
    a "should".

- clause: 10.1.2.4.1.3
  message: 200 to INVITE, warning 149
  field: Warning
  mutation: dropped
  reason: 10.1.2.4.1.2 step 8 skips its step 13, which adds the warning, and this clause has no such step.

- clause: 10.1.1.5.5
  message: 200 to INVITE, warning 148
  field: [Session-Expires, Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: >-
    Step 2 for a 2xx lists only the SDP, P-Asserted-Identity and Warning, and does not call 6.3.4.2.2.2, which has the
    session timer, the feature tags and the option tags.

# Conference events
- clause: [10.1.3.3, 10.1.3.4.*, 10.1.3.5.*]
  message: [SUBSCRIBE, 200 to SUBSCRIBE, NOTIFY]
  field: Contact
  mutation: changed
  reason: Neither 10.1.3 nor 6.3.3.4 and 6.3.4.3 ask a server for feature tags in the Contact of these messages.

- clause: [10.1.3.3, 10.1.3.5.3]
  message: SUBSCRIBE
  field: P-Asserted-Identity
  mutation: changed
  reason: TS 24.229 5.7.3 asks for an identity, but unlike 10.1.3.4.3 these have no step that says which.

- clause: 10.1.3.3
  message: SUBSCRIBE
  field: Accept-Contact
  mutation: dropped
  reason: No step copies it, and it is not among the conditions on which 10.1.3.4.1 takes the request.

- clause: 10.1.3.4.3
  message: SUBSCRIBE
  field: P-Asserted-Service
  mutation: dropped
  reason: Step 4 puts the ICSI in P-Preferred-Service.

- clause: [10.1.3.4.3, 10.1.3.5.3]
  message: SUBSCRIBE
  field: mcptt-info/mcptt-Params/mcptt-calling-user-id
  mutation: dropped
  reason: The step on mcptt-info lists only mcptt-request-uri and mcptt-calling-group-id.

- clause: [10.1.3.4.1, 10.1.3.4.2, 10.1.3.5.1, 10.1.3.5.2]
  message: NOTIFY
  field: conference-info/users/user/endpoint/@entity
  reason: 6.3.3.4 wants the attribute but gives it no value, and RFC 4575 5.7 only wants it unique for the user.

- clause: [10.1.3.4.1, 10.1.3.4.2, 10.1.3.5.1, 10.1.3.5.2]
  message: NOTIFY
  field: Expires
  mutation: changed
  reason: Step 3 of 6.3.3.4 and of 6.3.4.3 gives 3600 only "as default value".

- clause: [10.1.3.4.2, 10.1.3.5.2]
  message: NOTIFY
  field: Contact
  mutation: dropped
  reason: These follow the first NOTIFY, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: 10.1.3.3
  message: SUBSCRIBE
  field: Expires
  mutation: dropped
  reason: No step copies it, and RFC 6665 3.1.1 makes it a SHOULD.

- clause: 10.1.3.5.1
  message: 404 to SUBSCRIBE, warning 137
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Unlike 10.1.3.3 step 2, the clause has no step for a subscription to a group that has no call.

# Messages that no step describes
- clause: 10.1.1.3.5.1
  message: 404 to INVITE
  field: status
  reason: The clause maps the session identity, and names no answer to one whose call has ended.

- clause: 10.1.1.3.6
  message: 488 to INVITE
  field: status
  reason: The clause has steps for the client's 200 only, and does not say with which status a refusal is passed on.

- clause: 10.1.2.3.1.3
  message: 404 to INVITE
  field: status
  reason: Step 6 needs the user's public user identity, and names no answer where there is none.

- clause: 10.1.1.4.2
  message: 486 to INVITE
  field: status
  reason: >-
    All members refuse, and none is required. The one paragraph that passes on a refusal applies only once the minimum
    to start has answered.

- clause: 10.1.1.4.1.1
  message: BYE
  field: message
  reason: It ends the dialog of a second 200 to one INVITE. RFC 3261 13.2.2.4 lets the UAC continue with that dialog.

- clause: 10.1.1.4.2
  message: 200 to INVITE
  field: [P-Asserted-Identity, Session-Expires, Supported, Contact]
  except: [{ field: [Session-Expires, Supported], mutation: changed }, { field: Contact, mutation: dropped }]
  reason: >-
    This is the 200 to a constituent group. Step 14 f ii cites only TS 24.229, and not 6.3.3.2.3.2, which has the
    identity, the session timer, the option tags and the feature tags.

- clause: 10.1.2.3.1.1
  message: 183 to INVITE
  field: [P-Asserted-Identity, Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: The clause has no step for a provisional response, and so does not call 6.3.2.1.5.1 or assert an identity.

- clause: [10.1.1.3.1.2, 10.1.2.3.2.1]
  message: 200 to REFER
  field: Record-Route
  mutation: dropped
  reason: With Refer-Sub false this 200 makes no dialog (RFC 4488 4), so RFC 3261 12.1.1 does not apply.
