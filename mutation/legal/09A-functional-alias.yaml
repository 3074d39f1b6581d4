# Mutants of clause 9A that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: 9A.2.2.*
  message: [SUBSCRIBE, NOTIFY, 200 to SUBSCRIBE]
  field: Contact
  mutation: changed
  value: '*;+g.3gpp.mcptt*'
  reason: Neither 9A.2.2 nor RFC 6665 asks a server for feature tags in the Contact of a subscription.

- clause: [9A.2.2.2.3, 9A.2.2.2.6, 9A.2.2.2.7, 9A.2.2.3.3, 9A.2.2.3.5, 9A.2.2.3.6]
  message: NOTIFY
  field: Contact
  mutation: dropped
  reason: These follow the first NOTIFY, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: 9A.2.2.3.7
  message: NOTIFY
  field: Contact
  mutation: dropped
  reason: The NOTIFY of a fetch says "terminated", and so makes no dialog (RFC 6665 4.4.1).

- clause: 9A.2.2.2.3
  message: SUBSCRIBE
  field: [message, Contact]
  mutation: [withheld, dropped]
  reason: 9A.2.2.2.7 lets a server de-subscribe if it wants to, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: [9A.2.2.2.7, 9A.2.2.2.8]
  message: SUBSCRIBE
  field: P-Asserted-Identity
  mutation: changed
  reason: TS 24.229 5.7.3 asks for an identity, but unlike 9A.2.2.2.6 these clauses do not say which.

- clause: 9A.2.2.3.5
  message: NOTIFY
  field: pidf
  mutation: dropped
  reason: This NOTIFY follows the end of the subscription, and so need not have the state (RFC 6665 4.1.2.3).

- clause: 9A.2.2.3.6
  message: NOTIFY
  field: Subscription-State
  mutation: changed
  reason: A notifier may end the subscription of a user who is no longer authorised (RFC 6665 4.1.3, 4.2.2).
