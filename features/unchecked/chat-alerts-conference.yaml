- { clause: '10.1.2.3.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- {
    clause: '10.1.2.3.1.1',
    step: 'INVITE 8 otherwise',
    kind: later,
    reason: A stored location needs location reporting.,
  }
- { clause: '10.1.2.3.1.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.2.3.1.3', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.2.3.1.4', step: '1', kind: unobservable, reason: What is done about the priority is left open. }
- { clause: '10.1.2.4.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- {
    clause: '10.1.2.4.1.1',
    step: '14 b ii',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- {
    clause: '10.1.2.4.1.1',
    step: '14 c v',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- {
    clause: '10.1.2.4.1.1',
    step: '15 b ii',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- {
    clause: '10.1.2.4.1.1',
    step: '15 c iv',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- { clause: '10.1.2.4.1.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.2.4.1.2', step: '4 b i', kind: unobservable, reason: No step for a chat call has to read this cache. }
- {
    clause: '10.1.2.4.1.2',
    step: '4 c ii',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- { clause: '10.1.2.4.1.2', step: '6 c', kind: unobservable, reason: No step for a chat call has to read this cache. }
- {
    clause: '10.1.2.4.1.3',
    step: '2 b ii',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- {
    clause: '10.1.2.4.1.3',
    step: '2 c iv',
    kind: unobservable,
    reason: No step for a chat call has to read this cache.,
  }
- { clause: '10.1.2.4.1.3', step: '4 c', kind: unobservable, reason: No step for a chat call has to read this cache. }
- {
    clause: '10.1.3.3',
    step: 'NOTIFY 1',
    kind: unobservable,
    reason: 'A user has no public service identity, and the dialog fixes the Request-URI.',
  }
- { clause: '12.1.2.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '12.1.2.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '12.1.2.3', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '12.1.3.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '12.1.3.2', step: '1 b ii', kind: unobservable, reason: Only local policy reads who set the emergency. }
- { clause: '12.1.3.2', step: '2 d ii', kind: unobservable, reason: No step reads who cancelled the emergency. }
- { clause: '12.1.3.3', step: '2 b', kind: unobservable, reason: Only local policy reads who set the emergency. }
- {
    clause: '10.1.3.3',
    step: 'NOTIFY response',
    kind: later,
    reason: It needs a step that sends a conference NOTIFY and judges its answer.,
  }
