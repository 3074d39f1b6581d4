# yaml-language-server: $schema=../../schema/cr.schema.json
formatVersion: 1
title: Generalisation for all mission critical services
reason: >
  An early change request, which reworded 4.4, 6.6, 7 and F.1 for all MC services. This is how its text differs from the
  default edition. The new terms reach the wire in one warning only, and 7.1 and 7.2 oblige the client.

  The text is older than the default edition. Where both handle a case, the text decides: its conditions, statuses,
  warnings and header fields. What only the default edition has as an action, list entry or table row of its own was
  added later, and stays. So do the limits on authorisations, the client ID in a binding, <multiple-devices-ind>,
  resource sharing, and the further bodies and elements that are protected. Steps that have only moved keep today's order
  (implicit affiliation in 7.3.3 and 7.3.4). A REGISTER without a token is no failed authorisation, since 7.2.1 allows one.
clauses: [4.4.2, 7.3.2, 7.3.4]

warnings:
  137: the indicated group call does not exists
  148: MC group is regrouped
  149: SIP-INFO request pending

steps:
  # Step 5 of the text. The default edition leaves step 4 without an answer to a failure.
  - { clause: 7.3.2, step: 4, status: 403, warning: 101 }
  - { clause: 7.3.4, step: 6, warning: none }
