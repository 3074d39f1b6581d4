// The least that Node can spend on the benchmark's call: no transactions, no time-outs, no figures and no report.
// node bare-caller.js udp|tcp PORT CALLS RATE FILE-WITH-THE-INVITE
import { Buffer } from 'node:buffer';
import { createSocket } from 'node:dgram';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setInterval } from 'node:timers';

const HOST = '127.0.0.1';
const [transport, ...rest] = process.argv.slice(2);
const [port, calls, rate] = rest.map(Number);
const sample = readFileSync(rest[3], 'latin1');
const pieces = sample.split(/^Call-ID: (\S+)/m.exec(sample)[1]);
let [sent, done, unread] = [0, 0, ''];

const socket =
  transport === 'tcp'
    ? connect({ host: HOST, port, noDelay: true })
    : createSocket({ type: 'udp4', recvBufferSize: 4 << 20, lookup: (host, _options, use) => use(null, host, 4) });
if (transport === 'udp') socket.bind(0, HOST);

function send(messages) {
  if (transport === 'tcp') socket.write(messages.join(''), 'latin1');
  else for (const message of messages) socket.send(Buffer.from(message, 'latin1'), port, HOST);
}

function answer(text, replies) {
  if (!text.includes('CSeq: 1 ')) return ++done === calls && process.exit(0);
  const fields = text.slice(text.indexOf('Via: '), text.indexOf('CSeq: '));
  for (const [sequence, method] of ['ACK', 'BYE'].entries())
    replies.push(
      `${method} sip:${HOST} SIP/2.0\r\n${fields}CSeq: ${sequence + 1} ${method}\r\nContent-Length: 0\r\n\r\n`,
    );
}

socket.on(transport === 'tcp' ? 'data' : 'message', (data) => {
  const heads = (unread + data.toString('latin1')).split('\r\n\r\n');
  const last = heads.pop();
  if (transport === 'tcp') unread = last;
  const replies = [];
  for (const head of heads) answer(head, replies);
  if (replies.length > 0) send(replies);
});

const start = performance.now();
setInterval(() => {
  const due = ((performance.now() - start) * rate) / 1000;
  if (due > calls + 10 * rate) process.exit(1);
  const invites = [];
  while (sent < Math.min(due, calls) && invites.length < 16 + rate / 500)
    invites.push(pieces.join(`bare-${process.pid}-${sent++}`));
  if (invites.length > 0) send(invites);
}, 1);
