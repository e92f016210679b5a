import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    maxWorkers: 2,
    setupFiles: 'test/support/seed.ts',
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
