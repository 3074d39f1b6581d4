# Mutants that a conforming server may send, whatever the clause. Model-labelled; see docs/mutation.md.
# The gateway (6.8) passes on what it gets, so what is optional for others need not be for it.
- field: Allow
  mutation: dropped
  except: [{ clause: 6.8.* }, { message: 405 to * }]
  reason: RFC 3261 13.2.1 and 13.3.1.4 make Allow a SHOULD outside a 405, and TS 24.379 does not ask for it.

- message: ['3* to *', '4* to *', '5* to *', '6* to *']
  field: P-Asserted-Identity
  except: [{ clause: [6.8.*, 6.3.2.2.5.*, 6.3.2.2.6.*] }]
  reason: No step asks for P-Asserted-Identity in these refusals or says whom it names, nor does TS 24.229 5.7.2.

- message: [200 to BYE, 200 to INFO, 200 to NOTIFY, 200 to UPDATE, 200 to PUBLISH, 200 to SUBSCRIBE, 200 to REFER]
  field: P-Asserted-Identity
  except: [{ clause: 6.8.* }]
  reason: TS 24.379 asks for P-Asserted-Identity in no 200 but those to INVITE and MESSAGE, nor does TS 24.229 5.7.2.

- clause: [7.*, 9.*, 9A.*, 16.*]
  message: NOTIFY
  field: P-Asserted-Identity
  reason: Only the conference NOTIFY (6.3.3.4, 6.3.4.3) must assert an identity. RFC 6665 asks for none.

- message: 200 to NOTIFY
  field: Contact
  mutation: dropped
  reason: The 200 to a NOTIFY need not refresh the target (RFC 3261 12.2.2).

- message: [183 to INVITE*, 200 to INVITE*, 200 to UPDATE]
  field: [sdp/audio/a=ptime, sdp/audio/a=maxptime, sdp/audio/b=, sdp/audio/i=]
  except: [{ clause: 6.8.* }]
  reason: >-
    An answer need not have these (RFC 3264 6.1, RFC 4566 5), and the clauses on a server's answer do not ask for them.
    Only a client must write i=speech (6.2.2).

- message: [183 to INVITE*, 200 to INVITE*, 200 to UPDATE]
  field: sdp/audio/a=fmtp
  value: a=fmtp:* mode-change-capability=2;max-red=0
  except: [{ clause: 6.8.* }]
  reason: These two parameters only declare what their sender can do, and an answer need not have them (RFC 4867 8.3.1).

- message: SUBSCRIBE
  field: Accept
  mutation: dropped
  value: application/xcap-diff+xml
  reason: That type is the default of the event package (RFC 5875 4.4).

- clause: documents
  field: Expires
  mutation: dropped
  reason: The xcap-diff package has a default duration (RFC 5875 4.5).

- clause: SIP
  message: [200 to INVITE, 200 to UPDATE]
  field: Session-Expires
  mutation: dropped
  reason: No clause describes the 200 to a mere refresh, and RFC 4028 7.2 lets one without this field turn the timer off.

- clause: SIP
  message: [re-INVITE, UPDATE]
  field: Session-Expires
  reason: RFC 4028 7.4 makes it a SHOULD in a later request, and lets that change the refresher.

- clause: SIP
  message: 200 to INVITE
  field: [P-Asserted-Identity, Supported]
  mutation: dropped
  reason: No clause describes the 200 to a mere refresh, and RFC 3261 asks for neither field.

- clause: SIP
  message: SUBSCRIBE
  field: [Accept, P-Asserted-Identity]
  mutation: dropped
  reason: >-
    No clause describes the SUBSCRIBE that ends a conference subscription. RFC 6665 asks for no identity, and the type
    is the default of the package (RFC 4575 3.4).

- message: 487 to INVITE
  field: status
  reason: RFC 3261 9.2 only recommends this status for a cancelled INVITE.

- clause: SIP
  message: [400 to INVITE, 400 to MESSAGE, 400 to PUBLISH]
  field: status
  reason: No clause names the answer to a request whose body is unreadable, names no group, or has an unknown action.

- clause: RFC 6665
  message: 489 to SUBSCRIBE
  field: status
  reason: RFC 6665 4.2.1.1 only recommends this status for an unknown event package.

- clause: SIP
  message: 500 to NOTIFY
  field: Contact
  reason: A refusal refreshes no target (RFC 3261 12.2.1.2), so it needs neither a Contact nor feature tags.

- clause: SIP
  message: [200 to NOTIFY, UPDATE]
  field: Contact
  mutation: changed
  value: '*+g.3gpp.*'
  except: [{ value: '*isfocus*' }]
  reason: No clause asks for feature tags in these, and a target refresh MAY have them (RFC 3840 7).

- clause: SIP
  message: 200 to MESSAGE
  field: P-Asserted-Identity
  mutation: dropped
  reason: 16.2.2.4 step 2 only has a 200 sent, and TS 24.229 5.7.2 asks for no identity in it.

- clause: SIP
  message: [INFO, UPDATE]
  field: P-Asserted-Identity
  mutation: dropped
  reason: No clause asks for it in these, and TS 24.229 5.7.3 does so only in an initial request.
