// JavaScriptCore's shell stands in for Safari. It has no console and no structuredClone.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { findProgram } from '../support/browsers.js';
import { engineReport, expectSoundReport } from '../support/engine-checks.js';

const SCRIPT = fileURLToPath(new URL('../../dist/timer.min.js', import.meta.url));
const inJsc = (code) => execFileSync(findProgram('jsc'), [SCRIPT, '-e', code], { encoding: 'utf8' });

it('gives sound answers', () => {
  expectSoundReport(JSON.parse(inJsc(`print(JSON.stringify((${engineReport})()))`)), 'JavaScriptCore');
});

it('prints a plain table, for async functions too', () => {
  const text = inJsc(
    'timer.timeFunction({nap: () => new Promise((r) => setTimeout(r, 2))}, [], {duration: 50})',
  );
  expect(text).toMatch(/^name +ms\/call.*\n.*nap/m);
});
