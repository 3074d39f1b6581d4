# yaml-language-server: $schema=./target.schema.json
## Only server.address is needed. ${NAME} in a value is taken from the environment.

## What reports call the server.
# name: Example MCPTT server 1.0

server:
  ## Where the harness sends SIP: the server (isc), or its registrar or IMS core (gm).
  address: 127.0.0.1:5060
  ## The transport towards that address. (udp, tcp, tls)
  # transport: udp
  ## isc: the harness is the S-CSCF in front of the server. gm: its clients register at the address. (isc, gm)
  # attachment: isc
  ## With udp transport, whether a request over 1300 bytes moves to TCP (RFC 3261 18.1.1) or stays on UDP. (tcp,
  ## udp)
  # largeRequests: tcp
  ## How a precondition authorises a user: with the token in PUBLISH (7.3.3) or in REGISTER (7.3.2). (publish,
  ## register)
  # authorisation: publish
  ## gm: every user's password for digest authentication.
  # password: "${MCPTT_PASSWORD}"
  ## Further IP addresses that the server's Contact, Record-Route or SDP may send the harness to.
  # otherHosts: []
  ## Files are relative to the target file.
  tls:
    ## PEM file of the authorities that sign the server's certificate.
    # ca: ca.pem
    ## PEM file of the harness's certificate, for mutual TLS and to listen.
    # certificate: harness.pem
    ## PEM file of that certificate's private key.
    # key: harness-key.pem
    ## The name to expect in the server's certificate, if not its address.
    # serverName: mcptt.example.com
    ## Whether the server's certificate is verified.
    # verify: true

## The topologies that the server offers. (server, participating, controlling)
# topologies: [server]

harness:
  ## The local IP address. By default the one that faces the server.
  # host: 127.0.0.1
  ## The address written in Via, Contact, SDP and URLs, behind NAT.
  # advertisedHost: 127.0.0.1
  ## The port of the S-CSCF, GMS, CMS and peer functions. 0 takes a free one.
  # sipPort: 0
  ## That port as the server sees it.
  # advertisedSipPort: 5070
  ## The clients' SIP port.
  # clientPort: 0
  ## That port as the server sees it.
  # advertisedClientPort: 5072
  ## The port of XCAP, the JWKS and token introspection.
  # httpPort: 0
  ## That port as the server sees it.
  # advertisedHttpPort: 8070

## Patterns may hold {name}, {unique} (8 letters and digits that set a scenario apart), {number} (10 digits,
## for tel: URIs), {uuid}, {domain}, {peerDomain} and {imsDomain}.
identities:
  ## The domain at which clients register.
  # imsDomain: ims.example.com
  ## The domain of the users and groups that the server owns.
  # domain: mcptt.example.com
  ## The domain of the users and groups that the harness's peer functions own.
  # peerDomain: partner.example.com
  ## The originating participating function.
  # participatingPsi: "sip:participating@{domain}"
  ## The terminating participating function, if it has a PSI of its own.
  # terminatingPsi: "sip:terminating@{domain}"
  ## Where a client sets up a pre-established session.
  # preEstablishedPsi: "sip:pre-established@{domain}"
  ## The controlling function.
  # controllingPsi: "sip:controlling@{domain}"
  ## The simulated participating function. The server routes it to harness.sipPort.
  # peerParticipatingPsi: "sip:participating@{peerDomain}"
  ## The simulated controlling function. The server routes it to harness.sipPort.
  # peerControllingPsi: "sip:controlling@{peerDomain}"
  ## The simulated group management server.
  # gmsPsi: "sip:gms@{domain}"
  ## The simulated configuration management server.
  # cmsPsi: "sip:cms@{domain}"
  ## The pattern of a client's public user identity.
  # impu: "sip:{name}-{unique}@{imsDomain}"
  ## gm: the pattern of the digest user name.
  # privateId: "{name}-{unique}@{imsDomain}"
  ## The pattern of an MCPTT ID; {impu} makes them equal.
  # mcpttId: "sip:{name}-{unique}@{domain}"
  ## The pattern of an MCPTT client ID.
  # clientId: "urn:uuid:{uuid}"
  ## The pattern of an MCPTT group ID.
  # groupId: "sip:{name}-{unique}@{domain}"
  ## The pattern of a functional alias.
  # aliasId: "sip:{name}-{unique}@{domain}"

