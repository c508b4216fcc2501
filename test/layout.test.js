// Holds src/ to the layout that docs/architecture.md gives.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';

/** Lowest first. A file may import from its own part, and from earlier ones. */
const PARTS = [
  'types/',
  'common/',
  'engine/(advice|batches|findings|recording)',
  'engine/check/',
  'engine/session/',
  'engine/guard/',
  'engine/arguments/',
  'engine/measure/',
  'engine/analyse/',
  'engine/',
  'report/',
  'watch/',
  'api/',
  'runner/protocol/',
  'runner/worker/',
  'runner/(cleanup|errors|flags|terminal|write-whole)',
  'runner/loader/',
  'runner/hosts/',
  'runner/(find-files|listing|report\\.)',
  'runner/samples/',
  'runner/judge/',
  'runner/rows/',
  'runner/plan/',
  'runner/reports/',
  'runner/profile/',
  'runner/against/',
  'runner/cli/',
  'vite/',
  '',
];
/** These meet through plain data alone. */
const APART = [
  ['engine/analyse/', 'engine/(session|guard|arguments|measure)/'],
  ['(report|watch)/', 'engine/'],
  ['watch/', 'report/'],
  ['runner/(?!worker/)', 'runner/worker/'],
  ['vite/', '(engine|report|watch|api|runner)/'],
];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
const isIn = (file, part) => RegExp(`^src/${part}`).test(file);
const levelOf = (file) => PARTS.findIndex((part) => isIn(file, part));
const IMPORTS = new Map(
  filesIn('src').map((file) => [
    file,
    [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']+\.ts)';$/gm)].map(([, path]) =>
      posix.join(posix.dirname(file), path),
    ),
  ]),
);

it('has no import that points upward', () => {
  const wrong = (from, to) =>
    levelOf(to) > levelOf(from) || APART.some(([one, other]) => isIn(from, one) && isIn(to, other));
  expect(IMPORTS.get('src/global.ts')).toContain('src/index.ts');
  expect(
    [...IMPORTS].flatMap(([from, all]) => all.filter((to) => wrong(from, to)).map((to) => `${from} → ${to}`)),
  ).toEqual([]);
});

it('has no cycle of imports', () => {
  const inCycle = (file) => {
    const reached = new Set(IMPORTS.get(file));
    for (const next of reached) for (const other of IMPORTS.get(next)) reached.add(other);
    return reached.has(file);
  };
  expect([...IMPORTS.keys()].filter(inCycle)).toEqual([]);
});

it('has no two types of one name', () => {
  const names = [...IMPORTS.keys(), ...filesIn('demo/playground')].flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm)].map(
      ([, name]) => name,
    ),
  );
  expect(names).toContain('Recording');
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
