# yaml-language-server: $schema=../../schema/cr.schema.json
formatVersion: 1
title: 'Invented example: <emergency-ind> alone is a valid combination'
reason: >
  This change request is invented, to show the format. Nobody has proposed it.
  A client that asks for an emergency call and raises no alert need no longer say so in <alert-ind>.
clauses: [6.3.3.1.17]

withdraw:
  - 6.3.3.1.17/invalid-combination/emergency-alone

steps:
  - clause: 6.3.3.1.17
    step: invalid combination
    unless:
      elements:
        emergency-ind: true
        alert-ind: absent
        imminentperil-ind: absent
