import { defineConfig } from 'vitest/config';

const project = (name, options) => ({ test: { name, include: [`test/${name}/*.test.js`], ...options } });
// Generous, because a limit is there to catch a hang and not to judge speed.
const LIMITS = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      project('unit', { ...LIMITS, restoreMocks: true, unstubGlobals: true }),
      project('slow', { ...LIMITS, restoreMocks: true }),
      // These run on the real clock, where a spell of noise can spoil one try.
      project('browser', { ...LIMITS, fileParallelism: false, retry: 2 }),
      project('runner', LIMITS),
      project('package', LIMITS),
    ],
  },
});
