// Each project in test/projects/ runs under its own tool and under the runner, and must see the same in both.
// A project is one file: notes, then `-- path` above each of its files. What it passes to `seen` is compared.

import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it } from 'vitest';
import { project, QUICK, resultsOf, withPackages } from '../../support/projects.js';

const FOLDER = resolve('test/projects');
const [OLDER, PRESENT] = [join(FOLDER, 'tools'), resolve('.')];

function projectsIn(kind) {
  return readdirSync(join(FOLDER, kind)).map((name) => {
    const [notes, ...parts] = readFileSync(join(FOLDER, kind, name), 'utf8').split(/^-- (.*)\n/m);
    const files = Object.fromEntries(parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])));
    const note = (key) => RegExp(`^${key}: (.*)`, 'm').exec(notes)?.[1];
    const main = Object.keys(files).find((path) => path.startsWith('main.'));
    return { name, files, main, flags: note('flags')?.split(' ') ?? [], only: note('only') };
  });
}

/** The tools are pinned and slow, so what they saw is kept, by a hash of the tool's version and the project. */
const RECORD = join(FOLDER, 'seen.json');
const recorded = process.env.RECORD_OUTPUT ? {} : JSON.parse(readFileSync(RECORD, 'utf8'));
afterAll(() => process.env.RECORD_OUTPUT && writeFileSync(RECORD, `${JSON.stringify(recorded, null, 2)}\n`));

function keyOf(files, from, tools) {
  const versions = tools.map(
    (name) => JSON.parse(readFileSync(join(from, 'node_modules', name, 'package.json'), 'utf8')).version,
  );
  return createHash('sha1')
    .update(JSON.stringify([files, tools, versions]))
    .digest('hex');
}

/** `theirs` is given a function that runs Node in the project, unless `key` is on record. `ours` is the runner's arguments. */
async function compare(made, theirs, ours, key) {
  const SEEN_FILE = join(made.root, 'seen');
  const outside = Object.keys(process.env).filter((name) =>
    /^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(outside.map((name) => [name, undefined])),
    SEEN_FILE,
    NODE_OPTIONS: `--require ${JSON.stringify(join(FOLDER, 'observe.cjs'))}`,
  };
  const takeSeen = () => {
    const lines = readFileSync(SEEN_FILE, 'utf8').split('\n').slice(0, -1);
    rmSync(SEEN_FILE, { force: true });
    return [...new Set(lines)].map((line) => line.replaceAll(made.root, '<root>')).sort();
  };
  const report = await made.report([...QUICK, ...ours], { env: { ...env, UNDER_RUNNER: '1' } });
  const underRunner = takeSeen();
  if (!recorded[key])
    await theirs((...args) =>
      promisify(execFile)(process.execPath, args, { cwd: made.folder, env: { ...process.env, ...env } }),
    );
  const underTool = recorded[key] ?? takeSeen();
  if (key) recorded[key] = underTool;
  expect(underTool).not.toEqual([]);
  expect([report.code, underRunner], JSON.stringify(resultsOf(report))).toEqual([0, underTool]);
}

describe('Node', { tags: 'versions' }, () => {
  it.each(projectsIn('node'))('$name', ({ files, main, flags }) => {
    const ours = flags[0]?.startsWith('--experimental') ? ['--runtime', `node ${flags[0]}`] : flags;
    return compare(project(files), (node) => node(...flags, main), [main, ...ours]);
  });
});

describe.each([
  ['typescript 5', OLDER],
  ['typescript 7', PRESENT],
])('%s', (tool, from) => {
  it.each(projectsIn('tsc').filter(({ only = tool }) => only === tool))('$name', ({ files, main }) => {
    const theirs = async (node) => {
      const config = files['tsconfig.app.json'] ? 'tsconfig.app.json' : '.';
      // It emits in spite of type errors, such as the globals that these projects use.
      await node('node_modules/typescript/bin/tsc', '-p', config).catch(() => {});
      await node('out/main.js');
    };
    return compare(
      withPackages(project(files), ['typescript'], from),
      theirs,
      [main],
      keyOf(files, from, ['typescript']),
    );
  });
});

describe.each([
  ['vitest 3', OLDER],
  ['vitest 4', PRESENT],
])('%s', (_, from) => {
  it.each(projectsIn('vitest'))('$name', ({ files }) => {
    const made = withPackages(project({ 'package.json': '{"type": "module"}', ...files }), ['vitest'], from);
    return compare(
      made,
      (node) => node('node_modules/vitest/vitest.mjs', 'bench', '--run'),
      [],
      keyOf(files, from, ['vitest']),
    );
  });
});

describe('the libraries', () => {
  const all = projectsIn('libraries').map((one) => ({ ...one, from: PRESENT }));
  const older = all.filter(({ name }) => name.startsWith('tinybench'));
  it.each([...all, ...older.map((one) => ({ ...one, name: `${one.name}, version 2`, from: OLDER }))])(
    '$name',
    ({ files, main, from }) => {
      const names = from === OLDER ? ['tinybench'] : ['tinybench', 'mitata', 'benchmark'];
      return compare(
        withPackages(project(files), names, from),
        (node) => node(main),
        [main],
        keyOf(files, from, names),
      );
    },
  );
});
