- { clause: '9A.2.2.2.3', step: '15 c', kind: unobservable, reason: The earlier text of 9A sends no PUBLISH here. }
- {
    clause: '9A.2.2.2.7',
    step: 're-SUBSCRIBE',
    kind: unobservable,
    reason: The server chooses whether and when to refresh or end its subscription.,
  }
- {
    clause: '9A.2.2.2.9',
    step: 'response to NOTIFY',
    kind: later,
    reason: It needs a step by which the partner system notifies.,
  }
- {
    clause: '9A.2.2.3.6',
    step: 'trigger 2',
    kind: unobservable,
    reason: No request can ask for an activation short enough to expire.,
  }
- { clause: '9A.4.2.2.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '9A.4.2.3.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
