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
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
