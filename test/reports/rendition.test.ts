import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resultKey, type TraceEntry } from '../../harness/results/model.js';
import { RenderedTraces } from '../../harness/results/rendition.js';
import { saveEvidence } from '../../harness/results/store.js';
import { framesIn } from '../../protocol/capture/frames.js';
import { pcapngOf, writeJoinedPcapng } from '../../reports/capture/pcapng.js';
import { renditionsOf } from '../../reports/render.js';
import { writeReports } from '../../reports/write.js';
import { callTrace, entry, hostileEvidence, scratchFolder, START } from './fixtures.js';

function rendered() {
  const evidence = hostileEvidence();
  const traces = new RenderedTraces();
  for (const [key, trace] of evidence.traces) traces.set(key, trace);
  for (const [result, rendition] of renditionsOf(evidence)) traces.add(resultKey(result), rendition);
  return { results: evidence.results, traces };
}

test('rendered traces read as a map of the traces, in every way', () => {
  const expected = [...hostileEvidence().traces];
  const visited: unknown[] = [];
  rendered().traces.forEach((trace, key) => visited.push([key, trace]));
  expect(visited).toEqual(expected);
  expect([...new Map(rendered().traces)]).toEqual(expected);
  expect([...rendered().traces.values()]).toEqual(expected.map(([, trace]) => trace));
  expect(expected.map(([key]) => [key, rendered().traces.get(key)])).toEqual(expected);
});

test('the reports are the same whether or not the traces were rendered beforehand', () => {
  const [plain, early] = [hostileEvidence(), rendered()].map((evidence) => {
    const dir = scratchFolder();
    saveEvidence(evidence, dir);
    writeReports(evidence, dir);
    return readFileSync(join(dir, 'manifest.json'), 'utf8');
  });
  expect(early).toBe(plain);
});

test.each([
  ['192.0.2.1', false],
  ['2001:db8::1', true],
])('joined captures from %s are as one capture of all their messages (by time: %s)', (host, isByTime) => {
  const [near, far] = [40000, 41000].map((port) => ({ host, port }));
  const overTcp = (each: TraceEntry): TraceEntry => {
    const [source, destination] = each.from === 'server' ? [far!, near!] : [near!, far!];
    return { ...each, transport: 'tcp', source, destination };
  };
  const long = entry('alice', 'server', Buffer.alloc(70_001, 'x'), { time: START + 5 });
  const parts = [
    { name: 'a', messages: callTrace().map((each) => ({ entry: overTcp(each), comment: 'fault' })) },
    { name: 'b', messages: [long, overTcp(long), ...callTrace()].map((each) => ({ entry: each, comment: undefined })) },
  ];
  const all = parts.flatMap(({ name, messages }) =>
    messages.map(({ entry, comment }) => ({ entry, comment: comment ? `${name}: ${comment}` : name })),
  );
  if (isByTime) all.sort((a, b) => a.entry.time - b.entry.time);
  const file = join(scratchFolder(), 'run.pcapng');
  const captures = parts.map(({ name, messages }) => ({ name, capture: pcapngOf(name, messages) }));
  writeJoinedPcapng(file, 'run', captures, isByTime);
  expect(readFileSync(file).equals(pcapngOf('run', all))).toBe(true);
  // The long message takes three segments.
  expect([...framesIn([readFileSync(file)])]).toHaveLength(all.length + 2);
});
