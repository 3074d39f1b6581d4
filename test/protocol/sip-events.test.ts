import { expect, it, vi } from 'vitest';
import { Notifier } from '../../protocol/sip/notifier.js';
import { PublicationStore } from '../../protocol/sip/publication.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { Lab, reverseOf } from './sip-lab.js';

async function subscribing(options = {}) {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice', options), await lab.peer()];
  const handlers = { onNotify: vi.fn(), onEnd: vi.fn() };
  const headers = { Event: 'presence', Expires: 3600 };
  new Subscriber(alice.agent, alice.createRequest('SUBSCRIBE', peer.uri, { headers }), handlers);
  const subscribe = await peer.next('SUBSCRIBE');
  const notify = (sequence: number, state: string) =>
    peer.send(
      peer.createRequest('NOTIFY', {
        ...reverseOf(subscribe),
        CSeq: `${sequence} NOTIFY`,
        'Subscription-State': state,
      }),
      alice,
    );
  return { lab, alice, peer, subscribe, notify, ...handlers };
}

async function notifying(Expires: number) {
  const lab = new Lab();
  const [bob, peer] = [await lab.party('bob'), await lab.peer()];
  const onEnd = vi.fn();
  let notifier!: Notifier;
  bob.stack.onRequest = (transaction) => {
    notifier = new Notifier(bob.agent, transaction, { contact: bob.contact, state: () => ({}), onEnd });
    notifier.accept();
  };
  peer.send(peer.createRequest('SUBSCRIBE', { Event: 'presence;id=7', Expires }), bob);
  const first = await peer.next('NOTIFY');
  return { lab, bob, peer, notifier, first, onEnd };
}

it('a subscriber refreshes before the time that the notifier granted is over', async () => {
  const { lab, alice, peer, subscribe, notify } = await subscribing();
  peer.answer(subscribe, 200, alice, { headers: { Expires: 60 } });
  notify(1, 'active');
  await lab.pass(29_000);
  expect(peer.times('SUBSCRIBE')).toEqual([0]);
  const refresh = await peer.next('SUBSCRIBE', 1);
  expect([refresh.toTag, refresh.get('event')]).toEqual(['peer', 'presence']);
});

it.for([
  [200, 'no NOTIFY'],
  [403, 'refused with 403'],
] as const)('a subscription that gets %i and nothing more ends', async ([status, reason]) => {
  const { lab, alice, peer, subscribe, onEnd } = await subscribing();
  peer.answer(subscribe, status, alice);
  await lab.pass(33_000);
  expect([onEnd.mock.calls, alice.stack.counts.dialogs]).toEqual([[[reason]], 0]);
});

it.for([
  [false, 1],
  [true, 0],
] as const)('a subscriber (patient: %s) drops an overtaken NOTIFY, and ends as told', async ([isPatient, refusals]) => {
  const { lab, alice, peer, subscribe, notify, onNotify, onEnd } = await subscribing({ isPatient });
  peer.answer(subscribe, 200, alice);
  notify(2, 'active');
  notify(1, 'active');
  notify(3, 'Terminated ;reason=noresource');
  await lab.pass(10);
  expect(onNotify.mock.calls.map(([request]) => request.cseq.number)).toEqual([2, 3]);
  expect([peer.times('200 NOTIFY').length, peer.times('500 NOTIFY').length]).toEqual([3 - refusals, refusals]);
  expect(onEnd.mock.calls).toEqual([['noresource']]);
});

it('a fetch gets one NOTIFY, which ends it', async () => {
  const { first, onEnd } = await notifying(0);
  expect([first.get('subscription-state'), first.get('event')]).toEqual(['terminated;reason=timeout', 'presence;id=7']);
  expect(onEnd).toHaveBeenCalledOnce();
});

it('a notifier ends a subscription that runs out', async () => {
  const { lab, bob, peer, first } = await notifying(60);
  expect(first.get('subscription-state')).toBe('active;expires=60');
  peer.answer(first, 200, bob);
  await lab.pass(60_100);
  expect(peer.times('NOTIFY')).toEqual([0, 60_000]);
  expect((await peer.next('NOTIFY', 1)).token('subscription-state')).toBe('terminated');
});

it('a NOTIFY waits for the answer to the one before, and a 481 ends the subscription', async () => {
  const { lab, bob, peer, notifier, first, onEnd } = await notifying(4294967295);
  const second = notifier.notify();
  await lab.pass(400);
  peer.answer(first, 481, bob);
  expect([await lab.until(second), peer.times('NOTIFY')]).toEqual([undefined, [0]]);
  expect(onEnd).toHaveBeenCalledOnce();
});

it('a publication runs out unless it is refreshed', async () => {
  const lab = new Lab();
  const onExpiry = vi.fn();
  const store = new PublicationStore(lab.environment.clock, lab.environment.random, onExpiry);
  for (const resource of ['kept', 'left']) store.accept(resource, 60);
  await lab.pass(59_000);
  store.accept('kept', 60);
  await lab.pass(59_000);
  expect(onExpiry.mock.calls).toEqual([['left']]);
});
