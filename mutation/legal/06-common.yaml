# Mutants of clause 6 that a conforming server may send. Model-labelled; see docs/mutation.md.

# Header fields
- clause: [6.3.2.2.5.2, 6.3.2.2.6.2, 6.3.3.1.7]
  message: INVITE
  field: Session-Expires
  mutation: dropped
  reason: Session-Expires is a "should" in 6.3.2.2.3 step 2 and 6.3.3.1.2 step 6.

- clause: [6.3.2.1.8.5, 6.3.2.1.8.6, 6.3.3.1.6, 6.3.3.1.8, 6.3.3.1.10, 6.3.3.1.15]
  message: [re-INVITE, UPDATE]
  field: Session-Expires
  reason: No step asks for it. RFC 4028 7.4 makes it a SHOULD in a later request, and lets that change the refresher.

- clause: 6.3.2.2.6.3
  message: re-INVITE
  field: Session-Expires
  mutation: dropped
  reason: Session-Expires is a "should" in 6.3.2.2.3 step 2.

- clause: [6.3.2.1.8.5, 6.3.2.1.8.6, 6.3.3.1.6, 6.3.3.1.8, 6.3.3.1.10]
  message: [re-INVITE, UPDATE]
  field: Contact
  mutation: changed
  reason: Unlike 6.3.3.1.15, these clauses ask for no feature tags, and a target refresh MAY have them (RFC 3840 7).

- clause: [6.3.2.1.8.5, 6.3.2.1.8.6, 6.3.2.2.6.3]
  message: re-INVITE
  field: P-Asserted-Identity
  reason: No step of these clauses or of 6.3.2.2.3 asks for it, and TS 24.229 5.7.3 does so only in an initial request.

- clause: [6.3.2.2.5.2, 6.3.2.2.6.2, 6.3.2.2.6.3, 6.3.3.1.20, 6.3.3.1.24]
  message: [INVITE, re-INVITE, MESSAGE]
  field: P-Asserted-Service
  mutation: dropped
  reason: These clauses and 6.3.2.2.3 list the header fields of the request without it.

- clause: [6.3.2.2.5.2, 6.3.2.2.6.2, 6.3.2.2.6.3]
  message: ['4* to INVITE*', '5* to INVITE*', '6* to INVITE*']
  field: P-Asserted-Identity
  reason: These clauses ask for it in the 183 and the 200, and for manual commencement in the 180, but in no refusal.

- clause: 6.3.2.2.5.2
  message: 180 to INVITE
  field: P-Asserted-Identity
  reason: A 180 is one of the "other" responses, which are only forwarded. No step gives it an asserted identity.

- clause: 6.3.2.2.5.2
  message: 180 to INVITE
  field: Contact
  mutation: changed
  reason: The clause calls 6.3.2.2.4.1, which asks for the feature tags, for its own 183 and not for what it forwards.

- clause: 6.3.2.1.7
  message: 200 to REFER
  field: Contact
  mutation: changed
  reason: Step 4 asks for no feature tags.

- clause: 6.3.4.1.3
  message: INFO
  field: Content-Disposition
  mutation: dropped
  reason: Step 3 asks for it on the floor request body, which keeps its own, and not on the multipart around it.

# Refusals
- clause: 6.3.1
  message: 403 to INVITE
  field: status
  reason: An INVITE with no mcptt-info has no session type to choose a procedure by, and no clause names its answer.

- clause: [6.3.1 REFER, 6.3.2.1.7]
  message: 404 to REFER
  field: status
  reason: No step names the answer to a REFER for a session or a call that has ended, and 6.3.7.1 is about a PSI.

- clause: 6.3.2.1.5.2
  message: 422 to INVITE
  field: status
  reason: RFC 4028 9 lets a server answer 422 to a short interval, and no clause says how it must be refused.

- clause: 6.3.2.2.5.2
  message: 488 to INVITE
  field: status
  reason: No clause names the status where the server itself refuses a codec, and RFC 3261 13.3.1.3 only recommends 488.

- clause: 6.3.5.2
  message: 404 to MESSAGE, warning 113
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: 12.1.3.1 does not call 6.3.5.2, and names no answer to an alert for a group that has no document.

- clause: 6.3.2.2.6.3
  message: 480 to INVITE
  field: status
  reason: Unlike 6.3.2.2.6.2, the clause says nothing of a client's refusal, so any refusal will do.

- clause: 6.3.5.2
  message: '* to INVITE, warning 114'
  field: status
  reason: Step 3 has warning 114 sent in "the SIP final response", and names no status.

- clause: 6.6.2.4.3
  message: 403 to *
  field: status
  reason: The clause names no answer to a URI that does not decrypt.

- clause: 6.6.2.4.3
  message: 403 to *
  field: Warning
  mutation: dropped
  reason: The clause names no warning for a URI that does not decrypt.

- clause: [6.3.3.1.13.8, 6.3.3.1.13.9, 6.3.3.1.13.11, 6.3.3.1.13.12]
  message: 403 to *
  field: status
  reason: These clauses only decide who is authorised. The procedures that would name the answer are not in the text.

- clause: [6.3.3.1.13.8, 6.3.3.1.13.9, 6.3.3.1.13.11, 6.3.3.1.13.12]
  message: 403 to *
  field: mcptt-info*
  mutation: dropped
  reason: These clauses only decide who is authorised. No procedure in the text gives the refusal a body.

