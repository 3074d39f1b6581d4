/** The candidate that `name` was most likely meant to be, or undefined if none is close. Case is ignored. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  const tolerance = Math.max(1, Math.floor(typed.length / 3));
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const distance = editDistance(typed, known);
    // A name that lacks only its start or end ("disabled" for "on-network-disabled") is as good as a near miss.
    const isPart = typed.length >= 3 && known.includes(typed);
    if (distance > tolerance && !isPart) continue;
    const score = isPart ? Math.min(distance, 2 + distance / known.length) : distance;
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours, each counting one. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const distances: number[] = [];
  const at = (row: number, column: number) => distances[row * width + column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column < width; column++) {
      if (row === 0 || column === 0) {
        distances.push(row + column);
        continue;
      }
      const substitution = at(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? at(row - 2, column - 2) + 1 : Infinity;
      distances.push(Math.min(at(row - 1, column) + 1, at(row, column - 1) + 1, substitution, swap));
    }
  }
  return at(from.length, to.length);
}
