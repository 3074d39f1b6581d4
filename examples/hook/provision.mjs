// A provisioning hook: it tells the server about each scenario's groups and users, and takes them away afterwards.
// As it stands it talks to "mcptt serve --admin 8080". Replace store() and remove() with your server's own API.
// Name it in the target file as provisioning.hook.module, or run it by provisioning.hook.command.
import { realpathSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const ADMIN = process.env.MCPTT_ADMIN ?? 'http://127.0.0.1:8080';

/** The settings that your server has no way to express, such as 'on-network-minimum-number-to-start'. */
const UNSUPPORTED = [];

/** @type {import('mcptt-conformance').Hook} */
export default async function provision({ event, groups, profiles, serviceConfiguration }) {
  const documents = [...groups, ...profiles];
  if (event === 'after') {
    await Promise.all(documents.map(remove));
  } else {
    // "essential" names the settings that this scenario depends on; the others are defaults that you may ignore.
    const unsupported = documents.flatMap(({ essential }) => essential).find((name) => UNSUPPORTED.includes(name));
    if (unsupported) return { unsupported: `the server has no ${unsupported}` };
    await Promise.all(documents.map(store));
  }
  if (serviceConfiguration) await store(serviceConfiguration);
}

/** Each document has its content both as `xml` and as plain `settings`; a group also has `members` and `rules`. */
function store({ xml }) {
  return request('POST', '/documents', xml);
}

function remove({ id }) {
  return request('DELETE', `/documents/${encodeURIComponent(id)}`);
}

async function request(method, path, body) {
  const response = await fetch(ADMIN + path, { method, body }).catch((error) => {
    throw new Error(`${ADMIN} cannot be reached: ${error.cause?.message ?? error.message}`);
  });
  if (!response.ok) throw new Error(`${method} ${path} got ${response.status} ${await response.text()}`);
}

// As a command, it reads the request from its input and prints the answer.
if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify((await provision(await json(process.stdin))) ?? {}));
}
