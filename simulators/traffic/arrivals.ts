import type { Random } from '../../protocol/net/random.js';

export const ACTIVITIES = [
  'authorisation',
  'affiliation',
  'prearranged-call',
  'chat-call',
  'private-call',
  'emergency-call',
  'late-entry',
  'floor-request',
  'alert',
  'alias-change',
] as const;
export type Activity = (typeof ACTIVITIES)[number];

/** Those that make a call, or may have to. */
export const CALLS: readonly Activity[] = [
  'prearranged-call',
  'chat-call',
  'private-call',
  'emergency-call',
  'late-entry',
  'floor-request',
];

/** Weights. */
export type Mix = Partial<Record<Activity, number>>;

export interface LoadStage {
  /** Milliseconds. */
  duration: number;
  /** Arrivals a second, at its start and at its end. */
  from: number;
  rate: number;
  mix: Mix;
}

/** Milliseconds: evenly spread between two values, or exponential about a mean. */
export type Span = { least: number; most: number; mean?: undefined } | { mean: number; most: number };

export function draw(span: Span, random: Random): number {
  if (span.mean !== undefined) return Math.min(span.most, -span.mean * Math.log(1 - random.fraction()));
  return span.least + (span.most - span.least) * random.fraction();
}

export const meanOf = (span: Span): number => (span.mean === undefined ? (span.least + span.most) / 2 : span.mean);

/** When each activity of a whole run is due. Nothing that the server does changes it. */
export class Arrivals {
  /** Milliseconds from the start, or Infinity after the last. */
  time = 0;
  activity: Activity = 'authorisation';
  private stage = -1;
  private stageStart = 0;
  /** How many arrivals the stage's rate has come to at `time`. */
  private progress: number;
  private choices: { activity: Activity; share: number; credit: number }[] = [];

  constructor(
    private readonly stages: readonly LoadStage[],
    private readonly isPoisson: boolean,
    private readonly random: Random,
  ) {
    this.progress = isPoisson ? 0 : -0.5;
    this.enterNextStage();
    this.advance();
  }

  advance(): void {
    this.progress += this.isPoisson ? -Math.log(1 - this.random.fraction()) : 1;
    for (let stage = this.stages[this.stage]; stage; stage = this.enterNextStage()) {
      const { from, rate, duration } = stage;
      const total = ((from + rate) * duration) / 2000;
      if (this.progress < total) {
        // The time at which the integral of the rate reaches the progress.
        const root = Math.sqrt(from * from + (2000 * (rate - from) * this.progress) / duration);
        this.time = this.stageStart + (this.progress > 0 ? (2000 * this.progress) / (from + root) : 0);
        return this.choose();
      }
      this.progress -= total;
      this.stageStart += duration;
    }
    this.time = Infinity;
  }

  private enterNextStage(): LoadStage | undefined {
    const stage = this.stages[++this.stage];
    const weights = ACTIVITIES.map((activity) => [activity, stage?.mix[activity] ?? 0] as const);
    const sum = weights.reduce((all, [, weight]) => all + weight, 0);
    this.choices = weights.flatMap(([activity, weight]) =>
      weight > 0 ? { activity, share: weight / sum, credit: 0 } : [],
    );
    return stage;
  }

  /** By chance, or for constant arrivals whichever is furthest behind its share. */
  private choose(): void {
    let left = this.isPoisson ? this.random.fraction() : 0;
    let chosen = this.choices[0];
    for (const choice of this.choices) {
      choice.credit += choice.share;
      if (this.isPoisson ? left >= 0 : choice.credit > (chosen?.credit ?? 0)) chosen = choice;
      left -= choice.share;
    }
    if (!chosen) return;
    chosen.credit--;
    this.activity = chosen.activity;
  }
}
