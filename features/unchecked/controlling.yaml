- { clause: '6.3.3.1.2', step: '8', kind: later, reason: It needs ambient listening. }
- { clause: '6.3.3.1.5', step: '1', kind: unobservable, reason: Releasing media resources is internal to the server. }
- { clause: '6.3.3.2.2', kind: unobservable, reason: No procedure shows the cached feature tags again. }
- { clause: '6.3.3.2.3.2', step: '12', kind: pointer, reason: TS 24.380 has the media plane. }
- { clause: '6.3.3.2.4', step: '1', kind: pointer, reason: TS 24.380 has the media plane. }
- { clause: '6.3.3.3', step: 'expiry 1 b', kind: unobservable, reason: The MESSAGE is optional. }
- { clause: '6.3.3.3', step: 'expiry 1 c', kind: pointer, reason: It points to 6.3.3.2.4 and adds an optional MESSAGE. }
- { clause: '6.3.3.3', step: 'expiry 1 d', kind: unobservable, reason: Any member's answer causes the same NOTIFY. }
- { clause: '6.3.5.4', step: '2', kind: unobservable, reason: 6.3.5.2 has already refused a user who is not a member. }
- {
    clause: '6.3.6',
    step: '4',
    kind: unobservable,
    reason: The only expiry that an affiliation may ask for is 136 years.,
  }
- { clause: '6.3.8.1', step: '6', kind: later, reason: It needs ad hoc calls. }
- { clause: '10.1.1.4.2', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '10.1.1.4.2', step: '7', kind: pointer, reason: It points to 6.3.3.2.2. }
- { clause: '10.1.1.4.2', step: '13', kind: later, reason: It needs location reporting. }
- {
    clause: '10.1.1.4.2',
    step: '14 a iv',
    kind: unobservable,
    reason: 6.3.5.2 has already refused a user who is not a member.,
  }
- { clause: '10.1.1.4.2', step: '14 d', kind: unobservable, reason: Preferential treatment is optional. }
- {
    clause: '10.1.1.4.2',
    step: '15 a iv',
    kind: unobservable,
    reason: 6.3.5.2 has already refused a user who is not a member.,
  }
- { clause: '10.1.1.4.2', step: '15 c', kind: unobservable, reason: Preferential treatment is optional. }
- { clause: '10.1.1.4.5.1', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '10.1.1.4.5.1', step: '7', kind: pointer, reason: It points to 6.3.3.2.2. }
- { clause: '10.1.1.4.5.1', step: '9', kind: unobservable, reason: Preferential treatment is optional. }
