# Known shortcomings, which do not fail a run. Replace each reason with your own, such as a ticket.
formatVersion: 1
known:
  - id: w/refused
    topology: server
    verdict: fail
    check: "w: alice: response to INVITE: status"
    reason: expected 403, got 200
