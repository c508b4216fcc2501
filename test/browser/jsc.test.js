// JavaScriptCore's shell stands in for Safari. It has no console and no structuredClone.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findProgram } from '../support/browsers.js';
import { engineReport, expectSoundReport } from '../support/engine-checks.js';

const SCRIPT = readFileSync(new URL('../../dist/timer.min.js', import.meta.url), 'utf8');
const inJsc = (code) => execFileSync(findProgram('jsc'), ['-e', `${SCRIPT};${code}`], { encoding: 'utf8' });

it('gives sound answers', () => {
  expectSoundReport(JSON.parse(inJsc(`print(JSON.stringify((${engineReport})()))`)), 'JavaScriptCore');
});

it('prints a plain table, for async functions too', () => {
  const text = inJsc(
    'timer.timeFunction({nap: () => new Promise((r) => setTimeout(r, 2))}, [], {duration: 50})',
  );
  expect(text).toMatch(/^name +ms\/call.*\nnap/m);
});
