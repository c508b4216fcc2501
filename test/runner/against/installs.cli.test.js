// The base's packages, under the real package managers, with local archives in place of a registry.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { benchOf, lib, project, verdictsOf } from '../../support/projects.js';

const GATE = ['--against', 'main', '--fail-slower', '5', '--runs', '2'];
const YARN = createRequire(import.meta.url).resolve('@yarnpkg/cli-dist/bin/yarn.js');
const PNPM = resolve('test/projects/tools/node_modules/pnpm/bin/pnpm.cjs');
const MANAGERS = {
  npm: {},
  pnpm: { 'pnpm-workspace.yaml': 'packages: [app]' },
  yarn: { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules' },
  "yarn with Plug'n'Play": { 'yarn.lock': '' },
};
const json = JSON.stringify;

/** A workspace whose package `app` has its own version of `dep`, whose cost is its version. */
function workspace(name, files) {
  const made = project({ ...MANAGERS[name], '.gitignore': 'node_modules\ndist\n.pnp.*\n.yarn', ...files });
  const bin = join(made.root, 'bin');
  mkdirSync(bin);
  symlinkSync(YARN, join(bin, 'yarn'));
  symlinkSync(PNPM, join(bin, 'pnpm'));
  const env = {
    PATH: bin + delimiter + process.env.PATH,
    YARN_GLOBAL_FOLDER: join(made.root, 'yarn'),
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    npm_config_store_dir: join(made.root, 'store'),
    npm_config_frozen_lockfile: 'false',
    npm_config_offline: 'true',
  };
  const sh = (command) =>
    execSync(command, { cwd: made.folder, env: { ...process.env, ...env }, stdio: 'pipe' });
  for (const version of [1, 2, 3]) {
    made.write({
      '../package/package.json': json({
        name: 'dep',
        version: `${version}.0.0`,
        type: 'module',
        main: 'lib.mjs',
        bin: { make: 'make.cjs' },
      }),
      '../package/lib.mjs': lib(version),
      '../package/make.cjs':
        "#!/usr/bin/env node\nconst fs = require('fs'); if (fs.existsSync('src')) fs.cpSync('src', 'dist', { recursive: true })",
    });
    sh(`tar czf dep-${version}.tgz -C .. package`);
  }
  const manager = name.split(' ')[0];
  const depend = (version) => {
    made.write({
      'package.json': json({
        name: 'root',
        private: true,
        workspaces: ['app'],
        dependencies: { dep: 'file:./dep-3.tgz' },
      }),
      'app/package.json': json({
        name: 'app',
        scripts: { build: 'make' },
        dependencies: version ? { dep: `file:../dep-${version}.tgz` } : {},
      }),
    });
    sh(`${manager} install`);
    return made;
  };
  const gate = async (...flags) => {
    const report = await made.report([...GATE, '-g', 'changed', ...flags], {
      cwd: 'app',
      env,
    });
    return [report.code, report.suites[0].changes[0].ratio, report.against.warnings];
  };
  return { made, manager, depend, gate, sh };
}

describe.each(Object.keys(MANAGERS))('under %s', (name) => {
  it('each side runs its own version of a dependency, or none', async () => {
    const { depend, gate } = workspace(name, {
      'app/lib.mjs': "export * from 'dep'",
      'app/a.bench.mjs': benchOf('./lib.mjs'),
    });
    depend(1).commit();
    depend(2);
    expect(await gate('--affected')).toEqual([1, expect.closeTo(2), []]);
    depend().write({ 'app/lib.mjs': lib(4) });
    expect(await gate()).toEqual([1, expect.closeTo(4), []]);
  });

  it("a build finds the package's own tools and versions, and can't write to the user's", async () => {
    const source = (factor) => `import * as dep from 'dep'; export const cost = ${factor} * dep.cost;`;
    const { made, manager, depend, gate } = workspace(name, {
      'app/src/lib.mjs': source(1),
      'app/a.bench.mjs': benchOf('./dist/lib.mjs'),
    });
    depend(1)
      .commit()
      .write({
        'app/src/lib.mjs': source(2),
        'app/dist/lib.mjs': source(2),
        'app/node_modules/mine/a.txt': 'mine',
      });
    const prepare = `mkdir -p ../node_modules/.cache && echo theirs > node_modules/mine/a.txt && ${manager} run build`;
    expect(await gate('--prepare', prepare)).toEqual([1, expect.closeTo(2), []]);
    expect(await gate()).toEqual([1, expect.closeTo(2), []]);
    expect(readFileSync(join(made.folder, 'app/node_modules/mine/a.txt'), 'utf8')).toBe('mine');
  });
});

it.each([
  ['pnpm', { devEngines: { packageManager: { name: 'pnpm' } } }, 'cp src/* dist'],
  ['yarn', {}, 'run copy'],
])('builds a stale, committed build with %s, where npm could not', async (name, manifest, build) => {
  const { made, gate, sh } = workspace(name, {
    '.gitignore': 'node_modules\n.yarn',
    'app/src/lib.mjs': lib(1),
    'app/dist/lib.mjs': lib(1),
    'app/a.bench.mjs': benchOf('./dist/lib.mjs'),
    'package.json': json({ name: 'root', private: true, workspaces: ['app'], ...manifest }),
    'app/package.json': json({ name: 'app', scripts: { build, copy: 'cp src/* dist' }, ...manifest }),
  });
  sh(`${name} install`);
  made.commit().write({ 'app/src/lib.mjs': lib(2) });
  expect(await gate()).toEqual([1, expect.closeTo(2), [expect.stringContaining('not what a fresh')]]);
});

it("times a fresh install where the working tree's lags behind its lock file", async () => {
  const { made, depend, gate } = workspace('npm', { 'app/a.bench.mjs': benchOf('dep') });
  depend(2).commit();
  depend(1).commit().git('checkout', 'HEAD~1', '--', '.');
  expect(await gate()).toEqual([1, expect.closeTo(2), [expect.stringContaining('not what a fresh install')]]);
  expect(made.git('status', '--short')).toBe('M  app/package.json\nM  package-lock.json\n');
});

it("passes a bench that also imports a workspace's last release under an alias", async () => {
  const stored = 'node_modules/.pnpm/mine@1/node_modules/mine';
  const manifest = json({ name: 'mine', main: 'lib.mjs' });
  const made = project({
    '.gitignore': 'node_modules',
    'package.json': json({ dependencies: { mine: 'workspace:*', last: 'npm:mine@1' } }),
    'mine/package.json': manifest,
    'mine/lib.mjs': lib(1),
    [`${stored}/package.json`]: manifest,
    [`${stored}/lib.mjs`]: lib(1),
    'a.bench.mjs': `import 'last'; ${benchOf('mine')}`,
  }).commit();
  symlinkSync('../mine', join(made.folder, 'node_modules/mine'));
  symlinkSync(join(made.folder, stored), join(made.folder, 'node_modules/last'));
  const report = await made.write({ 'mine/lib.mjs': lib(1, 'export const more = 1;') }).report(GATE);
  expect([report.code, verdictsOf(report)]).toEqual([0, ['same', 'same']]);
});
