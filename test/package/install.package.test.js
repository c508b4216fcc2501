// Installs the package as a user would. The git route installs the last commit, not the working tree.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'timer-package-'));
const NAMES = [
  'format',
  'help',
  'overhead',
  'overheadArgArray',
  'sweep',
  'tests',
  'timeAsync',
  'timeFunction',
  'version',
  'watch',
];

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

afterAll(() => rmSync(scratch, { recursive: true }));

it('passes publint', () => {
  expect(run(ROOT, 'npx', 'publint', '--strict')).toContain('All good');
});

describe.each([
  ['pack', () => join(scratch, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch))],
  ['git', () => `git+${pathToFileURL(ROOT)}`],
])('installed from %s', (route, source) => {
  const app = join(scratch, route);
  const node = (type, code) => JSON.parse(run(app, process.execPath, `--input-type=${type}`, '-e', code));

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{}');
    run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  });

  it.each([
    ['module', "import lib, * as named from 'timer-js'", "await import('timer-js/global')"],
    ['commonjs', "const named = require('timer-js'), lib = named.default", "require('timer-js/global')"],
  ])('runs as %s, and defines a global only when asked', (type, load, loadGlobal) => {
    const seen = node(
      type,
      `${load}; const before = typeof timer; ${loadGlobal};
       const [{preview}] = named.timeFunction((x) => x + 1, 1, {duration: 10, quiet: true});
       console.log(JSON.stringify([Object.keys(named).sort(), preview, before, timer === lib]))`,
    );
    expect(seen).toEqual([['default', ...NAMES], '2', 'undefined', true]);
  });

  it.each([
    ['module', "import timer from 'timer-js/vite'"],
    ['commonjs', "const timer = require('timer-js/vite')"],
  ])('has a Vite plugin that finds its script, as %s', (type, load) => {
    const imported = `plugin.transform('', '/vite/dist/client/client.mjs').code.split("'")[1]`;
    const script = `plugin.load(plugin.resolveId(${imported}))`;
    expect(
      node(type, `${load}; const plugin = timer(); console.log(JSON.stringify(${script}.slice(0, 12)))`),
    ).toBe('/*! timer-js');
  });

  it('runs a TypeScript benchmark with npx, in Node and in a browser', () => {
    copyFileSync(new URL('usage.bench.ts', import.meta.url), join(app, 'usage.bench.ts'));
    for (const where of [[], ['--browser', 'chromium']]) {
      const { suites } = JSON.parse(
        run(app, 'npx', 'timer-js', '--runs', '1', '--duration', '20', '-R', 'json', ...where),
      );
      expect(suites[0].rows.map(({ preview }) => preview)).toEqual(['3', '3']);
    }
  });

  it.runIf(route === 'pack')('takes its own copy in the base for no change', () => {
    const lib = 'export const one = () => 1;';
    const file = "import { bench } from 'timer-js/bench'; import { one } from './lib.mjs'; bench('a', one);";
    const before = join(scratch, `${route}-before`);
    mkdirSync(before);
    copyFileSync(join(app, 'package.json'), join(before, 'package.json'));
    for (const folder of [app, before]) {
      writeFileSync(join(folder, 'lib.mjs'), lib);
      writeFileSync(join(folder, 'gated.mjs'), file);
    }
    expect(run(app, 'npx', 'timer-js', 'gated.mjs', '--against', before, '--affected')).toContain(
      '1 not timed',
    );
  });

  it("runs other tools' files, as modules and as CommonJS", () => {
    mkdirSync(join(app, 'theirs'));
    const files = {
      'tsconfig.json': '{"compilerOptions": {"module": "commonjs"}}',
      'a.ts': "import { bench } from 'vitest'; bench('a', () => 1);",
      'b.mjs': "import { bench, run } from 'mitata'; bench('b', () => 1); await run();",
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(app, 'theirs', name), text);
    expect(run(app, 'npx', 'timer-js', 'theirs', '--dry')).toBe('a\nb');
  });

  it('has types for import and require', () => {
    const files = ['usage', 'usage.bench'].flatMap((name) =>
      ['mts', 'cts'].map((extension) => {
        const file = `typed-${name.replace('.', '-')}.${extension}`;
        copyFileSync(new URL(`${name}.ts`, import.meta.url), join(app, file));
        return file;
      }),
    );
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    expect(run(app, tsc, '--noEmit', '--strict', '--module', 'nodenext', ...files)).toBe('');
  });

  it('has types that need neither DOM nor Node types', () => {
    writeFileSync(
      join(app, 'bare.mts'),
      "import timer from 'timer-js'; timer.timeFunction(() => 1, [], { memory: true })[0]?.bytesPerCall;",
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022', '--types', ''];
    expect(run(app, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'bare.mts')).toBe('');
  });

  it('leaves formats and sweeps out of a bundle that imports timeFunction alone', () => {
    const bundleOf = (name) =>
      buildSync({
        stdin: { contents: `export { ${name} } from 'timer-js'`, resolveDir: app },
        bundle: true,
        format: 'esm',
        write: false,
      }).outputFiles[0].text;
    for (const extra of ['timer-report', 'formatVersion', 'Growth with']) {
      expect(bundleOf('default')).toContain(extra);
      expect(bundleOf('timeFunction').includes(extra), extra).toBe(false);
    }
  });
});
