import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Several files run servers in real time, and others take every core.
    fileParallelism: false,
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/interop/**'], testTimeout: 300_000 } },
      {
        test: {
          name: 'interop',
          include: ['test/interop/**/*.test.ts'],
          testTimeout: 600_000,
          globalSetup: 'test/interop/setup.ts',
        },
      },
    ],
  },
});
