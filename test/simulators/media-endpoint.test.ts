import { describe, expect, it } from 'vitest';
import { decodeFloorMessages, encodeFloorMessage } from '../../protocol/floor/message.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { sleep } from '../../protocol/net/clock.js';
import { MemoryNetwork } from '../../protocol/net/memory-network.js';
import { Random } from '../../protocol/net/random.js';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { decodeRtp } from '../../protocol/rtp/packet.js';
import { bindMediaPorts } from '../../protocol/rtp/ports.js';
import { readRemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp, SDP_TYPE } from '../../protocol/sdp/sdp.js';
import type { Session } from '../../protocol/sip/session.js';
import { MediaEndpoint } from '../../simulators/media/endpoint.js';

/** An endpoint in a call with a server at `serverHost`, of which only 127.0.0.1 is allowed. */
async function call(serverHost: string) {
  const clock = new VirtualClock();
  const network = new MemoryNetwork(clock);
  const got = { speech: [] as Buffer[], control: [] as Buffer[] };
  const server = await bindMediaPorts(network, serverHost, (channel, data) => got[channel].push(data));
  const sdp = `c=IN IP4 ${serverHost}
    m=audio ${server.speech.address.port} RTP/AVP 104
    a=rtpmap:104 AMR-WB/16000
    m=application ${server.control.address.port} udp MCPTT
    a=fmtp:MCPTT mc_floor_ssrc=42;mc_ssrc=43`;
  const session = { remoteSdp: bodyPart(SDP_TYPE, sdp) } as Session;
  const endpoint = await MediaEndpoint.open({ clock, network, random: new Random('endpoint') }, '127.0.0.1');
  const participant = endpoint.attach({
    sessions: [session],
    source: 0,
    isAllowedHost: (host) => host === '127.0.0.1',
    onDatagram: () => undefined,
  });
  const { control } = readRemoteMedia(parseSdp(endpoint.offer().content));
  const tell = (name: 'Floor Granted' | 'Floor Idle', wantsAck: boolean, fields = {}) =>
    server.control.send(encodeFloorMessage({ name, ssrc: 1, wantsAck, fields }), control!);
  return { clock, got, session, endpoint, participant, tell, pass: (time: number) => clock.until(sleep(clock, time)) };
}

describe('a media endpoint', () => {
  it('acknowledges only what asks for it, with the SSRC that the server chose', async () => {
    const { got, tell, pass } = await call('127.0.0.1');
    tell('Floor Granted', false);
    tell('Floor Idle', true);
    await pass(10);
    expect(got.control.flatMap(decodeFloorMessages)).toMatchObject([
      { name: 'Floor Ack', ssrc: 42, fields: { Source: 0, 'Message Type': 5 } },
    ]);
  });

  it('talks with the audio SSRC of the answer, then of the grant, until it loses the floor', async () => {
    const { got, tell, pass, participant, clock } = await call('127.0.0.1');
    participant.talker.talk(true);
    tell('Floor Granted', false, { 'Audio SSRC of Granted Participant': 44 });
    await pass(400);
    tell('Floor Idle', false);
    await pass(1000);
    const packets = got.speech.map((data) => decodeRtp(data)!);
    expect(packets.map(({ ssrc }) => ssrc)).toEqual([43, 44, 44, 44, 44, 44]);
    expect(packets[1]).toMatchObject({ payloadType: 104, sequenceNumber: packets[0]!.sequenceNumber + 1 });
    expect(packets[1]!.timestamp - packets[0]!.timestamp).toBe(320);
    expect(clock.pendingTimers).toBe(0);
  });

  it('sends nothing to a host that is not allowed, not even an acknowledgment', async () => {
    const { got, tell, pass, participant, session } = await call('127.0.0.2');
    expect(participant.obstacle('control', session)).toContain('127.0.0.2');
    participant.send({ name: 'Floor Request', fields: {} }, session);
    participant.talker.talk(false);
    tell('Floor Idle', true);
    await pass(200);
    expect(got).toEqual({ speech: [], control: [] });
  });

  it('stops talking when it is closed', async () => {
    const { participant, endpoint, clock, pass } = await call('127.0.0.1');
    participant.talker.talk(true);
    await endpoint.close();
    await pass(10);
    expect(clock.pendingTimers).toBe(0);
  });
});
