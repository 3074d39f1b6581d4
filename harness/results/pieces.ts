import { replaceInPieces } from './files.js';

const WRITE_SIZE = 256 * 1024;

/** Text, or its UTF-8. */
export type Piece = string | Uint8Array;

/** For a text of many megabytes, which would be copied several times if it were joined and then encoded. */
export function replaceWithPieces(path: string, pieces: readonly Piece[]): void {
  replaceInPieces(path, (write) => {
    let waiting = '';
    for (const piece of pieces) {
      if (typeof piece === 'string' && (waiting += piece).length < WRITE_SIZE) continue;
      if (waiting !== '') write(Buffer.from(waiting));
      waiting = '';
      if (typeof piece !== 'string') write(piece);
    }
    write(Buffer.from(waiting));
  });
}
