// A thread of `mcptt load`: a worker, or the built-in server.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Assignment } from '../../harness/load/generator.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import type { Transport } from '../../protocol/sip/transport.js';

const port = parentPort as MessagePort;
const { assignment, transport } = workerData as { assignment?: Assignment; transport: Transport };

if (assignment) {
  const { serveSteps } = await import('../../harness/load/workers.js');
  await serveSteps(port, systemEnvironment(`${assignment.seed} ${assignment.runId}`), assignment);
} else {
  const { builtInOnLoopback } = await import('./built-in.js');
  const { file } = await builtInOnLoopback(transport, (warning) => port.postMessage({ warning }));
  port.postMessage({ file });
}
