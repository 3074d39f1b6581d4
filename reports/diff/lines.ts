export interface DiffLine {
  sign: ' ' | '-' | '+';
  text: string;
}

/** Beyond this many pairs of lines, what lies between the common start and end is simply replaced. */
const MOST_PAIRS = 4_000_000;

/** By the longest common subsequence. Indentation is not compared. */
export function diffLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const [a, b] = [before.map((line) => line.trim()), after.map((line) => line.trim())];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [rows, columns] = [a.length - start - end, b.length - start - end];
  const lengths = new Uint32Array(rows * columns > MOST_PAIRS ? 0 : rows * columns);
  const at = (row: number, column: number): number => (column < columns && lengths[row * columns + column]) || 0;
  const isSame = (row: number, column: number): boolean => a[start + row] === b[start + column];
  for (let cell = lengths.length - 1; cell >= 0; cell--) {
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    lengths[cell] = isSame(row, column)
      ? at(row + 1, column + 1) + 1
      : Math.max(at(row + 1, column), at(row, column + 1));
  }

  const common = (text: string): DiffLine => ({ sign: ' ', text });
  const lines = after.slice(0, start).map(common);
  for (let [row, column] = [0, 0]; row < rows || column < columns;) {
    if (row < rows && column < columns && isSame(row, column)) {
      lines.push(common(after[start + column++] ?? ''));
      row++;
    } else if (row < rows && (column === columns || at(row + 1, column) >= at(row, column + 1)))
      lines.push({ sign: '-', text: before[start + row++] ?? '' });
    else lines.push({ sign: '+', text: after[start + column++] ?? '' });
  }
  return [...lines, ...after.slice(after.length - end).map(common)];
}
