- {
    clause: '6.6.1.4',
    step: '1 b',
    kind: unobservable,
    reason: The clause names no effect of a response whose protection is faulty.,
  }
- {
    clause: '6.6.2.4.2',
    step: '1',
    kind: unobservable,
    reason: A missing KeyInfo or EncryptionMethod may be refused or known by other means.,
  }
- {
    clause: '6.6.3.4.2',
    step: '1',
    kind: unobservable,
    reason: All but the SignatureValue may be known by other means.,
  }
- { clause: '24380-13.3.2', step: '3', kind: later, reason: It needs MBMS. }
- { clause: '24380-13.3.4', step: '2 B', kind: later, reason: It needs RTCP reports beside the speech. }
- { clause: '24380-13.3.4', step: '4 B', kind: later, reason: It needs RTCP reports beside the speech. }
- { clause: '24380-13.3.2', step: '7', kind: later, reason: It needs RTCP reports beside the speech. }
- { clause: '24380-13.3.2', step: '8', kind: later, reason: It needs RTCP reports beside the speech. }
- { clause: '24380-13.3.2', step: '9', kind: later, reason: It needs RTCP reports beside the speech. }
- { clause: '24380-13.3.2', step: '10', kind: later, reason: It needs MBMS. }
