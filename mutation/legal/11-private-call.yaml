# Mutants of clause 11 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: [11.1.1.3.1.1, 11.1.1.3.1.2, 11.1.1.4.1]
  message: INVITE
  field: Session-Expires
  mutation: dropped
  reason: It is a "should" in 6.3.2.1.3 step 2, 6.3.2.1.4 step 2 and 6.3.3.1.2 step 6.

- clause: [11.1.1.3.1.2, 11.1.1.3.1.3, 11.1.1.3.3, 11.1.1.4.3, 11.1.1.4.4]
  message: re-INVITE
  field: Session-Expires
  reason: No step asks for it. In a dialog it is a SHOULD, and the sender may propose either refresher (RFC 4028 7.4).

- clause: [11.1.1.3.1.2, 11.1.1.3.1.3, 11.1.1.3.3, 11.1.1.4.3, 11.1.1.4.4]
  message: re-INVITE
  field: Contact
  mutation: changed
  reason: 6.3.2.1.8.6, 6.3.2.1.8.7, 6.3.2.1.9, 6.3.2.2.10 and 6.3.3.1.9 name no feature tags for a re-INVITE.

- clause: [11.1.1.3.1.2, 11.1.1.3.1.3, 11.1.1.3.3]
  message: re-INVITE
  field: P-Asserted-Identity
  reason: No step asserts an identity in these re-INVITEs, and TS 24.229 5.7.3 asks for one only in an initial request.

- clause: [11.1.1.3.1.1, 11.1.1.3.1.2]
  message: INVITE
  field: Recv-Info
  mutation: dropped
  reason: Neither these clauses nor 6.3.2.1.3 and 6.3.2.1.4 name an Info Package.

- clause: 11.1.1.3.1.1
  message: INVITE
  field: [sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime]
  mutation: dropped
  reason: >-
    6.3.2.1.1.1 asks for the one speech section of the received offer. Unlike 6.3.3.1.1, it has no step that keeps that
    section's attributes, and these lines are optional (RFC 4566 5, RFC 4867 8.1).

- clause: 11.1.1.*
  message: [INVITE, re-INVITE]
  field: sdp/audio/i=
  mutation: dropped
  reason: The steps for a server's offer keep codecs, parameters and attributes. A title is none of them (RFC 4566 5.4).

- clause: 11.1.1.3.1.1
  message: 183 to INVITE
  field: [P-Asserted-Identity, Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: The clause uses 6.3.2.1.5.1 and asserts its PSI for a 180. Any other provisional response is only forwarded.

- clause: 11.1.1.3.1.2
  message: 200 to REFER
  field: [Supported, Contact]
  except: [{ field: Contact, mutation: dropped }]
  reason: Steps 13 and 14 and RFC 4488 4 ask for Refer-Sub in this 200, but for no option tag or feature tag.

- clause: 11.1.1.4.2
  message: 300 to INVITE
  field: Contact
  mutation: changed
  reason: Step 8a c A asks for the session identity in Contact, and for no feature tags.

- clause: 11.1.1.3.1.2
  message: 200 to REFER
  field: Record-Route
  mutation: dropped
  reason: With Refer-Sub false this 200 makes no dialog (RFC 4488 4), so RFC 3261 12.1.1 does not apply.

- clause: 11.1.1.3.1.2
  message: re-INVITE
  field: [sdp/audio/b=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: >-
    6.3.2.1.8.6 and 6.3.2.1.8.7 only base the offer on the session's SDP. RFC 3264 8.3 lets a new offer change these
    lines, and TS 24.380 14.2.1 makes the fmtp attribute of the control channel optional.

- clause: 11.1.1.3.1.2
  message: BYE
  field: [message, P-Asserted-Identity]
  reason: >-
    This BYE ends the call of a client that refuses the re-INVITE with the key. The clause has steps only for a 2xx to
    that, and TS 24.229 5.7.3 asks for an identity only in an initial request.
