/** Key periods and the UIDs of TS 33.180 F.2.1. Times are milliseconds since 1970. */
import { sha256, toOctets } from './octets.js';

/** The seconds from 1900 to 1970. */
const NTP_EPOCH = 2_208_988_800;

export interface KeyPeriods {
  kmsUri: string;
  /** Seconds. */
  keyPeriod: number;
  /** Seconds from the start of 1900 to the first period. */
  keyOffset: number;
}

export function keyPeriodNo({ keyPeriod, keyOffset }: KeyPeriods, time: number): number {
  return Math.floor((Math.floor(time / 1000) + NTP_EPOCH - keyOffset) / keyPeriod);
}

export function keyPeriodStart({ keyPeriod, keyOffset }: KeyPeriods, periodNo: number): number {
  return (periodNo * keyPeriod + keyOffset - NTP_EPOCH) * 1000;
}

export function uidOf(uri: string, kms: KeyPeriods, time: number): Buffer {
  const parameters = [
    ...['MIKEY-SAKKE-UID', uri, kms.kmsUri].map((text) => Buffer.from(text)),
    ...[kms.keyPeriod, kms.keyOffset, keyPeriodNo(kms, time)].map((number) => toOctets(number)),
  ];
  return sha256(Buffer.of(0), ...parameters.flatMap((parameter) => [parameter, toOctets(parameter.length, 2)]));
}

export function toNtp(time: number): Buffer {
  const seconds = Math.floor(time / 1000);
  const fraction = Math.ceil(((Math.floor(time) - seconds * 1000) / 1000) * 2 ** 32);
  return Buffer.concat([toOctets((seconds + NTP_EPOCH) % 2 ** 32, 4), toOctets(fraction, 4)]);
}

/** The seconds wrap in 2036, so a timestamp is taken to lie between 1968 and 2104. */
export function fromNtp(timestamp: Buffer): number {
  const seconds = timestamp.readUInt32BE();
  const era = seconds < 2 ** 31 ? 2 ** 32 : 0;
  return (seconds + era - NTP_EPOCH) * 1000 + Math.floor((timestamp.readUInt32BE(4) * 1000) / 2 ** 32);
}
