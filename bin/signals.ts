/** Aborted by Ctrl-C or SIGTERM. A second one ends the process at once, with `status`. */
export function interruption(status: number, onFirst?: () => void): AbortSignal {
  const controller = new AbortController();
  let first = 0;
  const interrupt = (): void => {
    // npm passes on to its script the signal that the terminal has already sent to both.
    if (controller.signal.aborted) return performance.now() - first > 300 ? process.exit(status) : undefined;
    first = performance.now();
    onFirst?.();
    controller.abort();
  };
  // Windows has no SIGTERM: there a program is asked to end with Ctrl-Break.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.on(signal, interrupt);
  return controller.signal;
}
