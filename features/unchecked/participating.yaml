- {
    clause: '6.3.2.1.5.1',
    step: '3',
    kind: later,
    reason: Resource-Share is optional and needs resource sharing in the IMS core.,
  }
- {
    clause: '6.3.2.1.5.2',
    step: '6',
    kind: later,
    reason: Resource-Share is optional and needs resource sharing in the IMS core.,
  }
- {
    clause: '6.3.2.1.6',
    step: '1',
    kind: unobservable,
    reason: The exchange with the media plane is inside the server.,
  }
- {
    clause: '6.3.2.2.3',
    step: '7',
    kind: later,
    reason: Resource-Share is optional and needs resource sharing in the IMS core.,
  }
- { clause: '6.3.2.2.5.2', step: '1 b', kind: later, reason: It needs ambient listening. }
- {
    clause: '6.3.2.2.5.2',
    step: '2 b',
    kind: later,
    reason: It needs a simulated controlling function that can delay its PRACK.,
  }
- { clause: '6.3.2.2.5.2', step: '200 4', kind: pointer, reason: The media plane is that of TS 24.380. }
- { clause: '6.3.2.2.6.2', step: '200 4', kind: pointer, reason: The media plane is that of TS 24.380. }
- {
    clause: '6.3.2.2.8.1',
    step: '1',
    kind: unobservable,
    reason: The exchange with the media plane is inside the server.,
  }
- {
    clause: '6.3.2.2.8.1',
    step: '200 2',
    kind: unobservable,
    reason: The exchange with the media plane is inside the server.,
  }
- {
    clause: '10.1.1.3.1.1',
    step: '1',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '10.1.1.3.1.1', step: 'INVITE 9, a stored location', kind: later, reason: It needs location reporting. }
- { clause: '10.1.1.3.1.1', step: '2xx 9', kind: pointer, reason: The media plane is that of TS 24.380. }
- {
    clause: '10.1.1.3.1.1',
    step: '2xx 10',
    kind: unobservable,
    reason: The shortest session interval is longer than a scenario may wait.,
  }
- {
    clause: '10.1.1.3.1.3',
    step: '1',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- { clause: '10.1.1.3.1.3', step: '2xx 6', kind: pointer, reason: The media plane is that of TS 24.380. }
- { clause: '10.1.1.3.1.3', step: '403 5', kind: pointer, reason: The media plane is that of TS 24.380. }
- {
    clause: '10.1.1.3.2',
    step: '1',
    kind: unobservable,
    reason: A lack of resources cannot be brought about from outside.,
  }
- {
    clause: '10.1.1.3.6',
    step: '1',
    kind: unobservable,
    reason: What the server does about Resource-Priority is its own affair.,
  }
- { clause: '10.1.1.3.6', step: '200 3', kind: pointer, reason: The media plane is that of TS 24.380. }
