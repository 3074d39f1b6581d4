# yaml-language-server: $schema=../../schema/load-profile.schema.json
# The network comes back, and 6,000 users register within a minute. Users take turns, so 6,000 arrivals reach each once.
#
#   mcptt load outage.yaml --target target.yaml
name: registration after an outage
groups:
  - { count: 600, size: 10 }
# Nobody is authorised beforehand. Each authorisation is followed by an affiliation.
prepare: false
arrivals: constant
stages:
  - { duration: 10s, rate: 200, ramp: true }
  - { duration: 50s, rate: 0, ramp: true }
mix: { authorisation: 1 }
timeout: 10s
thresholds:
  - all failed < 0.1%
  - authorisation count >= 6000
  - authorisation p95 < 1s
  - affiliation p95 < 1s
