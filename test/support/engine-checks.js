// Run inside each real engine, as source text, so these functions use nothing but the global `timer`.
// What they judge is far from any noise; exact figures belong to the accuracy benchmark.
import { expect } from 'vitest';

export function engineReport() {
  const run = (fns, args, duration = 150) => timer.timeFunction(fns, args, { duration, quiet: true });
  const codes = (rows) => rows.map(({ notes }) => notes.map(({ code }) => code));
  const data = [3, 1, 2];
  // biome-ignore format: as in the README
  const readme = run([function A(s, n) { return [...s][n] }, function B(s, n) { return s[n] }], ['abcdefghijklmnopqrstuvwxyz', 10]);
  // biome-ignore format: a function whose work is thrown away
  const floor = run([() => Math.sqrt(81), (n) => { n * 2; }], 21, 500);
  // A loop that inlines the first function it sees makes the later copies several times slower.
  const copies = run(
    [(s) => s.slice(1).toUpperCase(), (s) => s.slice(1).toUpperCase(), (s) => s.slice(1).toUpperCase()],
    'abcdef',
    400,
  );
  return {
    readme: readme.map(({ verdict, preview }) => [verdict, preview]),
    floor: codes(floor),
    spread: Math.max(...copies.map(({ relative }) => relative)),
    sort: [codes(run((list) => list.sort(), [data]))[0], data],
    demoErrors: Object.values(timer.tests).flatMap((demo) =>
      demo(undefined, { duration: 20, quiet: true }).flatMap(({ error }) => error ?? []),
    ),
    engine: JSON.parse(timer.format(readme, 'json')).environment.engine,
  };
}

export function expectSoundReport(report, engine) {
  const floor = expect.arrayContaining(['floor']);
  expect(report).toEqual({
    readme: [
      ['slower', '"k"'],
      ['fastest', '"k"'],
    ],
    floor: [floor, floor],
    spread: expect.toSatisfy((relative) => relative < 2),
    sort: [expect.arrayContaining(['mutates-input']), [3, 1, 2]],
    demoErrors: [],
    engine,
  });
}
