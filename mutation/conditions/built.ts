/** A module of dist/, since only there does the loader put the instrumented server in place. */
export function built<Module>(path: string): Promise<Module> {
  return import(new URL(`../../dist/${path}`, import.meta.url).href);
}
