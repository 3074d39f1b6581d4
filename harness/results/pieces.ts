import { replaceInPieces } from './files.js';

const WRITE_SIZE = 256 * 1024;

/** For a text of many megabytes, which would be copied several times if it were joined and then encoded. */
export function replaceWithPieces(path: string, pieces: readonly string[]): void {
  replaceInPieces(path, (write) => {
    let waiting = '';
    for (const piece of pieces) {
      waiting += piece;
      if (waiting.length < WRITE_SIZE) continue;
      write(Buffer.from(waiting));
      waiting = '';
    }
    write(Buffer.from(waiting));
  });
}
