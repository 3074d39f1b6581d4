import { lstatSync, readFileSync } from 'node:fs';
import { replaceFile } from './files.js';

/**
 * Leaves a file alone that already has the content. A second run in memory gives thousands of such files, and a file
 * system can take a millisecond to replace each.
 */
export function updateFile(path: string, content: Uint8Array): void {
  const old = lstatSync(path, { throwIfNoEntry: false });
  const isAlike = old?.isFile() && old.nlink === 1 && old.size === content.length;
  if (!isAlike || !readFileSync(path).equals(content)) replaceFile(path, content);
}
