# The reference server behind Kamailio. From this folder, each in a terminal of its own:
#
#   mcptt serve --core 127.0.0.1:5070
#   kamailio -f kamailio.cfg -DD -Y .
#   mcptt run --target target.yaml --concurrency 16
name: the reference server behind Kamailio
server:
  address: 127.0.0.1:5070
  attachment: gm
  password: example-password
topologies: [server, participating, controlling]
harness:
  # Kamailio routes the GMS, the CMS and the partner system to this port.
  sipPort: 5080
identities:
  terminatingPsi: sip:terminating@{domain}
serviceConfiguration:
  transmit-time/time-limit: 10s
