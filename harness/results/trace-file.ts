import { gunzipSync, gzipSync } from 'node:zlib';
import { parseJson } from './files.js';
import type { TraceEntry } from './model.js';
import { traceIndexSchema } from './schema.js';
import { UsageError } from './usage-error.js';

const MAX_TRACE_SIZE = 1024 * 1024 * 1024;

/** The HTML report embeds the same bytes as the trace's file, and compressing is most of the cost of either. */
const packed = new WeakMap<readonly TraceEntry[], { count: number; bytes: Buffer }>();

/** Gzip of one line of JSON that lists the entries, with `bytes` and `clear` as counts, followed by the messages themselves. */
export function packTrace(trace: readonly TraceEntry[]): Buffer {
  const known = packed.get(trace);
  if (known?.count === trace.length) return known.bytes;
  // Naming the keys is several times faster than spreading them.
  const index = JSON.stringify(
    trace.map(
      ({
        time,
        protocol,
        transport,
        from,
        to,
        source,
        destination,
        phase,
        bytes,
        clear,
      }): Record<keyof TraceEntry, unknown> => ({
        time,
        protocol,
        transport,
        from,
        to,
        source,
        destination,
        phase,
        bytes: bytes.length,
        clear: clear?.length,
      }),
    ),
  );
  const bytes = gzipSync(
    Buffer.concat([
      Buffer.from(`${index}\n`),
      ...trace.flatMap(({ bytes, clear }) => (clear ? [bytes, clear] : bytes)),
    ]),
    {
      level: 1,
    },
  );
  packed.set(trace, { count: trace.length, bytes });
  return bytes;
}

export function unpackTrace(file: Buffer, path: string): TraceEntry[] {
  let data: Buffer;
  try {
    data = gunzipSync(file, { maxOutputLength: MAX_TRACE_SIZE });
  } catch (error) {
    throw new UsageError(`${path} is not a trace: ${error instanceof Error ? error.message : String(error)}`);
  }
  let end = data.indexOf('\n') + 1;
  const trace = parseJson(data.subarray(0, end), traceIndexSchema, path, 'a trace').map(({ clear, ...entry }) => ({
    ...entry,
    bytes: data.subarray(end, (end += entry.bytes)),
    ...(clear !== undefined && { clear: data.subarray(end, (end += clear)) }),
  }));
  if (end !== data.length) throw new UsageError(`${path} is not a trace: its messages do not have the listed lengths`);
  packed.set(trace, { count: trace.length, bytes: file });
  return trace;
}
