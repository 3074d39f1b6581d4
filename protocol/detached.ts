/** A copy to keep for long. A string that is cut from a message, or joined from such, keeps all of it in memory. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
