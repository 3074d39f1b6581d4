- { clause: '11.1.1.1', kind: pointer, reason: It introduces 11.1.1 and obliges only the client. }
- {
    clause: '11.1.1.3.1.1',
    step: '1',
    kind: unobservable,
    reason: What the server does about Resource-Priority is its own affair.,
  }
- {
    clause: '11.1.1.3.1.1',
    step: '2',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '11.1.1.3.1.1', step: '11 c', kind: later, reason: It needs call transfer. }
- { clause: '11.1.1.3.1.1', step: '11 d', kind: later, reason: It needs call forwarding. }
- { clause: '11.1.1.3.1.1', step: '21, a stored location', kind: later, reason: It needs location reporting. }
- { clause: '11.1.1.3.1.1', step: '200 7', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '11.1.1.3.1.3',
    step: '1',
    kind: unobservable,
    reason: What the server does about Resource-Priority is its own affair.,
  }
- {
    clause: '11.1.1.3.1.3',
    step: '2',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '11.1.1.3.1.3', step: '200 7', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '11.1.1.3.2',
    step: '1',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '11.1.1.3.2', step: '4', kind: later, reason: It needs call forwarding. }
- { clause: '11.1.1.3.2', step: '4a', kind: later, reason: It needs migration. }
- { clause: '11.1.1.3.2', step: '6', kind: later, reason: It needs call forwarding. }
- { clause: '11.1.1.3.2', step: '11', kind: later, reason: It needs call forwarding. }
- {
    clause: '11.1.1.3.3',
    step: '1',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '11.1.1.3.3', step: '200 4', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '11.1.1.4.1',
    step: '200 1',
    kind: later,
    reason: It needs a simulated callee that answers from a second address.,
  }
- { clause: '11.1.1.4.2', step: '1 b', kind: unobservable, reason: Local policy decides and no document states it. }
- { clause: '11.1.1.4.2', step: '10', kind: unobservable, reason: No procedure shows the cached feature tags again. }
- { clause: '11.1.1.4.2', step: 'unconfirmed 5', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '11.1.1.4.2',
    step: 'first 8 d',
    kind: unobservable,
    reason: The server chooses how long it waits for the 487.,
  }
- { clause: '11.1.1.4.2', step: 'first 9', kind: unobservable, reason: Repeating the requests is optional. }
- {
    clause: '11.1.1.4.3',
    step: '4',
    kind: unobservable,
    reason: Step 3 has already refused every request that it would.,
  }
- {
    clause: '11.1.1.4.3',
    step: '5 b',
    kind: unobservable,
    reason: No procedure reads the cached alert of a private call.,
  }
- {
    clause: '11.1.1.4.4',
    step: '5 b',
    kind: unobservable,
    reason: No procedure reads the cached alert of a private call.,
  }
- { clause: '11.1.1.4.4', step: '200 4', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '11.1.1.4.5',
    step: '200 1',
    kind: later,
    reason: It needs a simulated callee that answers from a second address.,
  }
- {
    clause: '11.1.1.4.6',
    step: '200 1',
    kind: later,
    reason: It needs a simulated callee that answers from a second address.,
  }
- { clause: '11.1.4.3.1', kind: pointer, reason: 'It points to 6.3.3.1.5, a procedure of the controlling function.' }
