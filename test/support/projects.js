import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Project } from './cli.js';

export const QUICK = ['--runs', '1', '--duration', '10'];

/** A clock that moves only by `work(ms)`, so that a benchmark file's costs are exact. */
export const SIMULATED = 'let now = 0; const clock = () => now; const work = (ms) => void (now += ms);\n';

export function project(files) {
  const made = new Project(files);
  onTestFinished(() => rmSync(made.root, { recursive: true }));
  return made;
}

/** Installs real packages in a project, from the `node_modules` in `from`. */
export function withPackages(made, names, from = process.cwd()) {
  mkdirSync(join(made.folder, 'node_modules'), { recursive: true });
  for (const name of names)
    symlinkSync(join(from, 'node_modules', name), join(made.folder, 'node_modules', name), 'junction');
  return made;
}

/** Each row's error, or else what it returned. */
export const outcomesOf = ({ suites }) =>
  Object.fromEntries(
    suites.flatMap(({ path, rows }) =>
      rows.map((row) => [[...path, row.name].join(':'), row.error?.message ?? row.preview]),
    ),
  );

/** A tree in which one bench costs `lib.cost` ms, and another always 1. */
export const lib = (cost, more = '') => `export const cost = ${cost}; ${more}`;
export const benchOf = (from) => `import * as lib from '${from}'; ${SIMULATED}
  suite('s', { clock, rivals: false }, () => { bench('changed', () => work(lib.cost) ?? lib.result); bench('steady', () => work(1)); });`;
export const FILES = { 'lib.mjs': lib(1), 'bench/a.bench.mjs': benchOf('../lib.mjs') };
export const GATE = ['--against', 'main', '--fail-slower', '5'];
export const verdictsOf = ({ suites }) =>
  suites.flatMap(({ changes }) => changes.map(({ verdict }) => verdict));

/** What each bench returned or threw, and each file's failure. */
export const resultsOf = (report) => ({
  ...outcomesOf(report),
  ...Object.fromEntries(report.failures.map(({ file, error }) => [file, error.message])),
});
