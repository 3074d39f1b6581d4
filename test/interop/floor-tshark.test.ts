import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeControlMessage } from '../../protocol/floor/call-control.js';
import type { FloorFieldName } from '../../protocol/floor/fields.js';
import { encodeFloorMessage } from '../../protocol/floor/message.js';
import { encodeStun, uint32, xorMappedAddress } from '../../protocol/ice/stun.js';
import { encodeRtp } from '../../protocol/rtp/packet.js';
import { FLOOR_SAMPLES } from '../protocol/floor-samples.js';

const APP = 'rtcp.app_data.mcptt';

const TSHARK_FIELDS: Partial<Record<FloorFieldName, string[]>> = {
  'Floor Priority': [`${APP}.priority`],
  Duration: [`${APP}.duration`],
  'Reject Cause': [`${APP}.rej_cause.floor_deny`, `${APP}.rej_cause.floor_revoke`],
  'Reject Phrase': ['rtcp.mcptt.rej_phrase'],
  'Queue Position Info': [`${APP}.queue_pos_inf`],
  'Queue Priority Level': [`${APP}.queue_pri_lev`],
  "Granted Party's Identity": ['rtcp.mcptt.granted_partys_id'],
  'Permission to Request the Floor': [`${APP}.perm_to_req_floor`],
  'User ID': [`${APP}.user_id`],
  'Message Sequence Number': [`${APP}.msg_seq_num`],
  Source: [`${APP}.source`],
  'Message Type': [`${APP}.msg_type`],
  'Floor Indicator': [`${APP}.floor_ind`],
  'Audio SSRC of Granted Participant': [`${APP}.rtcp`],
  'Functional Alias': ['rtcp.mcptt.func_alias'],
  Location: [`${APP}.loc_type`],
};

