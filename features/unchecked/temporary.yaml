- { clause: '6.3.4.1.3', step: '4', kind: later, reason: It needs location reporting. }
- { clause: '6.3.4.2.2.2', step: '6', kind: unobservable, reason: Passing on the members' warnings is local policy. }
- { clause: '10.1.1.5.1', step: '183 2', kind: unobservable, reason: Caching a response is internal to the server. }
- { clause: '10.1.1.5.1', step: '200 3', kind: later, reason: A session timer needs a wait of at least 90 s. }
- { clause: '10.1.1.5.2.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.1.5.2.2', step: '7', kind: unobservable, reason: Caching a request is internal to the server. }
- { clause: '10.1.1.5.2.2', step: '8', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.1.5.2.2', step: '11', kind: unobservable, reason: The 183 is optional. }
- { clause: '10.1.1.5.2.2', step: 'unconfirmed 1 to 4', kind: later, reason: It needs a server that buffers media. }
- { clause: '10.1.1.5.2.3', step: '4', kind: unobservable, reason: Caching a request is internal to the server. }
- { clause: '10.1.1.5.2.3', step: '5', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.1.5.5', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.1.5.5', step: '5', kind: unobservable, reason: Caching a request is internal to the server. }
- { clause: '10.1.1.5.5', step: '6', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.2.5.1.2', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.2.5.1.2', step: '5', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.2.5.1.3', step: '4', kind: unobservable, reason: Caching a request is internal to the server. }
- { clause: '10.1.2.5.1.3', step: '5', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.2.5.1.8', step: '1', kind: unobservable, reason: A scenario cannot cause congestion. }
- { clause: '10.1.2.5.1.8', step: '5', kind: unobservable, reason: Caching a request is internal to the server. }
- { clause: '10.1.2.5.1.8', step: '6', kind: unobservable, reason: Preferential treatment is optional. }
- {
    clause: '10.1.3.4.4',
    step: 'expiry',
    kind: later,
    reason: A server may refuse any expiry short enough to wait for.,
  }
- {
    clause: '10.1.3.5.4',
    step: 'expiry',
    kind: later,
    reason: A server may refuse any expiry short enough to wait for.,
  }
- {
    clause: '24380-6.3.4.8.4',
    step: '1 a',
    kind: unobservable,
    reason: Which of several speakers wins is local policy.,
  }
- { clause: '24380-6.3.4.8.4', step: '2', kind: later, reason: It needs dual floor. }
