- {
    clause: '7.3.2',
    step: '5',
    kind: later,
    reason: The binding to the registration token serves only resource sharing.,
  }
- {
    clause: '7.3.3',
    step: '5 c',
    kind: later,
    reason: The binding to the registration token serves only resource sharing.,
  }
- { clause: '7.3.3', step: '10a', kind: unobservable, reason: The server is free never to multiplex. }
- { clause: '7.3.3', step: '11', kind: later, reason: The choice of a profile needs a user with several profiles. }
- { clause: '7.3.3', step: '12', kind: later, reason: The choice of a profile needs a user with several profiles. }
- { clause: '7.3.4', step: '5', kind: unobservable, reason: The user database is not simulated. }
- { clause: '7.3.4', step: '10a', kind: unobservable, reason: The server is free never to multiplex. }
- { clause: '7.3.4', step: '11', kind: later, reason: The choice of a profile needs a user with several profiles. }
- { clause: '7.3.4', step: '12', kind: later, reason: The choice of a profile needs a user with several profiles. }
- { clause: '9.2.2.2.6', step: 'timer F', kind: later, reason: An unanswered PUBLISH needs a wait of 32 s. }
- {
    clause: '9.2.2.2.7',
    step: 're-SUBSCRIBE',
    kind: unobservable,
    reason: The server chooses whether and when to refresh or end its subscription.,
  }
- { clause: '9.2.2.2.15', step: '3', kind: unobservable, reason: The user database is not simulated. }
- {
    clause: '9.2.2.2.16',
    step: '3',
    kind: unobservable,
    reason: The clause does not say whom the participating function authorises.,
  }
- { clause: '9.2.2.3.8', step: '5', kind: unobservable, reason: The server chooses when it makes an entry for a group. }
