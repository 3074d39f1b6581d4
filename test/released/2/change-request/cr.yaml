formatVersion: 1
title: Stored
reason: Has every kind of change.
clauses: [4.4.2, 6.3.3.1.2, 6.3.3.1.17, 6.3.5.2, 10.1.1.4.2]
withdraw: ['@needs:regroup']
warnings:
  199: no broadcast to this group
steps:
  - { clause: 6.3.5.2, step: 5 a, status: 480 }
refusals:
  - clause: 10.1.1.4.2
    step: 1A
    when: { elements: { broadcast-ind: true } }
    status: 403
    warning: 199
newElements: [stored-ind]
messages:
  - clause: 6.3.3.1.2
    message: INVITE
    headers: { Subject: stored }
    elements: { stored-ind: true }
timers:
  - { timer: TNG3, atMost: 2s }
modules: [priority.ts]