# Bodies
- clause: [6.3.2.1.8.5, 6.3.2.1.8.6]
  message: re-INVITE
  field: [sdp/audio/i=, sdp/audio/b=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: >-
    The offer need only be "based upon" the earlier SDP. A later offer may omit attributes (RFC 3264 8.3.4), and a
    participating function owes mc_floor_ssrc only if it supports multiplexing (TS 24.380 14.2.7, 14.5).

- clause: [6.3.3.1.6, 6.3.3.1.15]
  message: re-INVITE
  field: sdp/audio/i=
  reason: These clauses keep the established "media parameters", and the optional title of a section is none (RFC 4566 5.4).

- clause: [6.3.2.1.8.5, 6.3.2.1.8.6, 6.3.2.2.5.2, 6.3.2.2.6.2, 6.3.2.2.6.3]
  message: [INVITE, re-INVITE]
  field: sdp/a=ice-lite
  reason: No clause says that the participating function is a lite ICE agent, and a full one has no such line.

- clause: 6.3.4.1.3
  message: INFO
  field: floor-request/floor-indicator
  reason: Step 3 h asks for it only "if available".

# Subscriptions
- clause: 6.3.3.1.5
  message: NOTIFY
  field: [mcptt-info*, conference-info*, P-Asserted-Identity, P-Preferred-Service, Expires]
  mutation: dropped
  reason: >-
    This is the NOTIFY that ends a subscription with its call, and may have no state (RFC 6665 4.1.2.3). 6.3.3.4 is
    called for a new subscription and for a change in a call that goes on.

- clause: [6.3.3.4, 6.3.4.3]
  message: NOTIFY
  field: [mcptt-info*, P-Asserted-Identity, P-Preferred-Service, Expires]
  mutation: dropped
  reason: This is the NOTIFY after a refresh or an unsubscription, for which no procedure calls these clauses.

- clause: [6.3.3.1.5, 6.3.3.4, 6.3.4.3]
  message: NOTIFY
  field: Contact
  reason: No clause asks for feature tags in a NOTIFY, and in one after the first Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: [6.3.3.1.5, 6.3.3.4, 6.3.4.3]
  message: NOTIFY
  field: Expires
  mutation: changed
  reason: Step 3 gives 3600 only "as default value".

- clause: [6.3.3.4, 6.3.4.3]
  message: NOTIFY
  field: conference-info/users/user/endpoint/@entity
  mutation: identity
  reason: 6.3.3.4 asks for this attribute, and does not say what it holds.

- clause: 6.3.3.2.4
  message: SUBSCRIBE
  field: [message, Expires, Contact]
  reason: >-
    10.1.1.5.2.4 does not have the subscription ended when the call splits, so it may be left or refreshed. Contact is
    a SHOULD in a target refresh (RFC 3261 12.2.1.1), and no step asks for its feature tags.

- clause: 6.3.3.2.4
  message: SUBSCRIBE
  field: Accept
  mutation: dropped
  reason: 10.1.3.5.3 asks for it in the first SUBSCRIBE only, and that type is the default of the package (RFC 4575 3.4).

# The gateway. It may be a B2BUA (TS 24.229 5.7.5), with a dialog of its own on each side.
- clause: [6.8.2, 6.8.3]
  message: [180 to INVITE, 183 to INVITE, 200 to INVITE, 200 to UPDATE, re-INVITE, UPDATE]
  field: [Allow, Supported, Session-Expires]
  mutation: dropped
  reason: >-
    They negotiate the extensions of one dialog. A B2BUA decides how to map them between its dialogs, and may delete
    them by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: 180 to INVITE
  field: Require
  mutation: dropped
  reason: RFC 4028 9 asks for "timer" in a 2xx only, and a B2BUA need not copy it into a provisional response.

- clause: [6.8.2, 6.8.3]
  message: [180 to INVITE, 183 to INVITE, 200 to INVITE, re-INVITE, UPDATE, INFO, BYE]
  field: P-Asserted-Identity
  mutation: dropped
  except: [{ clause: 6.8.2, message: 200 to INVITE }]
  reason: A B2BUA must copy it into an initial INVITE (TS 24.229 5.7.5.2.1). Elsewhere policy may delete it (5.7.5.1).

- clause: [6.8.2, 6.8.3]
  message: [180 to INVITE, 200 to UPDATE, 200 to NOTIFY, re-INVITE, UPDATE, SUBSCRIBE]
  field: Contact
  mutation: changed
  value: '*+g.3gpp.mcptt*'
  except: [{ value: '*isfocus*' }]
  reason: TS 24.229 5.7.5.1 has Contact forwarded if a tag such as isfocus makes its URI of use. Other tags are left to policy.

- clause: 6.8.2
  message: 200 to INVITE
  field: mcptt-info/mcptt-Params/anyExt
  value: ''
  reason: It is optional (F.1.2), and empty once the functional alias has been removed.

- clause: [6.8.2, 6.8.3]
  message: SUBSCRIBE
  field: Accept
  mutation: dropped
  reason: That type is the default of the presence package (RFC 3856 6.5).

- clause: [6.8.2, 6.8.3]
  message: [200 to INVITE, re-INVITE]
  field: [sdp/audio/i=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: The stream works without these lines, and a gateway may delete them by policy (TS 24.229 5.7.5.1, 6.8.1).
