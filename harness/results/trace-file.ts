import { gunzipSync, gzipSync } from 'node:zlib';
import type { z } from 'zod';
import { messageOf } from '../verdict.js';
import { parseJson } from './files.js';
import type { TraceEntry } from './model.js';
import { traceIndexSchema } from './schema.js';
import { UsageError } from './usage-error.js';

const MAX_TRACE_SIZE = 1024 * 1024 * 1024;

/** The HTML report embeds the same bytes as the trace's file, and compressing is most of the cost of either. */
const packed = new WeakMap<readonly TraceEntry[], { count: number; bytes: Buffer }>();

/** The gzip of `joinTrace`. */
export function packTrace(trace: readonly TraceEntry[]): Buffer {
  const known = packed.get(trace);
  if (known?.count === trace.length) return known.bytes;
  const bytes = gzipSync(joinTrace(trace), { level: 1 });
  packed.set(trace, { count: trace.length, bytes });
  return bytes;
}

/** One line of JSON that lists the entries, with `bytes` and `clear` as counts, followed by the messages themselves. */
export function joinTrace(trace: readonly TraceEntry[]): Buffer {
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
  const pieces: Buffer[] = [Buffer.from(`${index}\n`)];
  for (const { bytes, clear } of trace) {
    pieces.push(bytes);
    if (clear) pieces.push(clear);
  }
  return Buffer.concat(pieces);
}

type Index = z.infer<typeof traceIndexSchema>;

/** Undoes `joinTrace`. The messages are views of `data`. */
export function splitTrace(
  data: Buffer,
  readIndex = (line: Buffer) => JSON.parse(line.toString()) as Index,
): TraceEntry[] {
  let end = data.indexOf('\n') + 1;
  const next = (length: number): Buffer => data.subarray(end, (end += length));
  const trace = readIndex(data.subarray(0, end)).map((listed) => {
    const entry = listed as unknown as TraceEntry;
    entry.bytes = next(listed.bytes);
    if (listed.clear !== undefined) entry.clear = next(listed.clear);
    return entry;
  });
  if (end !== data.length) throw new RangeError('its messages do not have the listed lengths');
  return trace;
}

/** For what `packTrace` has made in this process, which needs no checks. */
export function unpackOwnTrace(packed: Uint8Array): TraceEntry[] {
  return splitTrace(gunzipSync(packed));
}

export function unpackTrace(file: Buffer, path: string): TraceEntry[] {
  try {
    const data = gunzipSync(file, { maxOutputLength: MAX_TRACE_SIZE });
    const trace = splitTrace(data, (line) => parseJson(line, traceIndexSchema, path, 'a trace'));
    packed.set(trace, { count: trace.length, bytes: file });
    return trace;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${path} is not a trace: ${messageOf(error)}`);
  }
}
