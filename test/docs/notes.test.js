// Each note's example must earn it, and its fix must not.
import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { blocksIn, readPage } from '../support/manual.js';
import { codesOf, simulate } from '../support/simulation.js';
import { steppingClock } from '../support/usage-cases.js';

const AsyncFunction = (async () => {}).constructor;
const ENTRIES = new Map(
  [...readPage('docs/notes.md').matchAll(/^### `(.+?)`$(.+?)(?=^##|(?!.))/gms)].map(([, code, text]) => [
    code,
    blocksIn(text)[0],
  ]),
);
/** These rest on a real engine's caches or a real DevTools, so the examples are only run. */
const OF_THE_HOST = ['repeated-input', 'debugger'];

/** The note codes of each comparison that the code makes. */
async function notesFrom(code) {
  const sim = simulate();
  const simulated = code.includes('spin(');
  vi.stubGlobal('performance', { now: sim.options.clock });
  vi.resetModules();
  const { default: real } = await import('../../src/index.ts');
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const results = [];
  const keep = (rows) => results[results.push(rows) - 1];
  const timing = (name) => (fns, args, options) => {
    const defaults = simulated ? sim.options : { clock: steppingClock(), duration: 20_000, quiet: true };
    return keep(real[name](fns, args, { ...defaults, ...options }));
  };
  const timer = {
    timeFunction: timing('timeFunction'),
    timeAsync: timing('timeAsync'),
    watch(...target) {
      const watch = real.watch(...target);
      return { compare: (rivals, options) => keep(watch.compare(rivals, { ...options, ...sim.options })) };
    },
  };
  await new AsyncFunction('timer', 'spin', 'setTimeout', code)(timer, sim.work, () => {});
  return (await Promise.all(results)).map((rows) => rows.flatMap(codesOf));
}

it('has an entry with an example for every note', () => {
  const [type] = /type NoteCode =[^;]+/.exec(readFileSync('src/types/rows.ts', 'utf8'));
  const documented = [...ENTRIES].flatMap(([code, example]) => (example ? code : []));
  expect(documented.sort()).toEqual(type.match(/(?<=')[\w-]+(?=')/g).sort());
});

it.each([...ENTRIES].filter(([, { language }]) => language === 'js'))('%s', async (note, { code }) => {
  if (note === 'hidden-tab') vi.stubGlobal('document', { hidden: true });
  const [mistake, fix = []] = await notesFrom(code);
  expect(mistake).toEqual(expect.arrayContaining(OF_THE_HOST.includes(note) ? [] : [note]));
  expect(fix).not.toContain(note);
});
