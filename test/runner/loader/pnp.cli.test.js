// A project that Yarn has installed with Plug'n'Play, from local folders alone.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI } from '../../support/cli.js';
import { GATE, lib, project, QUICK, resultsOf, SIMULATED, verdictsOf } from '../../support/projects.js';

const YARN = createRequire(import.meta.url).resolve('@yarnpkg/cli-dist/bin/yarn.js');
const manifest = (name, more) => JSON.stringify({ name, version: '1.0.0', ...more });

it("loads archived packages, and gives the base its own workspaces, with Yarn's help or without", {
  tags: 'versions',
}, async () => {
  const dependencies = { own: 'workspace:*', old: 'file:./vendor/old', modern: 'file:./vendor/modern' };
  const made = project({
    '.gitignore': '.pnp.*\n.yarn',
    'yarn.lock': '',
    'package.json': manifest('app', { workspaces: ['own'], dependencies }),
    'own/package.json': manifest('own', { main: 'lib.ts' }),
    'own/lib.ts': lib(1),
    'vendor/old/package.json': manifest('old'),
    'vendor/old/index.js': 'exports.one = 1',
    // A peer makes Yarn give it a virtual path.
    'vendor/modern/package.json': manifest('modern', { type: 'module', peerDependencies: { old: '*' } }),
    'vendor/modern/index.js': "export { one } from 'old'",
    'plain/b.mjs':
      "import old from 'old'; import { one } from 'modern'; bench('plain', () => old.one + one);",
    'a.bench.ts': `import { cost } from 'own'; import { one } from 'modern'; ${SIMULATED}
      suite('s', { clock }, () => { bench('a', () => work(cost * one)); });`,
  });
  const env = {
    PATH: process.env.PATH,
    YARN_GLOBAL_FOLDER: join(made.root, 'yarn'),
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
  };
  const yarn = (...args) =>
    execFileSync(process.execPath, [YARN, ...args], {
      cwd: made.folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  yarn('install');
  expect(resultsOf(await made.report([...QUICK, 'plain']))).toEqual({ plain: '2' });
  made.commit().write({ 'own/lib.ts': lib(2) });
  const report = await made.report([...GATE, '--runs', '2']);
  expect([report.code, report.failures, verdictsOf(report)]).toEqual([1, [], ['slower']]);
  expect(verdictsOf(JSON.parse(yarn('node', CLI, '--against', 'main', '--runs', '2', '-R', 'json')))).toEqual(
    ['slower'],
  );
});
