import { Histogram } from './histogram.js';

export const MEASURES = [
  'call-setup',
  'emergency-setup',
  'member-entry',
  'floor-access',
  'end-to-end-access',
  'late-entry',
  'rtp-transit',
  'floor-release',
  'call-release',
  'emergency-cancellation',
  'authorisation',
  'affiliation',
  'de-affiliation',
  'alias-change',
  'alert',
  'alert-delivery',
  'alert-cancellation',
] as const;
export type Measure = (typeof MEASURES)[number];

export const TIME_OUT = 'time-out';
/** Causes of failure that are not the server's. */
export const NO_IDLE_USERS = 'no idle users';
export const NOT_SENT = 'not sent in time';
export const NO_PORTS = 'no media ports';

/** Operations of one kind in some stretch of time. */
export interface Reading {
  begun: number;
  /** By cause. */
  failures: Record<string, number>;
  /** The successes: a time in microseconds, then how many took it, and so on. */
  times: number[];
}

/** What one worker has measured in one second. */
export interface Slice {
  second: number;
  readings: Record<string, Reading>;
  counts: Record<string, number>;
  /** Those in progress at its end. */
  calls: number;
}

/** Each operation begins, and then succeeds or fails once. What does neither is found by subtraction. */
export class Meter {
  private begun = 0;
  private failures: Record<string, number> = {};
  private readonly histogram = new Histogram();

  begin(count = 1): void {
    this.begun += count;
  }

  succeed(milliseconds: number): void {
    this.histogram.record(Math.max(0, Math.round(milliseconds * 1000)));
  }

  fail(cause: string, count = 1): void {
    if (count > 0) this.failures[cause] = (this.failures[cause] ?? 0) + count;
  }

  /** Ends one either way. */
  settle(cause: string | undefined, milliseconds: number): void {
    if (cause === undefined) this.succeed(milliseconds);
    else this.fail(cause);
  }

  /** All since the last reading. */
  read(): Reading | undefined {
    const { begun, failures, histogram } = this;
    const { times } = histogram;
    histogram.clear();
    this.begun = 0;
    this.failures = {};
    return begun + times.length + Object.keys(failures).length > 0 ? { begun, failures, times } : undefined;
  }
}

export class Meters {
  readonly of = Object.fromEntries(MEASURES.map((name) => [name, new Meter()])) as Record<Measure, Meter>;
  /** How late each arrival was sent. */
  readonly lag = new Meter();
  sent = 0;
  received = 0;
  private readonly counts = new Map<string, number>();
  private readonly statuses = new Map<string, Map<number, number>>();

  /** The name is a kind, then perhaps a slash and what sets it apart within the kind. */
  count(name: string, count = 1): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + count);
  }

  countStatus(method: string, status: number): void {
    let statuses = this.statuses.get(method);
    if (!statuses) this.statuses.set(method, (statuses = new Map<number, number>()));
    statuses.set(status, (statuses.get(status) ?? 0) + 1);
  }

  read(second: number, calls: number): Slice {
    for (const [method, statuses] of this.statuses)
      for (const [status, count] of statuses) this.count(`responses/${method} ${status}`, count);
    this.count('sip/sent', this.sent);
    this.count('sip/received', this.received);
    const counts = Object.fromEntries(this.counts);
    this.sent = this.received = 0;
    this.counts.clear();
    this.statuses.clear();
    const readings: Slice['readings'] = {};
    for (const [name, meter] of Object.entries({ ...this.of, 'generator-lag': this.lag })) {
      const reading = meter.read();
      if (reading) readings[name] = reading;
    }
    return { second, readings, counts, calls };
  }
}
