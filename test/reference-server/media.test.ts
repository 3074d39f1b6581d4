import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFloorMessages, encodeFloorMessage, type FloorMessage } from '../../protocol/floor/message.js';
import { sleep } from '../../protocol/net/clock.js';
import { MemoryNetwork } from '../../protocol/net/memory-network.js';
import { Random } from '../../protocol/net/random.js';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { decodeRtp, encodeRtp, type RtpPacket } from '../../protocol/rtp/packet.js';
import { bindMediaPorts } from '../../protocol/rtp/ports.js';
import { parseSdp } from '../../protocol/sdp/sdp.js';
import { parseParameters } from '../../protocol/syntax.js';
import type { Conference, ConferenceOptions } from '../../reference-server/media/conference.js';
import { MediaPlane } from '../../reference-server/media/media-plane.js';

const HOST = '127.0.0.1';

function lab(options: Partial<ConferenceOptions> = {}) {
  const clock = new VirtualClock();
  const network = new MemoryNetwork(clock);
  const plane = new MediaPlane({ clock, network, random: new Random('media') }, HOST, HOST);
  const conference = plane.openConference({
    kind: 'prearranged',
    hasFloorControl: true,
    service: {},
    onInactivity: () => undefined,
    ...options,
  });
  const pass = (time = 10) => clock.until(sleep(clock, time));
  return { clock, network, plane, conference, pass };
}

async function join(
  { network, conference }: { network: MemoryNetwork; conference: Conference },
  mcpttId: string,
  { fmtp = 'mc_queueing;mc_priority=20', payloadType = 99, isInitiator = false } = {},
) {
  const messages: FloorMessage[] = [];
  const heard: RtpPacket[] = [];
  const ports = await bindMediaPorts(network, HOST, (channel, data) =>
    channel === 'control' ? messages.push(...decodeFloorMessages(data)) : heard.push(decodeRtp(data)!),
  );
  const participant = await conference.add({ mcpttId, isInitiator });
  const { leg } = participant;
  const sdp = `c=IN IP4 ${HOST}
    m=audio ${ports.speech.address.port} RTP/AVP ${payloadType}
    a=rtpmap:${payloadType} AMR-WB/16000
    m=application ${ports.control.address.port} udp MCPTT
    a=fmtp:MCPTT ${fmtp}`;
  leg.connect(parseSdp(sdp));
  const header = { marker: false, payloadType, sequenceNumber: 1, timestamp: 1, ssrc: 1 };
  return {
    participant,
    heard,
    messages,
    names: () => messages.map(({ name }) => name),
    answer: () => participant.answerParameters(parseParameters(fmtp), true),
    send: (name: FloorMessage['name'], fields = {}) =>
      ports.control.send(encodeFloorMessage({ name, ssrc: leg.ssrc, fields }), { host: HOST, port: leg.controlPort }),
    talk: () =>
      ports.speech.send(encodeRtp({ ...header, payload: Buffer.from(mcpttId) }), { host: HOST, port: leg.speechPort }),
  };
}

