/**
 * The text in a form to keep for long. A string that is cut from a message, or joined from such, keeps all of the
 * message in memory. The name of a property does not, and is shared with every equal one.
 */
export function detached(text: string): string {
  return text.length < SHORTEST_REFERENCE ? text : interned(text);
}

/** V8 makes a shorter string by copying. */
const SHORTEST_REFERENCE = 13;

/** The one copy of a text that V8 has for names, which it compares with another such by address alone. */
export function interned(text: string): string {
  const names = Object.create(null) as Record<string, true>;
  names[text] = true;
  for (const name in names) return name;
  return text;
}
