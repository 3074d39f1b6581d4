// Installs what is missing and builds what is stale, and otherwise costs next to nothing. It needs only Node.
import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILT = 'dist/.built';
const COMPILER = 'node_modules/typescript/bin/tsc';
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command) {
  // The output of what follows may be meant for a pipe.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(2);
}

const { include } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const built = changed(BUILT);

/** A folder's own time tells of a file that was removed from it. */
function isNewer(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) return false;
  return (
    status.mtimeMs > built || (status.isDirectory() && readdirSync(path).some((name) => isNewer(`${path}/${name}`)))
  );
}

const isStale = ['tsconfig.json', 'package-lock.json', ...include].some(isNewer);
// npm runs "prepare" at the end of its own install, which must not be done over.
const mustInstall =
  process.env.npm_lifecycle_event === 'prepare'
    ? isStale && !changed(COMPILER)
    : changed('package-lock.json') > changed('node_modules/.package-lock.json');
// `npm ci` would empty the folder that a link points to, which is another checkout's.
const isLinked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();
if (mustInstall && !isLinked) {
  // The flags of an outer npm, such as `npm link` or `npm pack --dry-run`, are inherited.
  run('npm ci --include=dev --no-audit --no-fund --ignore-scripts --no-global --no-dry-run');
}

if (isStale) {
  const started = new Date();
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  run(`node ${COMPILER}`);
  run('node dist/harness/runner/index-features.js');
  writeFileSync(BUILT, '');
  utimesSync(BUILT, started, started);
}
