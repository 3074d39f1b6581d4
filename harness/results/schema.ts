import { z } from 'zod';
import { type Results, TOPOLOGIES, type TraceEntry, VERDICTS } from './model.js';

// Objects are loose, so that the fields of a later version survive a merge or a rebuild.
const topology = z.enum(TOPOLOGIES);
const index = z.int().min(0);
const texts = z.record(z.string(), z.string());

const check = z.looseObject({
  requirement: z.string(),
  step: z.string().nullable(),
  level: z.enum(['shall', 'should']),
  outcome: z.enum(['pass', 'fail', 'advisory', 'not-observable']),
  expected: z.string(),
  actual: z.string(),
  subject: z.string().optional(),
  message: index.optional(),
  field: z.string().optional(),
  stepIndex: z.int().optional(),
});

const step = z.looseObject({
  text: z.string(),
  table: z.array(z.array(z.string())).optional(),
  status: z.enum(['done', 'failed', 'stopped', 'skipped']),
});

const scenario = z.looseObject({
  id: z.string(),
  clause: z.string(),
  title: z.string(),
  feature: z.string(),
  tags: z.array(z.string()),
  topology,
  verdict: z.enum(VERDICTS),
  reason: z.string().nullable(),
  checks: z.array(check),
  steps: z.array(step),
  location: z.looseObject({ file: z.string(), line: z.number() }),
  duration: z.number(),
  trace: z.string().optional(),
  known: z.string().optional(),
  reached: z.array(z.string()).optional(),
});

const run = z.looseObject({
  tool: z.looseObject({ name: z.string(), version: z.string() }),
  edition: z.string(),
  changeRequests: z.array(z.looseObject({ name: z.string(), title: z.string(), sha256: z.string() })).optional(),
  started: z.string(),
  finished: z.string(),
  seed: z.string(),
  nonce: z.string().optional(),
  target: z.looseObject({
    name: z.string(),
    address: z.string(),
    transport: z.string(),
    attachment: z.string(),
    topologies: z.array(topology),
    provisioning: texts,
    capabilities: z.record(z.string(), z.unknown()),
  }),
  workarounds: texts,
  features: z.array(z.looseObject({ file: z.string(), sha256: z.string() })),
  rerunFlags: z.array(z.string()),
  trouble: z.string().optional(),
  shard: z.looseObject({ index: z.number(), count: z.number() }).optional(),
});

const staleEntry = z.looseObject({ id: z.string(), topology, check: z.string().optional() });

export const resultsSchema: z.ZodType<Results> = z.looseObject({
  formatVersion: z.literal(1),
  run,
  summary: z.record(z.enum(VERDICTS), index),
  scenarios: z.array(scenario),
  baseline: z.looseObject({ file: z.string(), stale: z.array(staleEntry) }).optional(),
});

const address = z.object({ host: z.string(), port: z.int().min(0).max(65535) });

export const traceIndexSchema: z.ZodType<(Omit<TraceEntry, 'bytes' | 'clear'> & { bytes: number; clear?: number })[]> =
  z.array(
    z.looseObject({
      time: z.number().min(0).max(8e12),
      protocol: z.enum(['sip', 'http', 'floor', 'rtp']),
      transport: z.enum(['udp', 'tcp', 'tls']),
      from: z.string(),
      to: z.string(),
      source: address,
      destination: address,
      phase: z.enum(['preamble', 'test', 'postamble']),
      bytes: index,
      clear: index.optional(),
    }),
  );
