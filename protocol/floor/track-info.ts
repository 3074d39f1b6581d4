import { padded } from './padded.js';

/** The value of the Track Info field (TS 24.380 8.2.3.13). */
export interface TrackInfo {
  /** 1 if the floor participant supports queueing, otherwise 0. */
  queueingCapability: number;
  participantType: string;
  /** One for each non-controlling function on the path, the nearest to the participant first. */
  references: number[];
}

const HEAD_LENGTH = 2;

export function encodeTrackInfo({ queueingCapability, participantType, references }: TrackInfo): Buffer {
  const typeLength = Buffer.byteLength(participantType);
  const start = HEAD_LENGTH + padded(typeLength);
  const value = Buffer.alloc(start + 4 * references.length);
  value.writeUInt8(queueingCapability, 0);
  value.writeUInt8(typeLength, 1);
  value.write(participantType, HEAD_LENGTH);
  references.forEach((reference, index) => value.writeUInt32BE(reference, start + 4 * index));
  return value;
}

/** `undefined` for a value that is absent, wrongly coded or without a reference. */
export function decodeTrackInfo(value: Buffer | undefined): TrackInfo | undefined {
  if (!value || value.length < HEAD_LENGTH) return undefined;
  const typeLength = value.readUInt8(1);
  const start = HEAD_LENGTH + padded(typeLength);
  const count = (value.length - start) / 4;
  if (count < 1 || !Number.isInteger(count)) return undefined;
  return {
    queueingCapability: value.readUInt8(0),
    participantType: value.toString('utf8', HEAD_LENGTH, HEAD_LENGTH + typeLength),
    references: Array.from({ length: count }, (_, index) => value.readUInt32BE(start + 4 * index)),
  };
}
