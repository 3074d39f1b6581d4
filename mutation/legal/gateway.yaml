# The gateway's initial requests. Model-labelled; see docs/mutation.md.
- clause: [6.8.2, 6.8.3]
  message: INVITE
  field: [Allow, Supported, Session-Expires, Recv-Info]
  mutation: dropped
  reason: They negotiate the extensions of one dialog, and a B2BUA may delete them by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: INVITE
  field: [sdp/audio/i=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: The stream works without these lines, and a gateway may delete them by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: [INVITE, MESSAGE, PUBLISH, SUBSCRIBE]
  field: P-Asserted-Service
  mutation: dropped
  reason: The gateway lies between trust domains (6.8.1), and RFC 6050 5.1.2 has the field removed at their border.

- clause: [6.8.2, 6.8.3]
  message: MESSAGE
  field: location-info
  reason: Local policy may keep a user's location from the other system (6.8.1, TS 24.229 5.7.5.1).

- clause: 6.8.2
  message: INVITE
  field: Referred-By
  mutation: dropped
  reason: It names a node of the local system, which step 3 lets the gateway hide.

- clause: 6.8.2
  message: INVITE
  field: mcptt-info/mcptt-Params/anyExt
  value: ''
  reason: It is optional (F.1.2), and empty once the functional alias has been removed.
