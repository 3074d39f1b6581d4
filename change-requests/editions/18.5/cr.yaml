# yaml-language-server: $schema=../../../schema/cr.schema.json
formatVersion: 1
title: TS 24.379 V18.5.0
reason: >
  V18.5.0 alone, without the later text of 6.3.3.1.6 to 7.2.5. It has no emergency, imminent peril or alert for ad hoc
  groups, leaves the cancellation of an imminent peril to the user profile, releases an ad hoc call in fewer cases, and
  lists fewer bodies for signing. Where V18.5.0 neither demands nor forbids what the later text demands, no scenario
  judges it.
clauses:
  - 6.3.2.2.5.3
  - 6.3.3.1.13
  - 6.3.3.1.19
  - 6.3.3.1.23
  - 6.3.3.1.24
  - 6.3.3.1.25
  - 6.3.8.1
  - 6.6.3.1
  - 12.1A
  - 17.3.2.2.1
  - 17.4

withdraw:
  # Clauses that only the later text has.
  - 6.3.3.1.13.8
  - 6.3.3.1.13.9
  - 6.3.3.1.13.10
  - 6.3.3.1.13.11
  - 6.3.3.1.13.12
  - 6.3.3.1.13.13
  - 6.3.3.1.23
  - 6.3.3.1.24
  - 6.3.3.1.25
  # Whatever else needs an ad hoc emergency or alert.
  - '@needs:adhoc-emergency'
  # Items 1 and 3 of 6.3.8.1 are for prearranged calls only.
  - 17.4.2.2/inactivity
  - 17.4.3.2/initiator-leaves/ends

# 6.6.3.1 wants every XML body signed, but its list, which 6.6.3.3.3 goes by, lacks these.
optionalSignatures:
  - application/simple-filter+xml
  - application/vnd.3gpp.mcptt-regroup+xml

modules: [adhoc.ts]
