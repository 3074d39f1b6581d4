// The index by which `mcptt cr` skips scenarios. `npm run reach` writes it, and a test finds it stale.
import { writeFileSync } from 'node:fs';
import { run } from '../api/run.js';
import { Reach, REACH_FILE } from '../harness/change-requests/reach.js';
import { PROCEDURES } from '../reference-server/procedure.js';

const { results } = await run({ recordReach: true, showSecrets: true });
writeFileSync(REACH_FILE, Reach.of(results.scenarios, PROCEDURES.keys()).toBuffer());
console.log(results.summary);
