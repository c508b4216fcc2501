// A note's advice must be something that can be typed in that kind of file.
import { expect, it } from 'vitest';
import { project, QUICK } from '../../support/projects.js';

const LIST = 'const list = Array.from({ length: 200 }, (_, i) => (i * 7) % 200);';
const SORT = 'list.sort((a, b) => a - b)';

it.each([
  ['our own file', `${LIST} bench('a', () => ${SORT});`, [], /Give the suite {args/],
  [
    "another tool's file",
    `import { bench, run } from 'mitata'; ${LIST} bench('a', () => ${SORT}); await run();`,
    [],
    /^[^{]*its own copy of the data[^{]*$/,
  ],
  [
    'an expression',
    '',
    ['--setup', `globalThis.${LIST.slice(6)}`, '-e', SORT],
    /^[^{]*const in --setup[^{]*$/,
  ],
])('fits %s', async (_, source, flags, advice) => {
  const { suites } = await project(source ? { 'a.bench.mjs': source } : {}).report([...QUICK, ...flags]);
  expect(suites[0].rows[0].notes).toContainEqual({
    code: 'shared-state',
    bias: 'either',
    message: expect.stringMatching(advice),
  });
});
