- { clause: '17.3.2.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.3.2.1.1', step: '17 otherwise', kind: later, reason: A stored location needs location reporting. }
- {
    clause: '17.3.2.1.1',
    step: '2xx 10',
    kind: unobservable,
    reason: The shortest session interval is longer than a scenario waits.,
  }
- { clause: '17.3.2.1.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.3.2.2.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.3.2.2.1', step: '16 otherwise', kind: later, reason: A stored location needs location reporting. }
- { clause: '17.3.5.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.4.2.1.1', step: 'answer 2', kind: unobservable, reason: No step reads the counter. }
- { clause: '17.4.2.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.4.2.2', step: '8', kind: unobservable, reason: Cached feature tags show in no message. }
- { clause: '17.4.2.2', step: '9', kind: unobservable, reason: No step reads the counter. }
- { clause: '17.4.2.2', step: '14', kind: unobservable, reason: The server need not remember the location. }
- { clause: '17.4.4.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '17.4.4.1.1', step: '6', kind: unobservable, reason: Cached feature tags show in no message. }
- { clause: '17.4.5.1.1', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