/** What tshark makes of each datagram: its fields by name. */
function dissect(protocol: string, datagrams: Buffer[]): Record<string, string>[] {
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-floor-'));
  try {
    const [dump, capture] = [join(folder, 'dump.txt'), join(folder, 'capture.pcap')];
    writeFileSync(dump, datagrams.map((data) => `0000 ${data.toString('hex').replace(/../g, '$& ')}\n`).join(''));
    execFileSync('text2pcap', ['-q', '-u', '5000,5002', dump, capture], { stdio: 'pipe' });
    const pdml = execFileSync('tshark', ['-n', '-r', capture, '-d', `udp.port==5002,${protocol}`, '-T', 'pdml'], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    return pdml
      .split('<packet>')
      .slice(1)
      .map((packet) => {
        const fields = [
          ...packet.matchAll(/<(?:field|proto) name="([^"]+)" showname="([^"]*)"(?:.*? show="([^"]*)")?/g),
        ];
        return Object.fromEntries(
          fields.flatMap(([, name, label, value]) => [
            [name, value],
            [`${name} label`, label],
          ]),
        );
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const complaints = (packet: object) => Object.keys(packet).filter((name) => name.startsWith('_ws.'));

describe('tshark', () => {
  const packets = dissect('rtcp', FLOOR_SAMPLES.map(encodeFloorMessage));

  const flowControl = FLOOR_SAMPLES.findIndex(({ name }) => name === 'Unicast Media Flow Control');

  it.each(FLOOR_SAMPLES.filter((_, index) => index !== flowControl))(
    'decodes $name with the values that we meant',
    (message) => {
      const packet = packets[FLOOR_SAMPLES.indexOf(message)]!;
      expect(complaints(packet)).toEqual([]);
      expect(packet['rtcp.app.name']).toBe('MCPT');
      expect(packet['rtcp.app.subtype label']).toContain(message.name);
      expect(Number(packet['rtcp.app.subtype']) >= 16).toBe(message.wantsAck === true);
      expect(Number(packet['rtcp.ssrc.identifier'])).toBe(message.ssrc);
      for (const [name, meant] of Object.entries(message.fields)) {
        const found = TSHARK_FIELDS[name as FloorFieldName]!.map((field) => packet[field]).find(Boolean);
        if (typeof meant === 'string') expect(found, name).toBe(meant);
        else expect(Number(found), name).toBe(Buffer.isBuffer(meant) ? meant[0] : meant);
      }
    },
  );

  it('finds the frame of Unicast Media Flow Control sound, though tshark 4.0 does not know its field', () => {
    expect(complaints(packets[flowControl]!)).not.toContain('_ws.malformed');
    expect(packets[flowControl]).toMatchObject({
      'rtcp.app.subtype': '11',
      'rtcp.mcptt.fld_id': '24',
      'rtcp.mcptt.fld_len': '2',
    });
  });

  it('complains of a field that is too long, so its silence means something', () => {
    const damaged = encodeFloorMessage(FLOOR_SAMPLES[2]!);
    damaged[13] = 200;
    expect(complaints(dissect('rtcp', [damaged])[0]!)).toContain('_ws.malformed');
  });

  it('decodes the frame of each MCPC message, though tshark 4.0 knows none of its fields', () => {
    const identity = { 'Session Type': 3, 'MCPTT Session Identity': 'sip:call@example.com' };
    const datagrams = [
      { name: 'Connect', wantsAck: true, fields: { ...identity, 'PCK I_MESSAGE': Buffer.alloc(300, 1) } } as const,
      { name: 'Disconnect', wantsAck: true, fields: { ...identity, 'Reason Cause': 0 } } as const,
      { name: 'Acknowledge', fields: { 'Reason Code': 0 } } as const,
    ].map((message) => encodeControlMessage({ ...message, ssrc: 77 }));
    const decoded = dissect('rtcp', datagrams);
    expect(decoded.flatMap(complaints)).toEqual([]);
    expect(decoded.map((packet) => packet['rtcp.app.subtype'])).toEqual(['16', '17', '2']);
    for (const packet of decoded) {
      expect(packet).toMatchObject({ 'rtcp.app.name': 'MCPC', 'rtcp.length_check': '1' });
      expect(Number(packet['rtcp.ssrc.identifier'])).toBe(77);
    }
  });

  it('decodes a connectivity check and its responses, and finds their fingerprints good', () => {
    const transactionId = Buffer.alloc(12, 7);
    const attributes = { USERNAME: Buffer.from('ours:them'), PRIORITY: uint32(5), 'USE-CANDIDATE': Buffer.alloc(0) };
    const response = (host: string) => ({
      name: 'Binding Success Response' as const,
      transactionId,
      attributes: { 'XOR-MAPPED-ADDRESS': xorMappedAddress({ host, port: 4000 }, transactionId) },
    });
    const messages = [
      { name: 'Binding Request' as const, transactionId, attributes },
      ...['192.0.2.1', '2001:db8::5'].map(response),
    ];
    const decoded = dissect(
      'stun',
      messages.map((message) => encodeStun(message, 'secret')),
    );
    expect(decoded.flatMap(complaints)).toEqual([]);
    expect(decoded).toMatchObject([
      { 'stun.att.username': 'ours:them', 'stun.att.priority': '5', 'stun.att.crc32.status': '1' },
      { 'stun.att.ipv4': '192.0.2.1', 'stun.att.port': '4000', 'stun.att.crc32.status': '1' },
      { 'stun.att.ipv6': '2001:db8::5', 'stun.att.crc32.status': '1' },
    ]);
  });

  it('decodes our RTP header', () => {
    const header = { marker: true, payloadType: 104, sequenceNumber: 513, timestamp: 320, ssrc: 77 };
    const [packet] = dissect('rtp', [encodeRtp({ ...header, payload: Buffer.alloc(33) })]);
    expect(complaints(packet!)).toEqual([]);
    const names = ['marker', 'p_type', 'seq', 'timestamp', 'ssrc'];
    expect(names.map((name) => Number(packet![`rtp.${name}`]))).toEqual([1, 104, 513, 320, 77]);
  });
});
