# Mutants of clause 12 that a conforming server may send. Model-labelled; see docs/mutation.md.
- clause: 12.1.2.1
  message: 403 to MESSAGE
  field: mcptt-info*
  mutation: dropped
  reason: The one paragraph on a refusal cancels the implicit affiliation. It does not say that the body is passed on.

- clause: [12.1.2.1, 12.1.2.2, 12.1.2.3]
  message: MESSAGE
  field: P-Asserted-Service
  mutation: dropped
  reason: No step of these clauses or of 6.3.2.2.11 writes or copies it.

- clause: [12.1.2.2, 12.1.2.3]
  message: 200 to MESSAGE
  field: P-Asserted-Identity
  reason: Unlike 12.1.2.1, these clauses leave the 200 to TS 24.229, whose 5.7.2 asks for no identity in it.

- clause: 12.1.2.1
  message: 404 to MESSAGE, warning 142
  field: [status, Warning]
  except: [{ field: Warning, mutation: changed }]
  reason: Step 5 names no status or warning for a group whose controlling function is unknown.

- clause: 10.1.1.4.2
  message: 403 to MESSAGE
  field: status
  reason: No step of 12.1.3.1 takes a MESSAGE that has emergency-ind false and no alert-ind while a call is ongoing.

# 12.1A is not in the text that we have, so only what 6.3.3.1.13.8 to .10 leave open is listed: how a refusal is worded.
- clause: 12.1A.*
  message: [403 to MESSAGE, '404 to MESSAGE, warning 141']
  field: status
  reason: 6.3.3.1.13.8 and .9 say who is authorised, and no clause says with which status the others are refused.

- clause: 12.1A.2
  message: [403 to MESSAGE, '404 to MESSAGE, warning 141']
  field: [Warning, mcptt-info*]
  mutation: dropped
  reason: No clause gives the refusal of an ad hoc alert a warning or a body.
