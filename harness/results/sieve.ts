const GRAM = 4;

/**
 * Tells of most texts that they hold none of some words, without reading all of them. A word that is there covers one
 * of the places that are probed, since those are no further apart than the shortest word allows.
 */
export class Sieve {
  private readonly grams = new Uint8Array(2 ** 16);
  private readonly stride: number;

  constructor(words: string[]) {
    this.stride = Math.min(...words.map(({ length }) => length)) - GRAM + 1;
    for (const word of words) for (let at = 0; at + GRAM <= word.length; at++) this.grams[hashAt(word, at)] = 1;
  }

  mayHold(text: string): boolean {
    if (this.stride < 1) return true;
    for (let at = 0; at + GRAM <= text.length; at += this.stride) if (this.grams[hashAt(text, at)]) return true;
    return false;
  }
}

function hashAt(text: string, at: number): number {
  let hash = 0;
  for (let index = at; index < at + GRAM; index++) hash = (hash << 8) ^ text.charCodeAt(index);
  return Math.imul(hash, 0x9e3779b1) >>> 16;
}
