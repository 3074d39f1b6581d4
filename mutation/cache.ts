import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../harness/package-info.js';

/** Small files, each written at once, so that several runs can share it. */
export class Cache<T> {
  private readonly folder: string;

  constructor(name: string) {
    this.folder = join(PACKAGE_ROOT, 'node_modules', '.cache', 'mutation', name);
    mkdirSync(this.folder, { recursive: true });
  }

  get(key: string): T | undefined {
    try {
      return JSON.parse(readFileSync(this.fileOf(key), 'utf8')) as T;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: T): void {
    const [file, draft] = [this.fileOf(key), join(this.folder, `${process.pid}.draft`)];
    writeFileSync(draft, JSON.stringify(value));
    renameSync(draft, file);
  }

  private fileOf(key: string): string {
    return join(this.folder, `${createHash('sha256').update(key).digest('hex').slice(0, 24)}.json`);
  }
}
