# Mutants of clause 7 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: 7.3.1A
  message: 403 to REGISTER*
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Neither this clause nor 7.3.2 names an answer to a REGISTER in which only one of the two elements is encrypted.

- clause: 7.3.2
  message: 200 to REGISTER
  field: Contact
  reason: TS 24.229 5.7.1.1 asks for the duration, which Expires gives, and for neither the Contact nor its token.

- clause: [7.3.4, 7.3.5, 7.3.6.1]
  message: NOTIFY
  field: poc-settings/entity/multiplex-support
  mutation: dropped
  reason: 7.3.6.2 asks only for the answer mode and the user profile index.

- clause: [7.3.4, 7.3.5, 7.3.6.1]
  message: [NOTIFY, 200 to SUBSCRIBE, SUBSCRIBE]
  field: Contact
  mutation: changed
  reason: No step asks for feature tags in these messages, and RFC 3840 7 makes them optional.

- clause: [7.3.4, 7.3.5]
  message: [NOTIFY, SUBSCRIBE]
  field: Contact
  mutation: dropped
  reason: The dialog exists by then, and Contact is a SHOULD in a target refresh (RFC 3261 12.2.1.1).

- clause: 7.3.5
  message: 200 to PUBLISH
  field: SIP-ETag
  mutation: changed
  reason: The entity-tag is the server's choice, and nothing can refer to a publication that has been removed.

- clause: 7.3.5
  message: SUBSCRIBE
  field: message
  reason: No step has the subscription at the controlling function ended at log-off.

- clause: 7.3.7
  message: MESSAGE
  field: message
  reason: The participating function "may decide" to update the CSK.

- clause: 7.3.3
  message: NOTIFY
  field: [message, pidf, Contact]
  reason: >-
    This NOTIFY ends the subscription of a client that is bound anew, which no step asks for. A last NOTIFY need not
    have the state (RFC 6665 4.1.2.3), and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).
