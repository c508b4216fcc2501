// Neither a first call nor a warm-up stands in for the cost.

import { expect, it } from 'vitest';
import { fakeProject } from '../../support/in-process.js';
import { GATE, SIMULATED } from '../../support/projects.js';
import { codesOf } from '../../support/simulation.js';

const FILE = `import { costOf } from './lib.mjs'; ${SIMULATED} let n = 0; suite('s', { clock }, () => bench('a', () => work(costOf(n++))));`;
const lib = (cost) => ({ 'lib.mjs': `export const costOf = (n) => ${cost};` });
const made = (cost) => fakeProject({ 'a.bench.mjs': FILE, ...lib(cost) });
const gate = (before, after, flags = []) =>
  made(before)
    .commit()
    .write(lib(after))
    .report([...GATE, ...flags]);
const RAMP = 'Math.max(15, 75 - 5 * n)';

it.each([
  ['a lazy set-up', 'n ? 0.116 : 600', 0.116, []],
  ['a lazy set-up, in a short time', 'n ? 0.116 : 600', 0.116, ['--duration', '20']],
  ['a lazy set-up before slow calls', 'n ? 3000 : 9000', 3000, []],
  ['a ramp', RAMP, 15, []],
  ['a long decay', '2 + 40 * 0.98 ** n', 2, []],
])('gives the settled cost after %s', async (_, cost, ms, flags) => {
  const [{ nsPerCall, notes }] = (await made(cost).report(flags)).suites[0].rows;
  expect(Math.abs(nsPerCall / 1e6 / ms - 1)).toBeLessThan(0.1);
  expect(notes.map(({ code }) => code)).not.toContain('warming-up');
});

it.each([
  ['a slower call behind a lazy set-up', 'n ? 0.1 : 600', 'n ? 5 : 600', 1, 'slower'],
  ['a set-up that moved into the first call', '0.1', 'n ? 0.1 : 600', 0, 'same'],
  ['a slow call in every thousand', '(n + 1) % 1000 ? 0.5 : 96', '(n + 1) % 1000 ? 0.5 : 770', 1, 'slower'],
  ['the same, if a thousand take 3 s', '(n + 1) % 1000 ? 3 : 600', '(n + 1) % 1000 ? 3 : 4800', 1, 'slower'],
  ['the same, if it adds twice the threshold', '0.05', '(n + 1) % 1000 ? 0.05 : 5', 1, 'slower'],
  ['no change in rare slow calls', '(n + 1) % 1000 ? 0.5 : 96', '(1 + n) % 1000 ? 0.5 : 96', 0, 'same'],
  ['one slow call in each process', '0.1', 'n === 1000 ? 100 : 0.1', 1, 'slower'],
])('the gate sees %s', async (_, before, after, code, verdict) => {
  const report = await gate(before, after);
  expect([report.code, report.suites[0].changes[0].verdict]).toEqual([code, verdict]);
});

it('does not inflate a change where one slow call is most of a stretch', async () => {
  const { suites } = await gate('(n + 1) % 1000 ? 3 : 600', '(n + 1) % 1000 ? 3 : 4800');
  expect(Math.abs(suites[0].changes[0].ratio / (7.8 / 3.6) - 1)).toBeLessThan(0.15);
});

it('says that a cost had not settled in the time given, and does not call it the same', async () => {
  const [{ rows, changes, settleWith }] = (
    await gate(RAMP, `${RAMP} + 0`, ['--runs', '3', '--duration', '200'])
  ).suites;
  expect([codesOf(rows[0]), changes[0].verdict]).toEqual([expect.arrayContaining(['warming-up']), 'unsure']);
  expect(settleWith).toContain('--duration 800');
});

it('names a bench whose calls are too slow for a thousand in a row', async () => {
  const { stdout } = await made('10')
    .commit()
    .run([...GATE, '--runs', '3']);
  expect(stdout).toMatch(/Too few calls in a row .*“s:a” \((9\d|10\d)\)/);
});
