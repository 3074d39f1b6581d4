# What the gateway may change or leave out. Model-labelled; see docs/mutation.md.
- clause: [6.8.2, 6.8.3]
  message: INVITE
  field: [Allow, Supported, Session-Expires, Min-SE, Recv-Info]
  mutation: dropped
  reason: They negotiate the extensions of one dialog, and a B2BUA may delete them by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: [INVITE, 183 to INVITE, ACK, UPDATE, 200 to UPDATE]
  field: [sdp/audio/i=, sdp/audio/a=fmtp, sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/control/a=fmtp]
  reason: The stream works without these lines, and a gateway may delete them by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: [INVITE, MESSAGE, PUBLISH, SUBSCRIBE]
  field: P-Asserted-Service
  mutation: dropped
  reason: The gateway lies between trust domains (6.8.1), and RFC 6050 5.1.2 has the field removed at their border.

# On the way out, gateway-removes-location declares what becomes of it.
- clause: 6.8.3
  message: MESSAGE
  field: [location-info, location-info/Report/CurrentLocation, location-info/Report/CurrentLocation/CurrentCoordinate]
  reason: Local policy may remove a user's location, and no declared one covers what comes in (6.8.1, TS 24.229 5.7.5.1).

- clause: 6.8.2
  message: INVITE
  field: Referred-By
  mutation: dropped
  reason: It names a node of the local system, which step 3 lets the gateway hide.

- clause: 6.8.2
  message: [INVITE, re-INVITE, MESSAGE]
  field: mcptt-info/mcptt-Params/anyExt
  value: ''
  reason: It is optional (F.1.2), and empty once the functional alias has been removed.

- clause: 6.8.2
  message: INVITE
  field: sdp/audio/a=ssrc
  reason: Its CNAME names a node of the local system, which step 3 lets the gateway hide.

- clause: 6.8.2
  message: NOTIFY
  field: pidf/tuple/contact
  mutation: dropped
  reason: It is optional (RFC 3863 4.1.2) and names a node of the local system, which step 3 lets the gateway hide.

- clause: 6.8.2
  message: 485 to INVITE
  field: Contact
  mutation: dropped
  reason: It is optional (RFC 3261 21.4.23) and names a node of the local system, which step 3 lets the gateway hide.

- clause: [6.8.2, 6.8.3]
  message: 200 to INVITE
  field: Recv-Info
  mutation: dropped
  reason: It negotiates an extension of one dialog, and a B2BUA may delete it by policy (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: INFO
  field: Contact
  mutation: dropped
  reason: An INFO refreshes no target, and needs no Contact (RFC 6086 4.2.1).

- clause: [6.8.2, 6.8.3]
  message: INFO
  field: floor-request/floor-indicator
  reason: It is optional (6.3.4.1.3 step 3 h), so policy may delete it and leave a whole request (TS 24.229 5.7.5.1, 6.8.1).

- clause: [6.8.2, 6.8.3]
  message: INVITE
  field: Answer-Mode
  mutation: dropped
  reason: Without it the callee's own setting decides (6.3.2.2.5.2 step 1 b), and policy may delete it (TS 24.229 5.7.5.1).

- clause: [6.8.2, 6.8.3]
  message: re-INVITE
  field: Resource-Priority
  mutation: dropped
  reason: The gateway lies between trust domains (6.8.1), and policy may delete the field there (TS 24.229 5.7.5.1).

- clause: [6.8.2, 6.8.3]
  message: NOTIFY
  field: P-Asserted-Identity
  mutation: dropped
  reason: A B2BUA must copy it into an initial INVITE (TS 24.229 5.7.5.2.1). In a dialog policy may delete it (5.7.5.1).
