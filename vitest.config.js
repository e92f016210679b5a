import { defineConfig } from 'vitest/config';

/** These files replace modules with mocks, so each needs a process of its own. */
const FILES_WITH_MOCKS = [
  'test/terminal/pager.test.ts',
  'test/terminal/running-prompt.test.ts',
  'test/ui/prompt/run-at-prompt.test.ts',
];

export default defineConfig({
  test: {
    // The tests on a terminal spend much of their time waiting, so a third worker pays on two cores.
    maxWorkers: 3,
    setupFiles: 'test/support/seed.ts',
    testTimeout: 60_000,
    hookTimeout: 180_000,
    projects: [
      // Loading the source afresh for each file would take longer than most files' tests do.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: FILES_WITH_MOCKS,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: FILES_WITH_MOCKS } },
    ],
  },
});
