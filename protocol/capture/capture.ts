import { decodeFloorMessages } from '../floor/message.js';
import type { Address } from '../net/address.js';
import { Defragmenter } from './fragments.js';
import { CaptureError, type Frame, framesIn } from './frames.js';
import { type IpPacket, readIp } from './ip.js';
import { EXPORTED_PDU, LINKS, readExportedPdu } from './link.js';
import { SipStream, startsLikeSip, type StreamLoss } from './sip-stream.js';
import { type Origin, TcpStream } from './tcp.js';

interface Path {
  transport: 'udp' | 'tcp';
  source: Address;
  destination: Address;
}

/** Its frame is the one that completes it. */
export interface CapturedMessage extends Path, Origin {
  bytes: Buffer;
}

export interface Capture {
  frames: number;
  /** What seems to be SIP, in the order of its frames. */
  messages: CapturedMessage[];
  /** How much there is of each kind of other traffic. */
  passedOver: Map<string, number>;
  /** How often SIP was lost in each way. */
  lost: Map<string, number>;
  /** Why the file was not read to its end. It completes "the file …". */
  damage?: string;
}

const PROTOCOL = { ipv4: 4, tcp: 6, udp: 17, ipv6: 41, esp: 50, sctp: 132 };
const UNREAD_PROTOCOLS: Record<number, string> = { [PROTOCOL.esp]: 'IPsec packets', [PROTOCOL.sctp]: 'SCTP packets' };
const OTHER = 'packets of other protocols';
const SYN = 2;
const MAX_TUNNELS = 4;

/** Takes the SIP messages out of a pcap or pcapng file, on whatever ports they are. */
export function readCapture(chunks: Iterable<Buffer>): Capture {
  const reader = new CaptureReader();
  try {
    for (const frame of framesIn(chunks)) reader.add(frame);
  } catch (error) {
    if (!(error instanceof CaptureError)) throw error;
    reader.capture.damage = error.message;
  }
  return reader.end();
}

function count(tally: Map<string, number>, what: string): void {
  tally.set(what, (tally.get(what) ?? 0) + 1);
}

class CaptureReader {
  readonly capture: Capture = { frames: 0, messages: [], passedOver: new Map(), lost: new Map() };
  private readonly streams = new Map<string, TcpStream>();
  private readonly fragments = new Defragmenter((start) =>
    start && startsLikeSip(start.subarray(8))
      ? count(this.capture.lost, 'SIP datagrams that lack an IP fragment')
      : this.passOver('datagrams that lack an IP fragment'),
  );

  add({ number, time, link, bytes, isCut }: Frame): void {
    this.capture.frames = number;
    const origin = { frame: number, time };
    const unwrap = LINKS[link];
    if (unwrap) return this.ip(unwrap(bytes), origin, 0);
    const pdu = link === EXPORTED_PDU ? readExportedPdu(bytes) : undefined;
    if (!pdu) return count(this.capture.lost, `frames of link type ${link}, which cannot be read`);
    const { payload, ...path } = pdu;
    this.datagram(payload, path, origin, isCut);
  }

  end(): Capture {
    this.fragments.end();
    for (const stream of this.streams.values()) stream.end();
    this.capture.messages.sort((a, b) => a.frame - b.frame);
    return this.capture;
  }

  private passOver(what: string): void {
    count(this.capture.passedOver, what);
  }

  private ip(bytes: Buffer, origin: Origin, depth: number): void {
    const piece = depth < MAX_TUNNELS ? readIp(bytes) : undefined;
    if (!piece) return this.passOver(OTHER);
    const packet = this.fragments.add(piece, origin.time);
    if (!packet) return;
    const { protocol, payload, length } = packet;
    if (protocol === PROTOCOL.ipv4 || protocol === PROTOCOL.ipv6) this.ip(payload, origin, depth + 1);
    else if (protocol === PROTOCOL.tcp && payload.length >= 20) this.tcp(packet, origin);
    else if (protocol === PROTOCOL.udp && payload.length >= 8)
      this.datagram(payload.subarray(8), pathOf(packet, 'udp'), origin, payload.length < length);
    else this.passOver(UNREAD_PROTOCOLS[protocol] ?? OTHER);
  }

  private datagram(bytes: Buffer, path: Path, origin: Origin, isCut: boolean): void {
    const isRtp = (bytes[0] ?? 0) >> 6 === 2;
    if (isRtp || !startsLikeSip(bytes))
      this.passOver(isRtp && decodeFloorMessages(bytes).length > 0 ? 'floor control packets' : OTHER);
    else if (isCut) count(this.capture.lost, 'SIP messages that the snapshot length has cut');
    else this.keep(bytes, path, origin);
  }

  private keep(bytes: Buffer, path: Path, { frame, time }: Origin): void {
    // A copy, or each message would hold on to its piece of the file.
    this.capture.messages.push({ ...path, frame, time, bytes: Buffer.from(bytes) });
  }

  private tcp(packet: IpPacket, origin: Origin): void {
    const { payload: bytes, source, destination } = packet;
    const segment = {
      ...origin,
      sequence: bytes.readUInt32BE(4),
      isSyn: (bytes.readUInt8(13) & SYN) !== 0,
      payload: bytes.subarray((bytes.readUInt8(12) >> 4) * 4),
    };
    if (bytes.length < packet.length && startsLikeSip(segment.payload))
      count(this.capture.lost, 'SIP messages that the snapshot length has cut');
    const key = `${source} ${destination} ${bytes.readUInt32BE()}`;
    let stream = this.streams.get(key);
    if (!stream || stream.isReplacedBy(segment)) {
      stream?.end();
      stream = this.open(pathOf(packet, 'tcp'));
      this.streams.set(key, stream);
    }
    stream.add(segment);
  }

  private open(path: Path): TcpStream {
    const loss = (kind: StreamLoss): void => {
      if (kind === 'edge') this.passOver('pieces of SIP messages at the start or end of a TCP stream');
      else if (kind === 'gap') count(this.capture.lost, 'gaps in TCP streams that carry SIP');
      else count(this.capture.lost, 'places where a TCP stream stops being SIP, as after a wrong Content-Length');
    };
    const foreign = ([type = 0, major]: Buffer): void =>
      this.passOver(type >= 20 && type <= 23 && major === 3 ? 'TLS streams' : 'TCP streams without SIP');
    return new TcpStream(new SipStream({ message: (bytes, origin) => this.keep(bytes, path, origin), loss, foreign }));
  }
}

function pathOf({ source, destination, payload }: IpPacket, transport: Path['transport']): Path {
  return {
    transport,
    source: { host: source, port: payload.readUInt16BE(0) },
    destination: { host: destination, port: payload.readUInt16BE(2) },
  };
}
