# Mutants of clause 9 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: 9.2.2.*
  message: [SUBSCRIBE, NOTIFY, 200 to SUBSCRIBE]
  field: Contact
  mutation: changed
  value: '*;+g.3gpp.mcptt*'
  reason: Neither 9.2.2 nor RFC 6665 asks a server for feature tags in the Contact of a subscription.

- clause: [9.2.2.2.3, 9.2.2.2.6, 9.2.2.2.7, 9.2.2.2.13, 9.2.2.2.15, 9.2.2.3.3, 9.2.2.3.5, 9.2.2.3.7]
  message: NOTIFY
  field: Contact
  mutation: dropped
  reason: These follow the first NOTIFY, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: 9.2.2.2.3
  message: SUBSCRIBE
  field: [message, Contact]
  mutation: [withheld, dropped]
  reason: 9.2.2.2.7 lets a server de-subscribe if it wants to, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).

- clause: 9.2.2.2.7
  message: SUBSCRIBE
  field: P-Asserted-Identity
  mutation: changed
  reason: TS 24.229 5.7.3 asks for an identity, but unlike 9.2.2.2.6 this clause does not say which.

- clause: [9.2.2.2.8, 9.2.2.2.9]
  message: 200 to MESSAGE
  field: P-Asserted-Identity
  reason: 9.2.2.2.8 forwards the MESSAGE, and says nothing of its 200. TS 24.229 5.7.2 asks for no identity in it.

- clause: 9.2.2.2.8
  message: MESSAGE
  field: P-Asserted-Identity
  mutation: changed
  reason: Steps 4 and 5 change the Request-URI and Accept-Contact, and none says whom the forwarded MESSAGE asserts.

- clause: 9.2.2.2.9
  message: 403 to MESSAGE
  field: status
  reason: No clause takes a client's MESSAGE to the terminating function, or says which refusal the client gets.

- clause: 9.2.2.2.15
  message: NOTIFY
  field: message
  reason: Unlike 9.2.2.2.3, the clause has no step that notifies. A new group is in the NOTIFY that follows the owner's.

- clause: [9.2.2.3.3, 9.2.2.3.9]
  message: NOTIFY
  field: pidf/additionalData
  mutation: dropped
  reason: The dynamic data "can contain" it (9.3.1.2).

- clause: 9.2.2.3.5
  message: NOTIFY
  field: pidf
  mutation: dropped
  reason: This NOTIFY follows the end of the subscription, and so need not have the state (RFC 6665 4.1.2.3).

- clause: 9.2.2.2.8
  message: 404 to MESSAGE
  field: status
  reason: Step 4 needs a public user identity that is bound to the served user, and names no answer where there is none.

- clause: 9.2.2.2.16
  message: 404 to SUBSCRIBE, warning 142
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Step 4 a names no status or warning for a group whose controlling function is unknown.