## simulated: the server reads our GMS and CMS. hook: your code tells it. static: you load the export of
## "mcptt provision".
provisioning:
  ## How group documents reach the server. (simulated, hook, static)
  # groups: simulated
  ## How user profiles reach it. (simulated, hook, static)
  # profiles: simulated
  ## How the service configuration reaches it. (simulated, hook, static)
  # serviceConfiguration: simulated
  ## Needed where a kind of document goes by hook.
  hook:
    ## Run in the target file's folder, with the request on its standard input.
    # command: node provision.mjs
    ## Gets each request by POST.
    # url: http://127.0.0.1:8080/provision
    ## HTTP header fields for the URL, such as Authorization.
    # headers: {}
    ## A JavaScript module whose default export is called with each request.
    # module: ./provision.mjs
    ## How long one call may take.
    # timeout: 30s

## Elements of the service configuration for the whole run, such as "emergency-resource-priority: mcpttp.15".
# serviceConfiguration: {emergency-resource-priority: mcpttp.15}

tokens:
  ## How access tokens are signed. (ES256, RS256)
  # algorithm: ES256
  ## PEM file of the signing key, made if it is missing. Without it each run has a new key.
  # key: token-key.pem
  ## Claims to add or replace, such as iss and aud.
  # claims: {}
  ## Prints a token for the user in MCPTT_ID, in place of the simulated IdMS.
  # command: ./get-token.sh

## Keys for protected signalling; see security.md.
protection:
  ## Runs every scenario protected, as "run --protected" does.
  # enabled: false
  ## A CSK that the server has for every client, as ID:KEY or ID:KEY:RAND in hexadecimal.
  # csk: 20000000:00000000000000000000000000000000
  ## The SPK between the server and the peer functions, likewise.
  # spk: 30000000:00000000000000000000000000000000
  ## For MIKEY-SAKKE. Without a csk, every client uploads a CSK of its own.
  kms:
    ## The secret of the simulated KMS, from which all its keys follow.
    # seed: replace this with a long random text
    ## The KMS URI of the simulated KMS.
    # uri: kms.example.com
    ## In its place, the lab's own KMS responses (TS 33.180 D.3): its certificate and each user's key set.
    # files: []
    ## The TrK, if the keys in those files are wrapped.
    # transportKey: ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
    ## The server's identity in key management. By default its participating PSI.
    # mdsi: mcptt.example.com
    ## Whether an upload has UIDs in the place of URIs.
    # hideIdentities: false
  ## How long after an upload the server sends the client a new CSK (7.3.7).
  # cskLifetime: 5s
  ## Whether floor control is under SRTCP where signalling is protected.
  # floorControl: true
  ## The domain of the encrypted URIs that the harness sends.
  # domain: mc1-encrypted.3gppnetwork.org

