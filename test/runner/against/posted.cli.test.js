// What a workflow posts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadReporter } from '../../../src/runner/reports/reporters.ts';
import { fakeProject } from '../../support/in-process.js';
import { FILES, GATE, lib, SIMULATED } from '../../support/projects.js';

const textOf = ({ folder }, name) => readFileSync(join(folder, name), 'utf8');

it.each([
  ['against a base', GATE, 'return different results'],
  ['among rivals', [], 'Results differ'],
  ['on two runtimes', ['--runtime', 'node', '--runtime', 'node --title=b'], 'return different results'],
])('holds no returned value %s, which the terminal shows', async (_, flags, words) => {
  const source = (version) =>
    `export const config = (id) => ({ token: 'SECRET' + id + ${version} + (process.title ?? '') });`;
  const made = fakeProject({
    'lib.mjs': source(1),
    'a.bench.mjs': `import { config } from './lib.mjs'; ${SIMULATED} let n = 0;
      suite('differ', { clock }, () => { for (const id of [1, 2]) bench(id, () => work(1) ?? config(id)); });
      suite('alone', { clock }, () => bench('a', () => work(1) ?? config(1)));
      suite('settles', { clock }, () => bench('a', () => work(1) ?? (n++ ? 'SECRET' : 'first')));`,
  }).commit();
  const report = await made.write({ 'lib.mjs': source(2) }).report([...flags, '--runs', '2']);
  const [text, ...posted] = await Promise.all(
    ['text', 'markdown', 'html'].map(async (name) => (await loadReporter(name))(report)),
  );
  expect(text).toContain('SECRET');
  for (const one of posted) expect([one.includes('SECRET'), one.includes(words)]).toEqual([false, true]);
});

it("fits GitHub's limit, and keeps the benches that decide", async () => {
  const made = fakeProject(FILES).commit();
  const report = await made.write({ 'lib.mjs': lib(2) }).report([...GATE, '--runs', '2']);
  const [suite] = report.suites;
  const steady = (i) => ({
    ...suite,
    path: [`suite ${i}`],
    rows: suite.rows.slice(1),
    changes: [{ ...suite.changes[1] }],
  });
  const text = (await loadReporter('markdown'))({
    ...report,
    suites: [...Array.from({ length: 600 }, (_, i) => steady(i)), suite],
  });
  expect(text.length).toBeLessThan(65_536);
  expect(text).toMatch(/\| changed .*\+100%.*shows only the \d{3} benches/s);
});

it('has a report for a run that stops early', async () => {
  const made = fakeProject({ ...FILES, 'old.md': 'The gate passes' }).commit();
  const missing = await made.run([...GATE, '--against', 'mian', '-o', 'new.md']);
  const unbuilt = await made.run([...GATE, '--prepare', 'exit 3', '-o', 'old.md']);
  expect([missing.code, textOf(made, 'new.md'), unbuilt.code, textOf(made, 'old.md')]).toEqual([
    2,
    expect.stringMatching(/^\*\*The gate fails: the run stopped early.*no such folder or revision/s),
    1,
    expect.stringMatching(/^\*\*The gate fails.*exit code 3/s),
  ]);
});

it('does not write that report over a benchmark', async () => {
  const made = fakeProject(FILES).commit();
  for (const files of [[], ['absent']]) await made.run([...files, ...GATE, '-o', 'bench/a.bench.mjs']);
  expect(textOf(made, 'bench/a.bench.mjs')).toBe(FILES['bench/a.bench.mjs']);
});
