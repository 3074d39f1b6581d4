import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decryptRtcp, encryptRtcp, Srtcp } from '../../protocol/security/srtcp.js';
import { masterKey, sessionKey } from '../../protocol/security/srtp-keys.js';
import { SrtpError } from '../../protocol/security/srtp-stream.js';
import { encryptRtp, Srtp } from '../../protocol/security/srtp.js';

const hex = (...digits: string[]) => Buffer.from(digits.join(''), 'hex');
const SESSION = { key: hex('000102030405060708090a0b0c0d0e0f'), salt: Buffer.from('Quid pro quo') };
const CSK = { id: 0x21234567, key: SESSION.key, rand: hex('101112131415161718191a1b1c1d1e1f') };
const [MASTER, NEXT] = [masterKey(CSK), masterKey({ ...CSK, id: 0x27654321 })];
const RTCP = hex('81c8000d4d6172734e5450314e545032525450200000042a0000e9304c756e61', 'deadbeef'.repeat(5));
const RTP = Buffer.concat([hex('8040f17b8041f8d35501a0b2'), Buffer.from('Gallia est omnis divisa in partes tres')]);

function faultOf(receiver: Srtp | Srtcp, packet: Buffer) {
  try {
    receiver.unprotect(packet, [MASTER]);
    return undefined;
  } catch (error) {
    if (error instanceof SrtpError) return error.fault;
    throw error;
  }
}

describe('key derivation', () => {
  it("gives the master key that OpenSSL's TLS1-PRF, the same construction, gives with SHA-256", () => {
    expect(MASTER).toEqual({
      key: hex('127f88d85a34be546aa187cb465f43a2'),
      salt: hex('18b1bad0065e9a425282ab53'),
      mki: hex('21234567'),
    });
  });

  it('gives the session key of RFC 3711 B.3', () => {
    const master = { key: hex('E1F97A0D3E018BE0D64FA32C06DE4139'), salt: hex('0EC675AD498AFEEBB6960B3AABE6') };
    expect(sessionKey(master, 'SRTP')).toEqual({
      key: hex('C61E7A93744F39EE10734AFE3FF7A087'),
      salt: hex('30CBBC08863D8C85D49DB34A9AE1'),
    });
  });
});

describe('SRTCP', () => {
  it('gives the packet of RFC 7714 17.1', () => {
    const packet = hex(
      '81c8000d4d61727363e94885dcdab67ca727d7662f6b7e997ff5c0f76c06f32dc676a5f1730d6fda',
      '4ce09b4686303ded0bb9275bc84aa45896cf4d2fc5abf87245d9eade800005d4',
    );
    expect(encryptRtcp(RTCP, SESSION, 0x5d4)).toEqual(packet);
    expect(decryptRtcp(packet, SESSION).plain).toEqual(RTCP);
  });

  it('takes packets out of order, but not twice or from behind the window', () => {
    const [sender, receiver] = [new Srtcp(), new Srtcp()];
    const packets = Array.from({ length: 200 }, () => sender.protect(RTCP, MASTER));
    const faults = [1, 0, 1, 199, 72, 72, 71].map((index) => faultOf(receiver, packets[index]!));
    expect(faults).toEqual([undefined, undefined, 'replay', undefined, undefined, 'replay', 'replay']);
  });

  it('refuses a packet without the E flag', () => {
    const packet = new Srtcp().protect(RTCP, MASTER);
    packet[packet.length - 8] = 0;
    expect(faultOf(new Srtcp(), packet)).toBe('unencrypted');
  });
});

describe('SRTP', () => {
  it('gives the packet of RFC 7714 16.1.1', () => {
    expect(encryptRtp(RTP, SESSION, 0xf17b)).toEqual(
      hex(
        '8040f17b8041f8d35501a0b2f24de3a3fb34de6cacba861c9d7e4bcabe633bd50d294e6f42a5f47a',
        '51c7d19b36de3adf8833899d7f27beb16a9152cf765ee4390cce',
      ),
    );
  });

  it('counts the rollover of the sequence number', () => {
    const [sender, receiver] = [new Srtp(), new Srtp()];
    const packets = [0xfffe, 0xffff, 0].map((sequence) => {
      const plain = Buffer.from(RTP);
      plain.writeUInt16BE(sequence, 2);
      return sender.protect(plain, MASTER);
    });
    expect([0, 2, 1, 2].map((at) => faultOf(receiver, packets[at]!))).toEqual([
      undefined,
      undefined,
      undefined,
      'replay',
    ]);
    expect(faultOf(new Srtp(), packets[2]!)).toBe('authentication');
  });
});

describe.each([
  ['SRTCP', Srtcp, RTCP],
  ['SRTP', Srtp, RTP],
])('an %s receiver', (_, End, plain) => {
  it('finds the key by the MKI', () => {
    const packet = new End().protect(plain, NEXT);
    expect(new End().unprotect(packet, [MASTER, NEXT])).toEqual(plain);
    expect(faultOf(new End(), packet)).toBe('unknown key');
  });

  it('refuses a change in any octet, and still takes the true packet', () => {
    const [packet, receiver] = [new End().protect(plain, MASTER), new End()];
    for (const at of packet.keys())
      expect(faultOf(receiver, Buffer.from(packet.map((octet, i) => (i === at ? octet ^ 1 : octet))))).toBeDefined();
    expect(receiver.unprotect(packet, [MASTER])).toEqual(plain);
  });

  it('refuses any octets cleanly', () => {
    const packets = fc.uint8Array({ maxLength: 100, size: 'max' }).map((octets) => Buffer.concat([octets, MASTER.mki]));
    fc.assert(
      fc.property(packets, (packet) => faultOf(new End(), packet) !== undefined),
      { seed: 7714, numRuns: 300 },
    );
  });
});
