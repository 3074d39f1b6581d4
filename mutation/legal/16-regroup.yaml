# Mutants of clause 16 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: 16.*
  message: MESSAGE
  field: P-Asserted-Service
  mutation: dropped
  reason: Clause 16 has the client name the service (16.2.1.1), but no step has a server write or copy that header field.

- clause: 10.1.1.4.2
  message: MESSAGE
  field: P-Asserted-Service
  mutation: dropped
  reason: Step 5 b iii sends a copy of the MESSAGE of 16.2.4.1, whose step 7 does not ask for it.

- clause: [16.2.2.2, 16.2.3.1, 16.2.3.2, 16.2.4.1, 16.2.4.2, 16.3.3.1]
  message: 200 to MESSAGE
  field: P-Asserted-Identity
  reason: These clauses only say to send the 200. Only 16.2.2.3 and 16.3.2.2 say whom it asserts.

- clause: [16.2.2.2, 16.2.2.3, 16.3.2.2]
  message: 404 to MESSAGE, warning 141
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Step 2 names no status or warning for a sender with no binding, and step 3 can be read to give it a 403.

- clause: [16.2.2.4, 16.2.2.5, 16.3.2.4]
  message: NOTIFY
  field: Contact
  mutation: changed
  reason: Neither 9.2.2.2.5 nor RFC 6665 asks for feature tags in the Contact of this NOTIFY.

- clause: 16.2.3.3
  message: MESSAGE
  field: [Accept-Contact, regroup/mcpttregroup-Params/preconfig-group-id*]
  mutation: dropped
  reason: Steps 1 a and 2 list what this MESSAGE has, without Accept-Contact or the preconfigured group.

- clause: 16.2.3.3
  message: MESSAGE
  field: P-Asserted-Identity
  mutation: changed
  reason: TS 24.229 5.7.3 asks for an identity, but no step of this clause says which.

- clause: 16.2.2.3
  message: 404 to MESSAGE, warning 142
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Step 4 names no status or warning for a regroup whose controlling function is unknown.

- clause: [16.2.2.4, 16.2.2.5, 16.3.2.4]
  message: NOTIFY
  field: Contact
  mutation: dropped
  reason: These follow the first NOTIFY, and in a dialog Contact is a SHOULD (RFC 3261 12.2.1.1).
