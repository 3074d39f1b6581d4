import { describe, expect, it } from 'vitest';
import { MemoryNetwork } from '../../protocol/net/memory-network.js';
import { sleep } from '../../protocol/net/clock.js';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import { bindMediaPorts } from '../../protocol/rtp/ports.js';
import { readRemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp } from '../../protocol/sdp/sdp.js';

const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex');
const HOST = '127.0.0.1';

describe('RTP packets', () => {
  const packet = { marker: true, payloadType: 99, sequenceNumber: 1, timestamp: 2, ssrc: 3, payload: hex('aabb') };

  it('writes the header of RFC 3550 5.1, with counters that wrap', () => {
    const bytes = encodeRtp({ ...packet, sequenceNumber: 2 ** 16 + 1, timestamp: 2 ** 32 + 2 });
    expect(bytes).toEqual(hex('80e30001 00000002 00000003 aabb'));
    expect(decodeRtp(bytes)).toEqual(packet);
  });

  it('finds the payload between contributing sources, an extension and padding', () => {
    expect(decodeRtp(hex('b1e30001 00000002 00000003 11111111 bede0001 22222222 aabb 0002'))).toEqual(packet);
  });

  it.each([
    ['too short', '80e30001 00000002'],
    ['another version', '00e30001 00000002 00000003'],
    ['RTCP', '80c80006 00000002 00000003'],
    ['a missing extension', '90e30001 00000002 00000003'],
    ['more padding than payload', 'a0e30001 00000002 00000003 ff'],
  ])('refuses %s', (_, bytes) => expect(decodeRtp(hex(bytes))).toBeUndefined());
});

describe('media ports', () => {
  it('keeps an even port for speech, one for control that is not its RTCP port, and no other', async () => {
    const clock = new VirtualClock();
    const network = new MemoryNetwork(clock);
    for (let pair = 1; pair <= 4; pair++) {
      const seen: string[] = [];
      const { speech, control } = await bindMediaPorts(network, HOST, (channel, data) =>
        seen.push(`${channel} ${data}`),
      );
      expect(speech.address.port % 2).toBe(0);
      expect(control.address.port).not.toBe(speech.address.port + 1);
      expect(network.openPorts).toBe(2 * pair);
      speech.send(Buffer.from('a'), control.address);
      control.send(Buffer.from('b'), speech.address);
      await clock.until(sleep(clock, 10));
      expect(seen).toEqual(['control a', 'speech b']);
    }
  });

  it('frees what it has bound when a later port is refused', async () => {
    const network = new MemoryNetwork(new VirtualClock());
    const bind = network.bindUdp.bind(network);
    network.bindUdp = (...given) => (network.openPorts > 0 ? Promise.reject(new Error('no more')) : bind(...given));
    await expect(bindMediaPorts(network, HOST, () => undefined)).rejects.toThrow('no more');
    expect(network.openPorts).toBe(0);
  });
});

describe('remote media', () => {
  it('reads the addresses, the codec and the parameters, and leaves out declined streams', () => {
    const lines = [
      'c=IN IP4 192.0.2.1',
      'm=audio 0 RTP/AVP 0',
      'm=audio 4000 RTP/AVP 0 104',
      'a=rtpmap:104 AMR-WB/16000',
      'a=ssrc:77 cname:a',
      'm=application 4002 udp MCPTT',
      'c=IN IP4 192.0.2.2',
      'a=fmtp:MCPTT mc_queueing;mc_floor_ssrc=9',
    ];
    expect(readRemoteMedia(parseSdp(lines.join('\r\n')))).toEqual({
      speech: { host: '192.0.2.1', port: 4000 },
      payloadType: 104,
      speechSsrc: 77,
      control: { host: '192.0.2.2', port: 4002 },
      parameters: new Map([
        ['mc_queueing', ''],
        ['mc_floor_ssrc', '9'],
      ]),
    });
    expect(readRemoteMedia(parseSdp(lines.slice(0, 2).join('\r\n')))).toEqual({ parameters: new Map() });
  });
});
