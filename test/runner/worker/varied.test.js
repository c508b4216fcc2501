import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { SIMULATED } from '../../support/projects.js';

const ONCE = ['--runs', '1', '--duration', '30'];
const suiteOf = (name, options, body = 'work(1)') =>
  `suite('${name}', { clock, ${options} }, () => bench('a', (x) => { ${body}; return x }));`;

it('varies the suites that have arguments, unless they have inputs or decline', async () => {
  const suites = [
    suiteOf('plain', "args: 'some text'"),
    suiteOf('listed', 'inputs: [1, 2]'),
    suiteOf('declines', "args: 'some text', vary: false"),
    suiteOf('asks', "args: 'some text', vary: true"),
    "suite('bare', { clock }, () => bench('a', () => work(1)));",
  ];
  const folder = fakeProject({ 'a.bench.js': SIMULATED + suites.join('\n') });
  const lookAlikes = async (flags) =>
    (await folder.report([...ONCE, ...flags])).suites.map(({ rows: [row] }) => row.error ?? row.lookAlike);
  const text = expect.stringMatching(/^\("\w{4} \w{4}"\)$/);
  expect(await lookAlikes([])).toEqual([undefined, undefined, undefined, text, undefined]);
  expect(await lookAlikes(['--vary'])).toEqual([text, undefined, undefined, text, null]);
});

it('shows an example for expressions, and for functions that return nothing', async () => {
  const { stdout } = await fakeProject({}).run([
    ...ONCE,
    '--vary',
    '--setup',
    'const n = 123456',
    '-e',
    'void String(n)',
  ]);
  expect(stdout).toMatch(/look-alike, such as \(\d+\)/);
});

it('varies what the set-up declares, whatever its strings hold', async () => {
  const { suites } = await fakeProject({}).report([
    ...ONCE,
    '--vary',
    '--setup',
    "const id = 'id=7; a=b'",
    '-e',
    'id.length',
  ]);
  expect(suites[0].rows[0].lookAlike).toEqual(expect.any(String));
});

it('notices a revision whose result changed for one of the inputs', async () => {
  const folder = fakeProject({
    'lib.js': 'export const twice = (x) => x * 2',
    'a.bench.js': `import { twice } from './lib.js'; ${SIMULATED} ${suiteOf('s', 'inputs: [1, 2, -3]', 'work(1); x = twice(x)')}`,
  }).commit();
  folder.write({ 'lib.js': 'export const twice = (x) => Math.abs(x) * 2' });
  expect((await folder.run([...ONCE, '--against', 'HEAD'])).stdout).toContain('return different results');
});
