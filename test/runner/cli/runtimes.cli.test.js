import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { GATE, project, QUICK, SIMULATED } from '../../support/projects.js';

const FILES = {
  'lib.mjs': 'export const cost = 1;',
  'a.bench.mjs': `import { cost } from './lib.mjs'; ${SIMULATED} const slow = process.title === 'a b';
    suite('s', { clock }, () => { bench('steady', () => work(2 * cost)); bench('moves', () => work(slow ? 3 : 1)); });`,
};
const SLOW = 'node --title="a b"';
const BOTH = ['--runtime', 'node', '--runtime', SLOW];

it('gives each bench its ratio to the first runtime, and ranks the rivals on each', async () => {
  const { suites, runtimes } = await project(FILES).report([...BOTH, '--runs', '3']);
  expect(runtimes).toMatchObject(['node', SLOW].map((runtime) => ({ runtime, engine: 'Node' })));
  expect(
    suites[0].rows.map(({ name, params, verdict, runtimeChange }) => [
      name,
      params,
      verdict,
      runtimeChange?.verdict,
    ]),
  ).toEqual([
    ['steady', { runtime: 'node' }, 'slower', undefined],
    ['moves', { runtime: 'node' }, 'fastest', undefined],
    ['steady', { runtime: SLOW }, 'fastest', 'same'],
    ['moves', { runtime: SLOW }, 'slower', 'slower'],
  ]);
  expect(suites[0].rows[3].runtimeChange).toMatchObject({
    ratio: expect.closeTo(3),
    margin: expect.closeTo(0, 1),
  });
});

it.each([
  ['text', /moves +node --title="a b" +3 ms +3\.00× +2\.9\d× to 3\.0\d× +slower.*On node: moves is fastest/s],
  ['csv', /^params\.runtime,name,.*,runs,runtimeRatio,runtimeMargin,runtimeVerdict\r\n.*,slower\r\n$/s],
  ['html', /<table>.*3\.00/s],
])('shows them in one %s table', async (reporter, pattern) => {
  expect((await fakeProject(FILES).run([...BOTH, '--runs', '3', '-R', reporter])).stdout).toMatch(pattern);
});

it('gates each runtime against the base', async () => {
  const made = fakeProject(FILES)
    .commit()
    .write({ 'lib.mjs': "export const cost = process.title === 'a b' ? 2 : 1;" });
  const { code, suites } = await made.report([...BOTH, ...GATE, '--runs', '3', '-g', 'steady']);
  expect([code, suites[0].changes.map(({ params, verdict }) => [params.runtime, verdict])]).toEqual([
    1,
    [
      ['node', 'same'],
      [SLOW, 'slower'],
    ],
  ]);
});

it("takes one runtime from a config's own folder, and adds no params for it", async () => {
  const made = project({ ...FILES, 'conf/timer.json': '{"runtime": "./my bin/engine"}' });
  mkdirSync(join(made.folder, 'conf/my bin'));
  symlinkSync(process.execPath, join(made.folder, 'conf/my bin/engine'));
  const { suites, runtimes } = await made.report(['-c', 'conf/timer.json', 'a.bench.mjs', ...QUICK]);
  expect([runtimes, suites[0].rows.map(({ params, error }) => params ?? error)]).toEqual([
    undefined,
    [undefined, undefined],
  ]);
});

it.each([
  [['--runtime', 'no-such-engine'], 1, /no-such-engine was not found on PATH/],
  [['--runtime', './none'], 1, /\.\/none does not exist/],
  [['--runtime', 'node --no-such-flag'], 1, /bad option.*--runtime node --no-such-flag did not start/s],
  [['--runtime', './lib.mjs'], 1, /did not start/],
  [['--runtime', 'node'], 2, /twice/],
  [['--browser', 'firefox'], 2, /--runtime firefox/],
])('refuses %j beside a good one, before any timing', async (flags, code, message) => {
  const result = await project(FILES).run(['--runtime', 'node', ...flags]);
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toContain('Timing');
});