describe('the media plane', () => {
  it('frees the ports of a participant whose adding crosses the close of its conference', async () => {
    const { network, plane, conference, clock } = lab();
    const adding = conference.add({ mcpttId: 'sip:a@example.com', isInitiator: true });
    conference.close();
    (await adding).start();
    await clock.until(sleep(clock, 2001));
    expect([plane.openPorts, network.openPorts, clock.pendingTimers]).toEqual([0, 0, 0]);
  });

  it('lends ports again once they have rested, but not while something still comes to them', async () => {
    const { network, plane, clock } = lab();
    const open = () => plane.openClientLeg({ impu: 'sip:a@example.com' });
    const stray = await network.bindUdp({ host: HOST, port: 0 }, () => undefined);
    const [quiet, busy] = [await open(), await open()];
    for (const leg of [busy, quiet]) leg.close();
    const used = [quiet.speechPort, busy.speechPort];
    expect(used).not.toContain((await open()).speechPort);
    await clock.until(sleep(clock, 400));
    stray.send(Buffer.from('speech'), { host: HOST, port: busy.speechPort });
    await clock.until(sleep(clock, 200));
    expect((await open()).speechPort).toBe(quiet.speechPort);
    expect(used).not.toContain((await open()).speechPort);
  });

  it('frees a relay whose opening crosses its own close', async () => {
    const { network, plane } = lab();
    const opening = plane.openRelay();
    await plane.close();
    await opening;
    expect([plane.openPorts, network.openPorts]).toEqual([0, 0]);
  });

  it("frees a relay's first leg when the second gets no ports", async () => {
    const { network, plane, clock } = lab();
    const bind = network.bindUdp.bind(network);
    network.bindUdp = (...given) => (plane.openPorts > 0 ? Promise.reject(new Error('no more')) : bind(...given));
    await expect(plane.openRelay()).rejects.toThrow('no more');
    await clock.until(sleep(clock, 2001));
    expect(network.openPorts).toBe(0);
  });

  it('holds an implicit request until somebody can listen', async () => {
    const setting = lab();
    const alice = await join(setting, 'alice', { fmtp: 'mc_implicit_request;mc_granted', isInitiator: true });
    const bob = await join(setting, 'bob');
    expect([...alice.answer().keys()]).toEqual(['mc_implicit_request', 'mc_ssrc', 'mc_floor_ssrc']);
    alice.participant.start();
    await setting.pass();
    expect(alice.names()).toEqual([]);
    bob.participant.start();
    await setting.pass();
    expect([alice.names(), bob.names()]).toEqual([['Floor Granted'], ['Floor Taken']]);
  });

  it('gives each listener its own payload type, and without floor control lets both talk', async () => {
    const setting = lab({ kind: 'private', hasFloorControl: false });
    const pair = [await join(setting, 'alice'), await join(setting, 'bob', { payloadType: 104 })];
    for (const user of pair) user.participant.start();
    for (const user of pair) user.talk();
    await setting.pass();
    expect(pair.map(({ heard }) => heard.map(({ payloadType, payload }) => `${payloadType} ${payload}`))).toEqual([
      ['99 bob'],
      ['104 alice'],
    ]);
    expect(setting.clock.pendingTimers).toBe(0);
  });

  it('has one talker at most, serves the whole queue, and leaves nothing, whatever the participants do', async () => {
    const kinds = ['request', 'pre-empt', 'release', 'position', 'talk', 'upgrade', 'leave', 'wait'] as const;
    const actions = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...kinds)), { maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(actions, async (steps) => {
      const setting = lab();
      const users: Awaited<ReturnType<typeof join>>[] = [];
      for (const name of ['a', 'b', 'c', 'd']) users.push(await join(setting, name));
      for (const user of users) user.participant.start();
      const present = new Set(users);
      const lastState = (user: (typeof users)[number]) =>
        user.names().findLast((name) => /Granted|Taken|Idle/.test(name));

      for (const [index, kind] of steps) {
        const user = users[index]!;
        const [couldTalk, heard] = [user.participant.isTalking, users.flatMap((other) => other.heard).length];
        if (kind === 'request' || kind === 'pre-empt')
          user.send('Floor Request', { 'Floor Priority': kind === 'request' ? 1 : 20 });
        if (kind === 'release') user.send('Floor Release');
        if (kind === 'position') user.send('Floor Queue Position Request');
        if (kind === 'talk') user.talk();
        if (kind === 'upgrade') {
          user.participant.setPriority('emergency');
          user.participant.answerParameters(parseParameters('mc_implicit_request'), true);
          user.participant.start();
        }
        if (kind === 'leave' && present.delete(user)) user.participant.close();
        await setting.pass(kind === 'wait' ? 1507 : 7);

        const granted = [...present].filter((other) => lastState(other) === 'Floor Granted');
        expect(granted.length).toBeLessThanOrEqual(1);
        if (!couldTalk) expect(users.flatMap((other) => other.heard).length).toBe(heard);
      }
      await setting.pass(25_000);
      expect([...present].filter((user) => lastState(user) !== 'Floor Idle')).toEqual([]);
      users[0]!.send('Floor Request');
      users[1]!.talk();
      await setting.pass();
      await setting.plane.close();
      expect([setting.clock.pendingTimers, setting.network.openPorts]).toEqual([0, 2 * users.length]);
    });
    await fc.assert(property, { numRuns: 300, seed: 1 });
  });
});
