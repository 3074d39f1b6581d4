/** Bad usage or input. The CLI prints the message, which is one line, and exits 2. */
export class UsageError extends Error {}
