// What a user does other than calls. Each gives the cause of its failure, or nothing.
import { shortLived } from '../../protocol/short-lived.js';
import { type Measure, TIME_OUT } from './meters.js';
import { register } from './registration.js';
import { detached } from './scan.js';
import type { Template } from './templates.js';
import type { Group, TrafficUser } from './user.js';
import { Watch } from './watch.js';
import type { World } from './world.js';

type Cause = string | undefined;

export async function measured(world: World, name: Measure, due: number, work: Promise<Cause>): Promise<Cause> {
  const meter = world.meters.of[name];
  meter.begin();
  const cause = await work;
  meter.settle(cause, world.clock.now() - due);
  return cause;
}

/** 7.2.1 and 7.2.2. */
export async function authorise(user: TrafficUser): Promise<Cause> {
  const { access, templates } = user.world;
  const token = await access.tokenFor(user.mcpttId);
  const isByRegister = access.authorisation === 'register';
  const template = isByRegister ? templates.settings : templates.settingsWithToken;
  return (
    (await register(user, isByRegister ? token : undefined)) ?? publish(user, 'settingsTag', template, '', token, true)
  );
}

/** 9.2.1.2, until the NOTIFY shows it. */
export async function affiliate(user: TrafficUser, isOn: boolean): Promise<Cause> {
  const { templates, clock, timeout, random } = user.world;
  const deadline = clock.now() + timeout;
  const id = user.group?.id ?? '';
  const template = isOn ? templates.affiliate : templates.deaffiliate;
  let cause = await publish(user, 'affiliationTag', template, id, random.uuid(), isOn);
  if (cause === undefined && user.affiliationWatch?.hasEnded !== false)
    cause = await (user.affiliationWatch = new Watch(user, 'affiliation', id)).start(templates.watchAffiliation);
  return cause ?? user.affiliationWatch?.until(isOn, deadline);
}

/** 9A.2.1.2: activates the user's alias, or deactivates it if it is active, until the NOTIFY shows it. */
export async function changeAlias(user: TrafficUser): Promise<Cause> {
  const { templates, clock, timeout, random } = user.world;
  const deadline = clock.now() + timeout;
  const isOn = user.aliasTag === undefined;
  const template = isOn ? templates.activateAlias : templates.deactivateAlias;
  let cause = await publish(user, 'aliasTag', template, user.aliasId, random.uuid(), isOn);
  if (cause === undefined && user.aliasWatch?.hasEnded !== false)
    cause = await (user.aliasWatch = new Watch(user, 'alias', user.aliasId)).start(templates.watchAlias);
  return cause ?? user.aliasWatch?.until(isOn, deadline);
}

/** 12.1.1.1, and once the other members have been told, 12.1.1.2. */
export async function alert(user: TrafficUser, group: Group, due: number): Promise<void> {
  const { world } = user;
  const { templates, clock, wheel, meters } = world;
  const delivery = meters.of['alert-delivery'];
  const untold = new Set(group.members.filter((member) => member !== user));
  delivery.begin(untold.size);
  const told = new Promise<void>((resolve) => {
    const alarm = wheel.at(clock.now() + (untold.size > 0 ? world.timeout : 0), () => resolve());
    for (const member of untold) {
      member.onAlert = shortLived(() => {
        if (!untold.delete(member)) return;
        delivery.succeed(clock.now() - due);
        if (untold.size > 0) return;
        wheel.clear(alarm);
        resolve();
      });
    }
  });
  const send = async (template: Template): Promise<Cause> =>
    (await user.ask('MESSAGE', user.fill(template, group.id))).cause;
  const cause = await measured(world, 'alert', due, send(templates.alert));
  if (cause === undefined) await told;
  delivery.fail(cause ?? TIME_OUT, untold.size);
  for (const member of group.members) member.onAlert = undefined;
  if (cause === undefined) await measured(world, 'alert-cancellation', clock.now(), send(templates.cancelAlert));
  // The server may have taken it all the same.
  else if (cause === TIME_OUT) await send(templates.cancelAlert);
}

/** Undoes all that the user has done. It stops at a server that is silent. */
export async function withdraw(user: TrafficUser): Promise<Cause> {
  const { templates, random } = user.world;
  const steps = [
    () => user.aliasWatch?.end(),
    () => user.affiliationWatch?.end(),
    () => user.aliasTag && publish(user, 'aliasTag', templates.deactivateAlias, '', random.uuid(), false),
    () => user.affiliationTag && publish(user, 'affiliationTag', templates.deaffiliate, '', random.uuid(), false),
    () => user.settingsTag && publish(user, 'settingsTag', templates.logOff, '', '', false),
    () => user.isRegistered && register(user, undefined, 0),
  ];
  for (const step of steps) if ((await step()) === TIME_OUT) return TIME_OUT;
  return undefined;
}

/** RFC 3903 4. */
async function publish(
  user: TrafficUser,
  key: 'settingsTag' | 'affiliationTag' | 'aliasTag',
  template: Template,
  subject: string,
  extra: string,
  isKept: boolean,
): Promise<Cause> {
  const tag = user[key];
  const content = `${tag ? `SIP-If-Match: ${tag}\r\n` : ''}${user.fill(template, subject, extra)}`;
  const { response, cause } = await user.ask('PUBLISH', content);
  if (tag && response?.status === 412) {
    user[key] = undefined;
    return publish(user, key, template, subject, extra, isKept);
  }
  if (cause === undefined)
    user[key] = isKept ? detached(/\nsip-etag\s*:\s*(\S+)/i.exec(response?.text ?? '')?.[1] ?? '') : undefined;
  return cause;
}
