/** The length up to a whole number of 32-bit words. */
export function padded(length: number): number {
  return (length + 3) & ~3;
}
