import type { TraceEntry } from '../../harness/results/model.js';
import { addressesOf, MAX_DATAGRAM } from './ip.js';

const SIP_PORT = 5060;
const FIRST_EPHEMERAL = 32_768;

/** The ephemeral ports that Wireshark 4.0 takes for another protocol's (`tshark -G decodes`). */
const CLAIMED = new Set([
  34962, 34980, 37008, 41170, 44321, 44322, 44818, 45564, 47000, 47808, 48049, 48898, 49999, 54328, 56000, 56001, 56500,
  56501, 57000, 57001, 57032, 57033, 57500, 57501, 57532, 57533, 59000, 59001, 59032, 59033, 59500, 59501, 59532, 59533,
  60001,
]);

/** Whether Wireshark will find the message's protocol in an IP packet. It tries the lower port first, then guesses. */
export function fitsIpPacket({ protocol, transport, source, destination, bytes }: TraceEntry): boolean {
  if (transport === 'tls' || (transport === 'udp' && bytes.length > MAX_DATAGRAM)) return false;
  const lower = Math.min(source.port, destination.port);
  if (lower === SIP_PORT) return protocol === 'sip';
  return lower >= FIRST_EPHEMERAL && !CLAIMED.has(source.port) && !CLAIMED.has(destination.port);
}

const DISSECTORS = { sip: 'sip', http: 'http', floor: 'rtcp', rtp: 'rtp' };
const TAG = {
  end: 0,
  dissector: 12,
  ipv4Source: 20,
  ipv6Source: 22,
  portType: 24,
  sourcePort: 25,
  destinationPort: 26,
};
const PORT_TYPE = { tcp: 2, tls: 2, udp: 3 };

/** The form in which Wireshark itself saves decrypted traffic: tags name the protocol, addresses and ports. */
export function exportedPdu(entry: TraceEntry): Buffer[] {
  const [from, to] = addressesOf(entry);
  const sourceTag = from.length === 4 ? TAG.ipv4Source : TAG.ipv6Source;
  const tags = [
    tag(TAG.dissector, Buffer.from(DISSECTORS[entry.protocol].padEnd(4, '\0'))),
    tag(sourceTag, from),
    tag(sourceTag + 1, to),
    tag(TAG.portType, word(PORT_TYPE[entry.transport])),
    tag(TAG.sourcePort, word(entry.source.port)),
    tag(TAG.destinationPort, word(entry.destination.port)),
    tag(TAG.end, Buffer.of()),
  ];
  return [...tags.flat(), entry.bytes];
}

function tag(type: number, value: Buffer): Buffer[] {
  return [word(type * 0x10000 + value.length), value];
}

function word(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
