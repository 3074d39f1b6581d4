import { HookFailure } from '../provisioning/hook.js';
import { TOPOLOGIES } from '../results/model.js';
import { Scenario } from '../scenario.js';
import type { Stage } from '../testbed/stage.js';
import type { Target } from '../target/schema.js';
import { WORKAROUND_NAMES, WORKAROUNDS } from '../target/workaround-names.js';
import { Inconclusive, messageOf, verdictFor } from '../verdict.js';
import { adviceFor } from './advice.js';
import { type Checkup, type CheckupName, CHECKUPS } from './checkups.js';
import { hasClients } from '../topology.js';

/** A change to the target file that the doctor can try by itself. */
interface Remedy {
  advice: string;
  apply(target: Target): Target;
}

export interface Diagnosis {
  checkup: CheckupName;
  /** `mended` failed, and works with the changes in `advice`, which stay on for the checkups after it. */
  outcome: 'works' | 'mended' | 'fails';
  cause?: string;
  advice: string[];
}

export interface DoctorOptions {
  /** Each attempt has a stage of its own, so that none finds what another has left. */
  openStage(target: Target): Promise<Stage>;
  signal?: AbortSignal;
}

/** Goes through the checkups in order, up to the first that fails and that nothing mends. */
export async function* diagnose(given: Target, options: DoctorOptions): AsyncGenerator<Diagnosis> {
  let target = given;
  for (const checkup of CHECKUPS) {
    if ((checkup.needsClients && !target.topologies.some(hasClients)) || checkup.isExtraFor?.(target) === false)
      continue;
    const failure = await attempt(checkup, target, options);
    if (options.signal?.aborted) return;
    if (!failure) {
      yield { checkup: checkup.name, outcome: 'works', advice: [] };
      continue;
    }
    const name =
      failure instanceof HookFailure || /^the service configuration/.test(failure.message)
        ? 'provisioning'
        : checkup.name;
    const canMend = checkup.name !== 'reachability' && name === checkup.name;
    const remedies = canMend ? await findRemedies(checkup, target, options) : undefined;
    const cause = failure.message.replace(/^".*?" did not hold: /, '');
    if (options.signal?.aborted) return;
    if (remedies) {
      target = remedies.reduce((changed, remedy) => remedy.apply(changed), target);
      yield { checkup: name, outcome: 'mended', cause, advice: remedies.map(({ advice }) => advice) };
    } else if (!checkup.isExtraFor)
      return yield { checkup: name, outcome: 'fails', cause, advice: [adviceFor(name, cause, target)] };
  }
}

async function attempt(
  checkup: Checkup,
  target: Target,
  { openStage, signal }: DoctorOptions,
): Promise<Error | undefined> {
  const stage = await openStage(checkup.retarget?.(target) ?? target);
  const topology = TOPOLOGIES.find((each) => target.topologies.includes(each)) ?? 'server';
  const scenario = new Scenario(stage, { id: `doctor/${checkup.name}`, clause: 'doctor', topology, tags: [] });
  const interrupt = (): void => scenario.abandon(new Inconclusive('interrupted'));
  signal?.addEventListener('abort', interrupt);
  try {
    scenario.declare(checkup.declare);
    await scenario.start();
    await checkup.examine?.(scenario);
    return undefined;
  } catch (error) {
    if (verdictFor(error) === 'error') throw error;
    return error instanceof Error ? error : new Error(messageOf(error));
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await scenario.finish();
    await stage.close();
  }
}

/** All the workarounds at once, alone or with one other setting; then without each that turns out not to be needed. */
async function findRemedies(checkup: Checkup, target: Target, options: DoctorOptions): Promise<Remedy[] | undefined> {
  const helps = async (remedies: Remedy[]): Promise<boolean> =>
    remedies.length > 0 &&
    !options.signal?.aborted &&
    !(await attempt(
      checkup,
      remedies.reduce((changed, remedy) => remedy.apply(changed), target),
      options,
    ));
  const workarounds = workaroundsToTry(target);
  for (const settings of [[], ...settingsToTry(target).map((setting) => [setting])]) {
    if (!(await helps([...workarounds, ...settings]))) continue;
    let needed = [...workarounds, ...settings];
    for (const remedy of workarounds) {
      const others = needed.filter((each) => each !== remedy);
      if (await helps(others)) needed = others;
    }
    return needed;
  }
  return undefined;
}

function workaroundsToTry({ workarounds }: Target): Remedy[] {
  return WORKAROUND_NAMES.filter((name) => !workarounds.includes(name)).map((name) => ({
    advice: `${WORKAROUNDS[name]} Add ${name} to workarounds.`,
    apply: (target) => ({ ...target, workarounds: [...target.workarounds, name] }),
  }));
}

function settingsToTry({ server }: Target): Remedy[] {
  const set = (change: Partial<Target['server']>, fault: string): Remedy => ({
    advice: `${fault} Set ${Object.entries(change)
      .map(([key, value]) => `server.${key} to ${String(value)}`)
      .join(' and ')}.`,
    apply: (target) => ({ ...target, server: { ...target.server, ...change } }),
  });
  const isPublish = server.authorisation === 'publish';
  return [
    set(
      { authorisation: isPublish ? 'register' : 'publish' },
      `The server takes the access token only in ${isPublish ? 'REGISTER' : 'PUBLISH'}.`,
    ),
    ...(server.transport === 'udp' && server.largeRequests === 'tcp'
      ? [set({ largeRequests: 'udp' }, 'The server does not take large requests over TCP.')]
      : []),
  ];
}
