/** The order of a specification's contents: 6.3.9 before 6.3.10, and 9 before 9A before 10. */
export const compareClauses = new Intl.Collator('en', { numeric: true }).compare;
