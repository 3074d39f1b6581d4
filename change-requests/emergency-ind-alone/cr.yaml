# yaml-language-server: $schema=../../schema/cr.schema.json
formatVersion: 1
title: 'Invented example: <emergency-ind> alone is a valid combination'
reason: >
  This change request is invented, to show the format. Nobody has proposed it.
  A client that asks for an emergency call and raises no alert need no longer say so in <alert-ind>.
clauses: [6.3.3.1.17]

withdraw:
  - 6.3.3.1.17/invalid-combination/emergency-alone
  # These expect the same refusal in clauses that use 6.3.3.1.17, which the report names as changed but not listed.
  - 10.1.1.4.7/invalid-combination/emergency-alone
  - 10.1.2.4.1.1/invalid-combination/emergency-alone
  - 10.1.2.4.1.2/invalid-combination
  - 11.1.1.4.2/invalid-combination
  - 11.1.1.4.3/invalid-combination
  - F.1/wrapped-boolean

steps:
  - clause: 6.3.3.1.17
    step: invalid combination
    unless:
      elements:
        emergency-ind: true
        alert-ind: absent
        imminentperil-ind: absent
