import { resolve } from 'node:path';
import { formatDuration } from '../../protocol/duration.js';
import { within } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import { runCommand } from '../command.js';
import { UsageError } from '../results/usage-error.js';
import type { Target } from '../target/schema.js';
import { importUserModule } from '../user-module.js';
import { Inconclusive, messageOf, NotApplicable } from '../verdict.js';
import { type PlainDocuments, plainDocuments } from './plain.js';
import type { Provisioner, ProvisioningEvent } from './provisioner.js';

export interface HookRequest extends PlainDocuments {
  formatVersion: 1;
  event: ProvisioningEvent;
  /** The scenario's id. `start` has none. */
  scenario?: string;
}

/** Nothing, or why the server cannot be given these documents. */
export type HookAnswer = { unsupported?: string } | undefined;

export type Hook = (request: HookRequest) => HookAnswer | Promise<HookAnswer>;

export class HookFailure extends Inconclusive {}

type Settings = NonNullable<Target['provisioning']['hook']>;

/** The user's command, URL or module tells the target. */
export async function hookProvisioner(
  environment: Environment,
  settings: Settings,
  folder: string,
): Promise<Provisioner> {
  const hook = settings.module
    ? await moduleHook(environment, settings, resolve(folder, settings.module))
    : outsideHook(environment, settings, folder);
  return async (event, documents, scenario) => {
    let answer: HookAnswer;
    try {
      answer = await hook({ formatVersion: 1, event, scenario, ...plainDocuments(documents) });
    } catch (error) {
      throw new HookFailure(`the provisioning hook failed at "${event}": ${messageOf(error)}`);
    }
    if (answer?.unsupported) throw new NotApplicable(`the provisioning hook cannot express it: ${answer.unsupported}`);
  };
}

async function moduleHook({ clock }: Environment, { timeout }: Settings, file: string): Promise<Hook> {
  const loading = importUserModule(file, `provisioning.hook.module: cannot load ${file}`);
  const { default: hook } = (await loading) as { default?: Hook };
  if (typeof hook !== 'function')
    throw new UsageError(`provisioning.hook.module: ${file} has no function as its default export`);
  return async (request) => {
    const outcome = await within(clock, timeout, clock.track((async () => ({ answer: await hook(request) }))()));
    if (!outcome) throw new Error(`it did not end within ${formatDuration(timeout)}`);
    return outcome.answer;
  };
}

function outsideHook(
  { network, clock }: Environment,
  { command, url = '', headers, timeout }: Settings,
  folder: string,
): Hook {
  const post = async (input: string): Promise<string> => {
    const request = {
      method: 'POST',
      url,
      headers: { 'content-type': 'application/json', ...headers },
      body: Buffer.from(input),
    };
    const { status, body = '' } = await network.fetch(request, { timeout });
    if (status >= 300) throw new Error(`it answered ${status} ${body.toString().slice(0, 300)}`.trim());
    return body.toString();
  };
  return async (request) => {
    const input = JSON.stringify(request);
    return answerIn(await (command ? clock.track(runCommand(command, { folder, timeout, input })) : post(input)));
  };
}

/** The answer is the whole output or its last line, so that a script may print its progress before it. */
function answerIn(output: string): HookAnswer {
  for (const text of [output, output.trim().split('\n').at(-1) ?? '']) {
    try {
      return JSON.parse(text) as HookAnswer;
    } catch {
      continue;
    }
  }
  if (output.includes('"unsupported"')) throw new Error('its answer is not valid JSON');
  return undefined;
}
