- { clause: '6.3.2.1.4', step: '10', kind: later, reason: It needs ambient listening. }
- {
    clause: '6.3.2.1.8.2',
    step: 'cancellation',
    kind: unobservable,
    reason: No procedure of the participating function asks for this decision.,
  }
- {
    clause: '6.3.2.2.5.1',
    step: '1 b',
    kind: unobservable,
    reason: Every session and every offer has the MCPTT speech codec.,
  }
- {
    clause: '6.3.2.2.6.1',
    step: '1 b',
    kind: unobservable,
    reason: Every session and every offer has the MCPTT speech codec.,
  }
- { clause: '6.3.2.2.6.3', step: '200 1', kind: pointer, reason: The media plane is that of TS 24.380. }
- { clause: '8.1A', step: '2', kind: later, reason: It needs a simulated Rx. }
- { clause: '8.2.2', step: '7', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '8.3.2.2', step: '3', kind: unobservable, reason: Nothing obliges a server to remove the control channel. }
- { clause: '8.3.2.2', step: '200', kind: pointer, reason: The media plane is that of TS 24.380. }
- {
    clause: '8.4.2.2',
    step: '3',
    kind: unobservable,
    reason: The URI that it names would lead the BYE back to the server.,
  }
- { clause: '10.1.1.3.1.2', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '10.1.1.3.1.2', step: '18a, a stored location', kind: later, reason: It needs location reporting. }
- { clause: '10.1.2.3.2.1', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '10.1.2.3.2.1', step: 'INVITE 7, a stored location', kind: later, reason: It needs location reporting. }
- { clause: '11.1.1.3.1.2', step: '1', kind: unobservable, reason: A tester cannot make a server short of resources. }
- { clause: '11.1.1.3.1.2', step: '10 d', kind: later, reason: It needs call transfer. }
- { clause: '11.1.1.3.1.2', step: '10 e', kind: later, reason: It needs call forwarding. }
- { clause: '11.1.1.3.1.2', step: '19b, a stored location', kind: later, reason: It needs location reporting. }
- {
    clause: '24380-9.3.2.3.3',
    step: '1 b iv, privacy',
    kind: unobservable,
    reason: No signal is given for asking to hide an MCPTT ID.,
  }
- {
    clause: '24380-9.3.2.3.3',
    step: '1 c ii',
    kind: unobservable,
    reason: A server may refuse a private call that names no caller.,
  }
- {
    clause: '24380-9.3.2.3.5',
    step: '1 c ii',
    kind: unobservable,
    reason: A server may refuse a private call that names no caller.,
  }
- {
    clause: '24380-9.3.2.4.7',
    step: '3 a',
    kind: unobservable,
    reason: TS 24.379 6.3.2.2.5.3 has already sent the 200.,
  }
- { clause: '24380-9.3.2.4.11', step: '1 a', kind: unobservable, reason: No Connect has been sent to compare it with. }
- { clause: '8.4.2.2', step: '1, the order', kind: unobservable, reason: The two BYE requests take different paths. }
