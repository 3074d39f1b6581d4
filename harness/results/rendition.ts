import type { ScenarioResult, TraceEntry } from './model.js';
import { unpackOwnTrace } from './trace-file.js';

export interface RenderedFile {
  /** It has its ArrayBuffer to itself, so a thread can hand it over. */
  bytes: Uint8Array<ArrayBuffer>;
  sha256: string;
}

/** What the reports need of a scenario's messages. It is plain data, so the thread that ran the scenario can make it. */
export interface Rendition {
  /** How many messages there are. */
  count: number;
  trace: RenderedFile;
  capture: RenderedFile;
  /** As a ladder shows them. */
  parties: string[];
  /** A line for each message. */
  labels: string;
  /** Each media packet as text, by its index. */
  decoded: Record<number, string>;
}

/** Only for a scenario that has messages. */
export type Render = (result: ScenarioResult, trace: readonly TraceEntry[]) => Rendition;

/**
 * Traces that are kept as renditions, and unpacked when they are asked for. Few are, and the entries of a whole run
 * would be most of what the garbage collector has to trace.
 */
export class RenderedTraces extends Map<string, TraceEntry[]> {
  readonly #renditions = new Map<string, Rendition>();
  readonly #packed = new Map<string, Uint8Array>();

  add(key: string, rendition: Rendition): void {
    super.set(key, []);
    this.#renditions.set(key, rendition);
    this.#packed.set(key, rendition.trace.bytes);
  }

  renditionOf(key: string): Rendition | undefined {
    return this.#renditions.get(key);
  }

  override get(key: string): TraceEntry[] | undefined {
    const packed = this.#packed.get(key);
    if (this.#packed.delete(key) && packed && this.has(key)) super.set(key, unpackOwnTrace(packed));
    return super.get(key);
  }

  override set(key: string, trace: TraceEntry[]): this {
    this.#renditions.delete(key);
    this.#packed.delete(key);
    return super.set(key, trace);
  }

  override *entries(): MapIterator<[string, TraceEntry[]]> {
    for (const key of this.keys()) yield [key, this.get(key) ?? []];
  }

  override *values(): MapIterator<TraceEntry[]> {
    for (const [, trace] of this.entries()) yield trace;
  }

  override [Symbol.iterator](): MapIterator<[string, TraceEntry[]]> {
    return this.entries();
  }

  override forEach(visit: (trace: TraceEntry[], key: string, all: this) => void, self?: unknown): void {
    for (const [key, trace] of this.entries()) visit.call(self, trace, key, this);
  }
}

/** That of a trace, if the run has made it. */
export function renditionIn(traces: Map<string, TraceEntry[]>, key: string): Rendition | undefined {
  return traces instanceof RenderedTraces ? traces.renditionOf(key) : undefined;
}
