# yaml-language-server: $schema=../../schema/load-profile.schema.json
# An ordinary day's busiest hour: 1,200 users, mostly in short group calls.
#
#   mcptt load busy-hour.yaml --target target.yaml
#   mcptt load busy-hour.yaml --duration 1min     # a taste, on the built-in server
name: a busy hour
users: 1200
groups:
  - { count: 150, size: 5 }
  - { count: 10, size: 15 }
  - { count: 30, size: 5, kind: chat }
stages:
  - { duration: 5min, rate: 3, ramp: true }
  - { duration: 55min, rate: 3 }
mix:
  prearranged-call: 25
  floor-request: 45
  chat-call: 4
  private-call: 8
  late-entry: 2
  emergency-call: 1
  alert: 1
  affiliation: 7
  authorisation: 4
  alias-change: 3
hold: mean 20s
talk: 1s to 5s
thresholds:
  - all failed < 1%
  - floor-access p95 < 300ms
  - end-to-end-access p95 < 1s
  - rtp-transit p95 < 100ms
  - conformance failed < 1
