# yaml-language-server: $schema=../../schema/cr.schema.json
formatVersion: 1
title: Pre-established sessions and resource sharing
reason: >
  An early change request, which made pre-established sessions depend on resource sharing. This is how its text differs
  from the default edition. Its 8.1, 8.1A and 8.2.2 do not, and 3.2 only lists abbreviations.

  The text is older than the default edition. Where both handle a case, the text decides: its conditions, statuses,
  warnings and header fields. What only the default edition has as an action, list entry or table row of its own was
  added later, and stays. So do the limits on authorisations, the client ID in a binding and <multiple-devices-ind>.
  Steps that have only moved keep today's order (implicit affiliation in 7.3.3), and references today's versions (ICE).
  A REGISTER without a token is no failed authorisation, since 7.3.3 step 5 b relies on one.
clauses: [4.4.2, 6.3.2.2.5.3, 6.3.2.2.6.3, 7.3.2]

withdraw:
  - 6.3.2.2.5.3/priority-call/imminent-peril
  - 6.3.2.2.6.3/priority-call/imminent-peril

warnings:
  137: the indicated group call does not exists
  148: MCPTT group is regrouped
  149: SIP-INFO request pending

steps:
  # Step 5 of the text. The default edition leaves step 4 without an answer to a failure.
  - { clause: 7.3.2, step: 4, status: 403, warning: 101 }

# Which calls replace a session, and header fields that are copied from another message.
modules: [commencement.ts]
