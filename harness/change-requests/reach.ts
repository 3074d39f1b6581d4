import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { BUILT_IN_CHANGE_REQUESTS } from '../package-info.js';
import { readInput } from '../results/files.js';
import { resultKey, type ScenarioResult } from '../results/model.js';

export const REACH_FILE = join(BUILT_IN_CHANGE_REQUESTS, 'reach.json.gz');

interface Stored {
  /** The procedures that the server had. */
  procedures: string[];
  points: string[];
  /** By `resultKey`, indexes into `points`. */
  results: Record<string, number[]>;
}

/** Which points of the unchanged reference server each scenario comes to, as one whole run has shown. */
export class Reach {
  private static shipped?: Reach;
  readonly points: ReadonlySet<string>;

  private constructor(private readonly stored: Stored) {
    this.points = new Set(stored.points);
  }

  /** The index that comes with the package. */
  static load(): Reach {
    return (Reach.shipped ??= new Reach(JSON.parse(gunzipSync(readInput(REACH_FILE)).toString()) as Stored));
  }

  static of(scenarios: readonly ScenarioResult[], procedures: Iterable<string>): Reach {
    const points = [...new Set(scenarios.flatMap(({ reached = [] }) => reached))].sort();
    const indexes = new Map(points.map((point, index) => [point, index]));
    const results = scenarios.map((result) => [
      resultKey(result),
      (result.reached ?? []).map((point) => indexes.get(point)),
    ]);
    return new Reach({
      procedures: [...procedures].sort(),
      points,
      results: Object.fromEntries(results) as Stored['results'],
    });
  }

  toBuffer(): Buffer {
    return gzipSync(JSON.stringify(this.stored), { level: 9 });
  }

  /** Undefined for a scenario that is newer than the index. */
  pointsOf(key: string): string[] | undefined {
    return this.stored.results[key]?.map((index) => this.stored.points[index] ?? '');
  }

  knows(procedure: string): boolean {
    return this.stored.procedures.includes(procedure);
  }

  /** What a run on the unchanged server came to, and the index does not have. */
  missing(result: ScenarioResult): string[] {
    const known = this.pointsOf(resultKey(result)) ?? [];
    return (result.reached ?? []).filter((point) => !known.includes(point));
  }
}
