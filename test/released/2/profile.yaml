formatVersion: 1
name: stored
users: 30
groups:
  - { count: 4, size: 3 }
  - { count: 2, size: 3, kind: chat }
prepare: true
stages:
  - { duration: 2s, rate: 2, ramp: true }
  - { duration: 2s, rate: 2, mix: { private-call: 1, alert: 1 } }
arrivals: constant
mix: { prearranged-call: 1, chat-call: 1 }
hold: 1s to 2s
talk: 200ms
timeout: 4s
maxLag: 50ms
checks: { share: 0.5, most: 2, ladders: 1 }
thresholds:
  - all failed < 1%
  - floor-access p95 < 300ms
