// One side of a benchmark, from the build and in a process of its own, so that its CPU and memory are its alone.
import { once } from 'node:events';
import { SipResponse } from '../dist/protocol/sip/message.js';
import { TransportLayer } from '../dist/protocol/sip/transport.js';

const tally = { internal: 0, refusals: 0, retryAfters: 0 };
let server;

/** Counts what nobody outside can: the messages between the server's functions. And its refusals for overload. */
function countMessages() {
  const { send } = TransportLayer.prototype;
  TransportLayer.prototype.send = function (message, bytes, to, onError) {
    if (to.isInternal) tally.internal++;
    else if (message instanceof SipResponse && message.status === 500) {
      tally.refusals++;
      if (message.has('retry-after')) tally.retryAfters++;
    }
    send.call(this, message, bytes, to, onError);
  };
}

function sample(collects) {
  if (collects) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed, external } = process.memoryUsage();
  const resources = process.getActiveResourcesInfo();
  return {
    ...tally,
    cpu: (user + system) / 1e6,
    rss,
    peak: process.resourceUsage().maxRSS * 1024,
    heap: heapUsed + external,
    timers: resources.filter((name) => name === 'Timeout').length,
    udpPorts: resources.filter((name) => name === 'UDPWrap').length,
    counts: server?.counts ?? {},
  };
}

const orders = once(process, 'message');
process.on('disconnect', () => process.exit());
process.send({});
const [{ role, options }] = await orders;
process.on('message', ({ collects }) => process.send({ sample: sample(collects) }));

if (role === 'server') {
  const { serve } = await import('../dist/api/serve.js');
  // As `mcptt serve` does.
  (await import('../dist/bin/engine.js')).tuneServerEngine();
  countMessages();
  server = await serve({ listen: '127.0.0.1:0', onError: (error) => console.error(error), ...options });
  process.send({ outcome: server.target });
} else {
  const { load } = await import('../dist/api/load/load.js');
  const reporter = { progress: (progress) => process.send({ progress }), phase: (phase) => process.send({ phase }) };
  const { results } = await load({ workers: 1, reporter, onWarning: (text) => console.error(text), ...options });
  process.send({ outcome: results });
}
