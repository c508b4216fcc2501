import { defineConfig } from 'vitest/config';
import { TEST_LIMIT_MS, WAIT_LIMIT_MS } from './test/support/limits.js';

const LIMITS = {
  testTimeout: TEST_LIMIT_MS,
  hookTimeout: TEST_LIMIT_MS,
  expect: { poll: { timeout: WAIT_LIMIT_MS } },
};

/** For the tiers that import src/ and time on a simulated clock. */
const IN_PROCESS = { restoreMocks: true, setupFiles: 'test/support/no-debugger.js' };

/** These tiers start thousands of processes and need no network. Extra certificates treble the time that Node 20 takes to start. */
const OFFLINE = { env: { NODE_EXTRA_CA_CERTS: '' } };

/** Tests are filed as src/ is, and the end of a file's name says what it needs. These all run dist/, so it is built first. */
const tier = (name, ending, options) => ({
  test: {
    name,
    include: [`test/**/*.${ending}.test.js`],
    globalSetup: 'test/support/build.js',
    tags: [
      {
        name: 'versions',
        description: 'It differs between versions of Node, so CI also runs it on the newest.',
      },
    ],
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
          exclude: ['**/*.{slow,cli,browser,package}.test.js', '**/node_modules/**'],
          unstubGlobals: true,
          ...IN_PROCESS,
          ...LIMITS,
        },
      },
      tier('slow', 'slow', { ...IN_PROCESS, ...OFFLINE }),
      tier('runner', 'cli', OFFLINE),
      tier('browser', 'browser', OFFLINE),
      tier('package', 'package'),
    ],
  },
});
