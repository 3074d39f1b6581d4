import { describe, expect, it, onTestFinished } from 'vitest';
import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { buildAliasPidf, type FunctionalAlias, readAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { type Area, isMet } from '../../simulators/aliases/areas.js';
import { ClientAliases } from '../../simulators/aliases/client.js';
import type { AliasProfile } from '../../simulators/aliases/user-procedures.js';
import { xmlBody } from '../../simulators/bodies.js';
import { readBody, readInfo } from '../../simulators/read-body.js';
import { Lab } from '../protocol/sip-lab.js';

const USER = { name: 'a', mcpttId: 'sip:a@example.com', impu: 'sip:a@ims.example.com', clientId: 'urn:uuid:1' };
const [DRIVER, GUARD, FIRE] = ['sip:driver@example.com', 'sip:guard@example.com', 'sip:fire@example.com'];
const at = (latitude: number, longitude: number) => ({ latitude, longitude });
const DEPOT: Area = { corners: [at(50, 8), at(50, 8.1), at(50.1, 8.1), at(50.1, 8)] };
const [INSIDE, OUTSIDE] = [at(50.05, 8.05), at(50.2, 8.05)];

/** A client, and a server that accepts everything and notifies what it is told to. */
async function start(profile: AliasProfile = {}) {
  const lab = new Lab();
  const [client, server] = [await lab.party('client'), await lab.party('server')];
  const requests: SipRequest[] = [];
  const state = { status: 200, aliases: [] as FunctionalAlias[], notifier: undefined as Notifier | undefined };
  server.stack.onRequest = (transaction) => {
    requests.push(transaction.request);
    if (transaction.request.method !== 'SUBSCRIBE')
      return void transaction.respond(state.status, { headers: { 'SIP-ETag': `tag${requests.length}` } });
    const pidf = () =>
      buildAliasPidf({ entity: USER.mcpttId, tuples: [{ id: USER.clientId, aliases: state.aliases }] });
    state.notifier = new Notifier(server.agent, transaction, {
      contact: server.contact,
      state: () => ({ bodies: [xmlBody(PIDF_TYPE, pidf())] }),
    });
    state.notifier.accept();
  };
  const aliases = new ClientAliases(
    {
      agent: client.agent,
      contact: () => client.contact,
      createRequest: (method, content) => client.agent.createRequest(method, server.uri, content),
      subscribe: (request, handlers) => new Subscriber(client.agent, request, handlers),
    },
    USER,
  );
  const user = aliases.follow(profile);
  onTestFinished(() => user.stop());
  await lab.pass(100);
  const publishes = () => requests.filter(({ method }) => method === 'PUBLISH');
  const pidfOf = (request: SipRequest) => readBody(request, PIDF_TYPE, readAliasPidf)!;
  return {
    lab,
    aliases,
    user,
    state,
    requests,
    publishes,
    pidfOf,
    /** The Expires and the aliases of each PUBLISH. */
    published: () =>
      publishes().map((request) => [
        request.number('expires'),
        ...pidfOf(request).tuples[0]!.aliases.map(({ functionalAliasID }) => functionalAliasID),
      ]),
    notify(...next: FunctionalAlias[]) {
      state.aliases = next;
      return lab.until(state.notifier!.notify());
    },
  };
}

describe('9A.2.1.2 and 9A.2.1.3', () => {
  it('subscribes to its own status', async () => {
    const [subscribe] = (await start()).requests;
    expect([subscribe!.token('event'), subscribe!.number('expires')]).toEqual(['presence', LONGEST_EXPIRES]);
    expect(readInfo(subscribe!)!.get('request-type')).toBe('functional-alias-status-determination');
    expect(readInfo(subscribe!)!.get('mcptt-request-uri')).toBe(USER.mcpttId);
  });

  it('publishes all the aliases that stay, and Expires 0 only when none does', async () => {
    const { lab, user, published, publishes, pidfOf } = await start();
    await lab.until(user.activate([DRIVER]));
    await lab.until(user.activate([GUARD]));
    await lab.until(user.deactivate(DRIVER));
    await lab.until(user.deactivate(GUARD));
    expect(published()).toEqual([
      [LONGEST_EXPIRES, DRIVER],
      [LONGEST_EXPIRES, DRIVER, GUARD],
      [LONGEST_EXPIRES, GUARD],
      [0],
    ]);
    expect(publishes().map((request) => request.get('sip-if-match'))).toEqual([undefined, 'tag2', 'tag3', 'tag4']);
    expect(new Set(publishes().map((request) => pidfOf(request).pIdFa)).size).toBe(4);
    expect(pidfOf(publishes()[0]!)).toEqual({
      entity: USER.mcpttId,
      tuples: [{ id: USER.clientId, aliases: [{ functionalAliasID: DRIVER }] }],
      pIdFa: expect.any(String),
    });
  });

  it('forgets a change that is refused', async () => {
    const { lab, user, state, published } = await start();
    state.status = 403;
    await lab.until(user.activate([DRIVER]));
    state.status = 200;
    await lab.until(user.activate([GUARD]));
    expect(published()[1]).toEqual([LONGEST_EXPIRES, GUARD]);
  });

  it('takes over only where that is said to be possible', async () => {
    const { lab, user, notify, publishes, pidfOf } = await start();
    expect(await lab.until(user.takeOver(DRIVER))).toBeUndefined();
    await notify({ functionalAliasID: DRIVER, status: 'take-over-possible' });
    await lab.until(user.takeOver(DRIVER));
    expect(publishes().map((request) => pidfOf(request).tuples[0]!.takeOver)).toEqual([true]);
  });

  it('refreshes before an activation expires', async () => {
    const { lab, user, notify, published } = await start();
    await lab.until(user.activate([DRIVER]));
    const expires = new Date(lab.environment.clock.now() + 60_000).toISOString();
    await notify({ functionalAliasID: DRIVER, status: 'activated', expires });
    await lab.pass(29_000);
    expect(published()).toHaveLength(1);
    await lab.pass(2000);
    expect(published()[1]).toEqual([LONGEST_EXPIRES, DRIVER]);
  });
});

describe('9A.2.1.4', () => {
  const driver = { id: DRIVER, activation: { enter: [DEPOT] }, deactivation: { exit: [DEPOT] } };

  it('activates and deactivates on crossing the border, each with its own PUBLISH', async () => {
    const guard = { id: GUARD, activation: { exit: [DEPOT] } };
    const { lab, user, published } = await start({ aliases: [driver, guard] });
    for (const position of [OUTSIDE, INSIDE, INSIDE, OUTSIDE, OUTSIDE]) await lab.until(user.moveTo(position));
    expect(published()).toEqual([[LONGEST_EXPIRES, DRIVER], [0], [LONGEST_EXPIRES, GUARD]]);
  });

  it.each([
    { isForbidden: true, isByLocation: true, status: undefined },
    { isForbidden: true, isByLocation: false, status: 200 },
    { isForbidden: false, isByLocation: true, status: 200 },
  ])('suppresses a manual deactivation only if both hold: %o', async ({ isForbidden, isByLocation, status }) => {
    const { lab, user, published } = await start({ aliases: [{ ...driver, forbidsManualDeactivation: isForbidden }] });
    await lab.until<unknown>(isByLocation ? user.moveTo(INSIDE) : user.activate([DRIVER]));
    expect((await lab.until(user.deactivate(DRIVER)))?.status).toBe(status);
    expect(published()).toHaveLength(status ? 2 : 1);
  });

  it('lets the location end what the user may not', async () => {
    const { lab, user, published } = await start({ aliases: [{ ...driver, forbidsManualDeactivation: true }] });
    for (const position of [INSIDE, OUTSIDE]) await lab.until(user.moveTo(position));
    expect(published()).toEqual([[LONGEST_EXPIRES, DRIVER], [0]]);
  });

  const arc = { center: at(50, 8), radius: 1000, offsetAngle: 315, includedAngle: 90 };
  const dateLine = [at(-1, 179), at(-1, -179), at(1, -179), at(1, 179)];
  it.each([
    [{ arc }, at(50.008, 8), true],
    [{ arc }, at(50.01, 8), false],
    [{ arc }, at(49.995, 8), false],
    [DEPOT, at(50.05, 7.9), false],
    [{ corners: dateLine }, at(0, -179.5), true],
    [{ corners: dateLine }, at(0, 178), false],
    [{ ...DEPOT, speed: [10, 20] }, { ...INSIDE, speed: 15 }, true],
    [{ ...DEPOT, speed: [10, 20] }, INSIDE, false],
    [{ ...DEPOT, heading: [350, 10] }, { ...INSIDE, heading: 5 }, true],
    [{ ...DEPOT, heading: [350, 10] }, { ...INSIDE, heading: 180 }, false],
  ] as const)('finds whether %j holds %j', (area, position, isIn) => {
    expect(isMet({ enter: [area] }, undefined, position)).toBe(isIn);
  });
});

describe('9A.4.2.1', () => {
  const ACTIVATED = { functionalAliasID: DRIVER, status: 'activated' };

  it('sends nothing without the permission', async () => {
    const { lab, user, notify, requests } = await start();
    await notify(ACTIVATED);
    await lab.until(Promise.all([user.bind(DRIVER, [FIRE]), user.unbind(DRIVER, [FIRE])]));
    expect(requests.map(({ method }) => method)).toEqual(['SUBSCRIBE']);
  });

  it('binds only an activated alias, and unbinds it on withdrawing', async () => {
    const { lab, user, aliases, notify, requests } = await start({ mayBind: true });
    expect(await lab.until(user.bind(DRIVER, [FIRE]))).toBeUndefined();
    await notify(ACTIVATED);
    await lab.until(user.bind(DRIVER, [FIRE]));
    await lab.until(aliases.withdraw());
    const names = ['request-type', 'binding-ind', 'binding-fa-uri', 'unbinding-fa-uri', 'mcptt-client-id'];
    const messages = requests.slice(1);
    expect(messages.map((message) => names.map((name) => readInfo(message)!.get(name)))).toEqual([
      ['fa-group-binding-req', 'true', DRIVER, undefined, USER.clientId],
      ['fa-group-binding-req', 'false', undefined, DRIVER, USER.clientId],
    ]);
    expect(readBody(messages[0]!, RESOURCE_LISTS_TYPE, readResourceLists)!.entries).toEqual([FIRE]);
    expect(messages[0]!.list('accept-contact')).toHaveLength(2);
  });
});
