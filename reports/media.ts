import type { TraceEntry } from '../harness/results/model.js';
import { decodeControlMessages } from '../protocol/floor/call-control.js';
import { decodeStun } from '../protocol/ice/stun.js';
import { decodeRtp } from '../protocol/rtp/packet.js';
import { printable } from './text.js';

export function isMedia({ protocol }: TraceEntry): boolean {
  return protocol === 'floor' || protocol === 'rtp';
}

/** A message as text: SIP and HTTP as they were sent but decrypted, and a media packet as its name and a line for each field. */
export function readableBytes(entry: TraceEntry): Buffer {
  const bytes = entry.clear ?? entry.bytes;
  if (!isMedia(entry)) return bytes;
  const lines = stunLines(bytes) ?? (entry.protocol === 'rtp' ? rtpLines(bytes) : floorLines(bytes));
  return Buffer.from(lines.map(printable).join('\n'));
}

function stunLines(bytes: Buffer): string[] | undefined {
  const message = decodeStun(bytes);
  const attributes = Object.entries(message?.attributes ?? {});
  return (
    message && [`STUN ${message.name}`, ...attributes.map(([name, value]) => `${name}: 0x${value.toString('hex')}`)]
  );
}

function rtpLines(bytes: Buffer): string[] {
  const packet = decodeRtp(bytes);
  if (!packet) return ['not RTP'];
  return [
    'RTP',
    `SSRC: ${packet.ssrc}`,
    `Payload type: ${packet.payloadType}`,
    `Sequence number: ${packet.sequenceNumber}`,
    `Timestamp: ${packet.timestamp}`,
    `Payload: ${packet.payload.length} bytes`,
  ];
}

function floorLines(bytes: Buffer): string[] {
  const lines = decodeControlMessages(bytes).flatMap(({ name, ssrc, wantsAck, fields, faults }) => [
    name,
    `SSRC: ${ssrc}`,
    `Acknowledgment required: ${wantsAck ? 'yes' : 'no'}`,
    ...Object.entries(fields).map(
      ([field, value]) => `${field}: ${Buffer.isBuffer(value) ? `0x${value.toString('hex')}` : value}`,
    ),
    ...faults.map((fault) => `Fault: ${fault}`),
  ]);
  return lines.length > 0 ? lines : ['not floor control'];
}