## What the server offers, and what it chooses where the text lets it. This decides what is not-applicable.
capabilities:
  ## The functions that are under test. (participating, controlling)
  # roles: [participating, controlling]
  ## Set to false what the server does not offer.
  features:
    ## Service authorisation by a third-party REGISTER (7.3.2).
    # register-authorisation: true
    ## Service authorisation by PUBLISH (7.3.3).
    # publish-authorisation: true
    ## Subscriptions to the service settings (7.3.6).
    # settings-subscription: true
    ## Affiliation by a call, an alert or the user profile.
    # implicit-affiliation: true
    ## Changing and watching another user's affiliations, mandatory or negotiated.
    # affiliation-by-others: true
    ## Subscriptions to the dynamic data of a group.
    # group-dynamic-data: true
    ## Chat group calls (10.1.2).
    # chat-call: true
    ## Broadcast group calls.
    # broadcast-call: true
    ## Private calls (11.1).
    # private-call: true
    ## First-to-answer calls.
    # first-to-answer-call: true
    ## Manual commencement.
    # manual-commencement: true
    ## Emergency calls.
    # emergency-call: true
    ## Imminent peril calls.
    # imminent-peril-call: true
    ## Emergency alerts (12.1).
    # emergency-alert: true
    ## The conference event package (10.1.3).
    # conference-event: true
    ## Pre-established sessions (clause 8), with MCPC on ports that the harness can reach.
    # pre-established-session: true
    ## Functional aliases (9A), and their use in calls.
    # functional-alias: true
    ## Binding a functional alias to groups (9A.4).
    # functional-alias-binding: true
    ## Floor control and speech (TS 24.380), on ports that the harness can reach.
    # floor-control: true
    ## Audio cut-in.
    # floor-audio-cut-in: true
    ## The Unicast Media Flow Control message.
    # floor-media-flow-control: true
    ## Queueing of floor requests.
    # floor-queueing: true
    ## Encrypted and signed XML (6.6). It needs keys under protection.
    # signalling-protection: true
    ## A CSK that the client uploads with MIKEY-SAKKE (7.3.1A). It needs protection.kms.
    # csk-upload: true
    ## A new CSK from the server (7.3.7). It needs protection.kms and protection.cskLifetime.
    # csk-download: true
    ## Floor control under SRTCP (TS 24.380 13). It needs protection.floorControl.
    # floor-control-protection: true
  ## A scenario that depends on a choice does not apply until it is declared.
  policy:
    ## Who may cancel a group's emergency or imminent peril state (6.3.3.1.13.4 and .13): those whose user profile
    ## allows it, the user who set it, or any member. (profile, initiator, anyone)
    # group-state-cancellation: profile
    ## Whether a prearranged call ends when its initiator leaves (6.3.8.1).
    # release-when-initiator-leaves: false
    ## Whether the controlling function buffers media, and so accepts an unconfirmed call.
    # media-buffering: false
    ## Whether a user whose profile has Status false may not make group calls (warnings 108 and 109).
    # refuses-disabled-profile: false
    ## What a pre-emptive floor request does to the talker. (revoke, override)
    # floor-pre-emption: revoke
    ## Whether the participating function puts itself in the path of the speech (6.3.2.1.1.1).
    # anchors-speech: false
    ## Whether a group's members, and nobody else, may subscribe to its dynamic data (9.2.2.3.9).
    # dynamic-data-for-members: false
    ## Whether a required member's refusal abandons a call or lets it proceed as the group's action on expiry of
    ## TNG1 says (6.3.3.3).
    # required-refusal-follows-group: false
    ## Whether a priority call may take a user past the N2 limit on affiliations (10.1.1.3.1.1).
    # exceeds-n2-for-priority: false
    ## Whether every group or called user leads to some controlling function, so that warning 142 is never sent.
    # routes-unknown-groups: false
    ## Whether a private call to a user of the partner system goes to the partner's controlling function.
    # partner-controls-private-calls: false
    ## Whether resource sharing goes through the SIP core, and never over Rx, so that a pre-established session
    ## needs it (8.1A).
    # sharing-by-core: false
    ## Whether priority sharing is enabled for a pre-established session (6.7).
    # priority-sharing: false
    ## Whether an invitation to a chat call uses an idle pre-established session (10.1.2.3.1.3).
    # chat-invitation-in-session: false
    ## Whether a client's pre-established sessions are released when it logs off (8.4.2.2).
    # releases-session-at-log-off: false
    ## Whether one PSI serves both participating sides and isfocus tells them apart, so that warning 104 is never
    ## sent (6.3.1.1).
    # tells-sides-by-isfocus: false
    ## Whether a user of higher priority displaces a participant from a full call.
    # displaces-lower-priority: false
    ## Whether the users in an alias's mcptt-user-list, and nobody else, may activate it and subscribe to their
    ## status in it (9A.2.2.3.3 and .4).
    # alias-only-for-listed-users: false
    ## Whether a permitted take-over passes the limit on activations and removes the earlier holder (9A.2.2.3.3).
    # take-over-displaces-holder: false
    ## Whether an administrator deactivates a user's alias by taking the user out of its mcptt-user-list
    ## (9A.2.2.3.6).
    # deactivates-unlisted-alias-holder: false
    ## Whether the conference state names the alias that a participant has bound (6.3.3.4).
    # alias-in-conference-state: false
    ## Whether an INFO tells the caller which members did not answer (6.3.3.3).
    # non-acknowledged-user-info: false
  ## A floor priority that pre-empts a talker of the default priority.
  # preEmptivePriority: 10
  ## Change one if the server has it fixed, or cannot make it so short.
  timers:
    ## The acknowledged call setup timer that scenarios about it configure.
    # TNG1: 3s
    ## The in-progress emergency group call timer, likewise.
    # TNG2: 4s
    ## The group call timer, likewise.
    # TNG3: 4s
    ## The inactivity timer, likewise.
    # T4: 4s

timeouts:
  ## How long the harness waits for a message that must come.
  # response: 4s
  ## How long it waits to see that a message does not come.
  # quiet: 500ms
  ## How early or late the server's timers may fire.
  # tolerance: 500ms

## Ways past known faults of the server. A fault's own scenario ignores its workaround. (unprefixed-xml,
## bare-booleans, register-event, no-display-name)
# workarounds: []
