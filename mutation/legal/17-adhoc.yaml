# Mutants of clause 17 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: [17.3.2.1.1, 17.3.2.2.1, 17.4.2.1.1]
  message: INVITE
  field: Session-Expires
  mutation: dropped
  reason: It is a "should" in 6.3.2.1.3 step 2, 6.3.2.1.4 step 2 and 6.3.3.1.2 step 6.

- clause: [17.3.2.1.1, 17.3.2.2.1]
  message: INVITE
  field: Recv-Info
  reason: Neither these clauses nor 6.3.2.1.3 and 6.3.2.1.4 name an Info Package, and no procedure of clause 17 sends an INFO.

- clause: [17.3.2.1.1, 17.3.5.1.1]
  message: [INVITE, re-INVITE]
  field: [sdp/audio/i=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime]
  mutation: dropped
  reason: >-
    6.3.2.1.1.1 asks for the one speech section of the received offer. Unlike 6.3.3.1.1, it has no step that keeps that
    section's attributes, and these lines are optional (RFC 4566 5, RFC 4867 8.1).

- clause: [17.3.2.2.1, 17.4.2.1.1]
  message: INVITE
  field: sdp/audio/i=
  mutation: dropped
  reason: 6.3.2.1.1.2 and 6.3.3.1.1 keep codecs, parameters and attributes. A title is none of them (RFC 4566 5.4).

- clause: 17.3.2.1.1
  message: 403 to INVITE
  field: mcptt-info*
  mutation: dropped
  reason: The steps for a refusal copy its Warning header fields, and no body.

- clause: 17.3.2.2.1
  message: 403 to REFER, warning 150
  field: Warning
  mutation: dropped
  reason: Unlike those of 17.3.2.1.1, the steps for a refusal do not copy its Warning header fields.

- clause: 17.3.2.2.1
  message: 200 to REFER
  field: [Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: Step 10 and RFC 4488 4 ask for Refer-Sub in this 200, but for no option tag or feature tag.

- clause: [17.3.5.1.1, 17.4.5.1.1]
  message: re-INVITE
  field: Session-Expires
  reason: In a dialog it is a SHOULD, and the sender may propose either refresher (RFC 4028 7.4).

- clause: 17.3.5.1.1
  message: re-INVITE
  field: [P-Asserted-Identity, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: Steps 5 to 10 name no asserted identity and no feature tags for this re-INVITE.

- clause: 17.4.2.1.1
  message: INVITE
  field: Resource-Priority
  mutation: dropped
  reason: Neither this clause nor 6.3.3.1.2 adds or copies it.

- clause: 17.4.2.2
  message: 480 to INVITE
  field: status
  reason: The clause names no answer to the caller where all the invited users refuse.

- clause: 17.4.4.1.1
  message: 200 to INVITE
  field: mcptt-info*
  mutation: dropped
  reason: Unlike 17.4.2.2, steps 9 and 10 give this 200 no body but the SDP answer.

- clause: 17.4.5.1.1
  message: 200 to INVITE
  field: Session-Expires
  mutation: dropped
  reason: Steps 9 to 14 do not ask for it, and a 2xx without it turns the session timer off (RFC 4028 7.2).

- clause: 17.4.5.1.1
  message: re-INVITE
  field:
    [message, mcptt-info*, Resource-Priority, sdp/audio/i=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime]
  mutation: [withheld, dropped]
  reason: >-
    This re-INVITE tells the others of an upgrade or its cancellation. V18.5.0 has no procedure for that in an ad hoc
    call, so nothing obliges a server to send it, or says what it carries.

- clause: 17.4.5.1.1
  message: re-INVITE
  field: [sdp/control/a=fmtp, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: >-
    With no procedure, only the RFCs bind it. An offer needs no fmtp attribute for the control channel, and no step
    gives its Contact feature tags.

- clause: 17.4.2.1.1
  message: 200 to INVITE, warning 188
  field: Warning
  mutation: dropped
  reason: It comes from another user's refusal, and 6.3.3.2.3.2 step 7 may mean only the responses of the user who accepts.

- clause: 17.3.2.2.1
  message: 200 to REFER
  field: Record-Route
  mutation: dropped
  reason: With Refer-Sub false this 200 makes no dialog (RFC 4488 4), so RFC 3261 12.1.1 does not apply.

- clause: 17.3.4.2.1
  message: 404 to REFER
  field: status
  reason: The clause maps the session identity in Refer-To, and names no answer to one that stands for no session.
