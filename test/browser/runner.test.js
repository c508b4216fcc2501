import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BROWSERS } from '../support/browsers.js';
import { outcomesOf, project, SIMULATED } from '../support/projects.js';

describe.each(BROWSERS)('--browser %s', (name) => {
  it('runs TypeScript in fresh, isolated pages, survives a loop, and points to the source', async () => {
    const made = project({
      'lib.ts': 'export enum Kind { A = 3 }',
      'a.bench.ts': `import { bench, suite } from 'timer-js/bench'; import { Kind } from './lib.js';
        const loads = (globalThis.loads = (globalThis.loads ?? 0) + 1); console.log('hello');
        suite('s', { timeout: 1000, rivals: false }, () => { bench('page', () => [Kind.A, crossOriginIsolated, loads, document.hidden]);
        bench('throws', () => { throw new Error('no'); });
        bench('loops', () => { for (;;); }); });`,
      'b.bench.ts': "import 'node:fs';",
    });
    const report = await made.report(['--browser', name, '--runs', '2', '--duration', '20']);
    expect(outcomesOf(report)).toEqual({
      's:page': '[3, true, 1, false]',
      's:throws': expect.stringMatching(/^no \(a\.bench\.ts:4:/),
      's:loops': expect.stringContaining('endless loop'),
    });
    expect(report.failures[0].error.message).toMatch(/node:fs.*b\.bench\.ts:1/);
    expect([report.environment.engine.toLowerCase(), report.suites[0].runs, readdirSync(made.temp)]).toEqual([
      name,
      2,
      [],
    ]);
    expect(report.stderr).toContain('hello');
  });

  it('compares with a revision', async () => {
    const made = project({
      'lib.js': 'export const cost = 1;',
      'a.bench.js': `import { cost } from './lib.js'; ${SIMULATED} suite('s', { clock }, () => { bench('a', () => work(cost)); });`,
    }).commit();
    const report = await made
      .write({ 'lib.js': 'export const cost = 2;' })
      .report(['--browser', name, '--against', 'main', '--fail-slower', '5']);
    expect([report.code, report.suites[0].changes[0].verdict]).toEqual([1, 'slower']);
  });
});
