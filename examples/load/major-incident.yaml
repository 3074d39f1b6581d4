# yaml-language-server: $schema=../../schema/load-profile.schema.json
# A quiet network, then a surge of alerts, emergency calls and members who join calls in progress, then the long tail.
#
#   mcptt load major-incident.yaml --target target.yaml
name: a major incident
users: 1500
groups:
  - { count: 10, size: 40 }
  - { count: 160, size: 6 }
stages:
  - { duration: 1min, rate: 1 }
  - duration: 30s
    rate: 6
    ramp: true
    mix: { alert: 3, emergency-call: 3, prearranged-call: 2, floor-request: 6, affiliation: 2 }
  - duration: 5min
    rate: 6
    mix: { emergency-call: 2, prearranged-call: 2, late-entry: 2, floor-request: 10, private-call: 2, affiliation: 2 }
  - { duration: 3min, rate: 2, ramp: true }
mix: { prearranged-call: 3, floor-request: 6, private-call: 1 }
hold: 15s to 45s
talk: 1s to 4s
thresholds:
  - emergency-setup failed < 1
  - emergency-setup p99 < 1s
  - alert-delivery p99 < 1s
  - floor-access p99 < 300ms
  - late-entry p95 < 350ms
  - call-setup failed < 5%
