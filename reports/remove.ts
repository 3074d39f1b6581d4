import { lstatSync, readdirSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { recordedIn, removeFile } from '../harness/results/files.js';
import { MANIFEST_FILE } from './manifest.js';

const WITHIN = /^((traces|captures)\/)?[\w@+-][\w@+.-]*$/;

const isFolder = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** Removes a run's results and reports, and its folders unless the user has put something in them. */
export function removeReports(dir: string): void {
  if (!isFolder(dir)) return;
  const files = [...recordedIn(join(dir, MANIFEST_FILE), 'file'), MANIFEST_FILE].filter((file) => WITHIN.test(file));
  for (const path of files.map((file) => join(dir, file))) if (isFolder(dirname(path))) removeFile(path);
  for (const folder of [join(dir, 'traces'), join(dir, 'captures'), dir])
    if (isFolder(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
