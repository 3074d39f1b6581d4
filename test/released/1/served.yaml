name: the reference server
server:
  address: 127.0.0.1:56431
  transport: udp
topologies:
  - server
  - participating
  - controlling
identities:
  domain: mcptt.example.com
  peerDomain: partner.example.com
  terminatingPsi: sip:terminating@{domain}
protection:
  csk: 27fdeaf5:3f094fdec333aff1cd292f3f1eb7adbf:d8c6de47ee6a1f557a66bf532bde6f28
  spk: 3617e294:e608c6f816bc547c97bfeadbb7d55666:256bb4956dec5239d6b02e73179a77e6
  kms:
    uri: kms.example.com
    seed: 74355408c5af140755ae9f4017ac637ec53e3443c93112dd
  cskLifetime: 3000ms
capabilities:
  roles:
    - participating
    - controlling
  policy:
    group-state-cancellation: profile
    release-when-initiator-leaves: false
    media-buffering: false
    anchors-speech: true
    displaces-lower-priority: true
    non-acknowledged-user-info: true
    dynamic-data-for-members: true
    required-refusal-follows-group: true
    exceeds-n2-for-priority: false
    routes-unknown-groups: false
    partner-controls-private-calls: true
    tells-sides-by-isfocus: false
    refuses-disabled-profile: true
    sharing-by-core: true
    priority-sharing: true
    chat-invitation-in-session: true
    releases-session-at-log-off: true
    alias-only-for-listed-users: true
    take-over-displaces-holder: true
    deactivates-unlisted-alias-holder: true
    alias-in-conference-state: true
    floor-pre-emption: revoke
