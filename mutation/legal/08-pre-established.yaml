# Mutants of clause 8 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: [8.2.2, 8.3.2.1]
  message: [200 to INVITE, 200 to UPDATE]
  field: sdp/a=ice-lite
  reason: No clause says that the participating function is a lite ICE agent, and a full one has no such line.

- clause: 8.3.2.1
  message: [200 to INVITE, 200 to UPDATE]
  field: sdp/audio/a=label
  reason: Neither 6.3.2.1.2.2 nor RFC 3264 6.1 has an answer repeat this attribute of the offer.

- clause: 8.3.2.1
  message: [200 to INVITE, 200 to UPDATE]
  field: Contact
  mutation: changed
  reason: Step 2 b asks for the session's URI, and for no feature tags.

- clause: 8.3.2.1
  message: [200 to INVITE, 200 to UPDATE]
  field: Session-Expires
  mutation: dropped
  reason: Step 2 does not ask for it, and a 2xx without it turns the session timer off (RFC 4028 7.2).

- clause: 8.3.2.1
  message: 200 to INVITE
  field: P-Asserted-Identity
  reason: Unlike 8.2.2 step 9 b, step 2 does not ask for it.
