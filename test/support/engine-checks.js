// Run inside each real engine, as source text, so these functions use nothing but the global `timer`.
// What they judge is far from any noise; exact figures belong to the accuracy benchmark.
import { expect } from 'vitest';

export function engineReport() {
  // The default duration, since an overloaded machine can leave a short run with one batch, and so no verdict.
  const run = (fns, args) => timer.timeFunction(fns, args, { quiet: true });
  const codes = (rows) => rows.map(({ notes }) => notes.map(({ code }) => code));
  const data = [3, 1, 2];
  // biome-ignore format: rivals that are a thousandfold apart
  const rivals = run([function A(s, n) { return [...s][n] }, function B(s, n) { return s[n] }], ['abcdefghijklmnopqrstuvwxyz'.repeat(100), 10]);
  return {
    rivals: rivals.map(({ verdict, preview }) => [verdict, preview]),
    sort: [codes(run((list) => list.sort(), [data]))[0], data],
    demoErrors: Object.values(timer.tests).flatMap((demo) =>
      demo(undefined, { duration: 20, quiet: true }).flatMap(({ error }) => error ?? []),
    ),
    engine: JSON.parse(timer.format(rivals, 'json')).environment.engine,
  };
}

export function expectSoundReport(report, engine) {
  expect(report).toEqual({
    rivals: [
      ['slower', '"k"'],
      ['fastest', '"k"'],
    ],
    sort: [expect.arrayContaining(['mutates-input']), [3, 1, 2]],
    demoErrors: [],
    engine,
  });
}
