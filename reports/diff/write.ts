import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile, withFiles } from '../../harness/results/files.js';
import type { Comparison } from './model.js';
import { comparisonPage } from './page.js';

export const COMPARISON_PAGE = 'report.html';

export function writeComparison(comparison: Comparison, dir: string): void {
  withFiles(`cannot write the report to ${dir}`, () => {
    mkdirSync(dir, { recursive: true });
    replaceFile(join(dir, COMPARISON_PAGE), comparisonPage(comparison));
  });
}
