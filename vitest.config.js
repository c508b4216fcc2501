import { defineConfig } from 'vitest/config';

// Generous, because a limit is there to catch a hang and not to judge speed.
const LIMITS = { testTimeout: 120_000, hookTimeout: 300_000, expect: { poll: { timeout: 60_000 } } };

/** Tests are filed as src/ is, and the end of a file's name says what it needs. These all run dist/, so it is built first. */
const tier = (name, ending, options) => ({
  test: {
    name,
    include: [`test/**/*.${ending}.test.js`],
    globalSetup: 'test/support/build.js',
    ...LIMITS,
    ...options,
  },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['**/*.{slow,cli,browser,package}.test.js'],
          restoreMocks: true,
          unstubGlobals: true,
          ...LIMITS,
        },
      },
      tier('slow', 'slow', { restoreMocks: true }),
      tier('runner', 'cli'),
      tier('browser', 'browser'),
      tier('package', 'package'),
    ],
  },
});
