// The reference server's CPU for a group call of three, and for a SIP message beside Kamailio's.
// npm run bench -- server [--rate 150] [--seconds 60] [--groups 1000]
import { commandLine, printMachine, printTable, verdict, whole } from './command.js';
import { between, callsAt, startLoad, startServer } from './parties.js';
import { relayCalls } from './relay.js';

const { rate, seconds, groups } = commandLine({ rate: 150, seconds: 60, groups: 1000 });
/** Until then the code is being compiled. */
const warm = Math.ceil(seconds / 3);
/** For each call a relay receives an INVITE, an ACK, a BYE and two 200s, sends them on, and sends a 100. */
const RELAYED = 11;

printMachine();
const server = startServer();
const load = startLoad(await server.outcome, { ...callsAt(rate, seconds), groups: [{ count: groups, size: 3 }] });
const ours = await between(load, warm, seconds, () => server.sample());
await Promise.all([load.stop(), server.stop()]);
const theirs = await relayCalls(rate, Math.ceil(warm / 2), Math.ceil(seconds / 2));
if (ours.calls === 0 || theirs.calls === 0) throw new Error('no call was completed');

const call = (1e6 * (ours.after.cpu - ours.before.cpu)) / ours.calls;
const relayedCall = (1e6 * (theirs.after - theirs.before)) / theirs.calls;
const onWire = ours.messages / ours.calls;
// Each is sent and received, as each is that a relay passes on.
const inAll = onWire + (2 * (ours.after.internal - ours.before.internal)) / ours.calls;

const row = (name: string, cpu: number, messages: number): string[] => {
  const ratio = cpu / messages / (relayedCall / RELAYED);
  const aim = cpu === relayedCall ? '' : `at most 4: ${verdict(ratio <= 4)}`;
  return [name, `${whole(cpu)} µs`, messages.toFixed(1), `${(cpu / messages).toFixed(1)} µs`, ratio.toFixed(1), aim];
};
printTable(`${rate} calls a second among ${whole(groups)} groups of three, from second ${warm} to ${seconds}.`, [
  ['Calls', 'Failed', 'Calls a CPU-second', 'Aim'],
  [whole(ours.calls), whole(ours.failed), whole(1e6 / call), `500: ${verdict(call <= 2000 && ours.failed === 0)}`],
]);
printTable(`Kamailio relayed ${whole(theirs.calls)} calls at the same rate, and ${whole(theirs.failed)} failed.`, [
  ['', 'CPU a call', 'SIP messages in and out', 'CPU a message', 'Ratio', 'Aim'],
  row('Kamailio, stateful relay', relayedCall, RELAYED),
  row('Reference server, on the wire', call, onWire),
  row('The same, with those between its functions', call, inAll),
]);
