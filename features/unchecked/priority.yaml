- { clause: '6.3.2.2.10', step: '2', kind: unobservable, reason: Resource-Share is optional. }
- { clause: '6.3.3.1.3.1', step: '2', kind: unobservable, reason: No procedure shows the cached feature tags again. }
- { clause: '10.1.1.4.7', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '10.1.1.4.7', step: '6 d vi', kind: pointer, reason: TS 24.380 has the media plane. }
- { clause: '10.1.1.4.7', step: '8 d ii', kind: pointer, reason: TS 24.380 has the media plane. }
- { clause: '10.1.1.4.7', step: '200 8', kind: pointer, reason: TS 24.380 has the media plane. }
- {
    clause: '10.1.1.4.8',
    step: '1 c',
    kind: unobservable,
    reason: No step depends on who has raised an imminent peril.,
  }
- { clause: '10.1.1.4.8', step: '3 c ii', kind: pointer, reason: TS 24.380 has the media plane. }
- { clause: '10.1.1.4.8', step: '7', kind: pointer, reason: TS 24.380 has the media plane. }
