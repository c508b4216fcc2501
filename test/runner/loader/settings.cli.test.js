// What a project's vitest config and scripts say about loading.
import { expect, it } from 'vitest';
import { packageOf, results } from '../../support/loading.js';
import { project, QUICK, resultsOf, withPackages } from '../../support/projects.js';

const underVitest = async (files) => resultsOf(await withPackages(project(files), ['vitest']).report(QUICK));

it("honours a vitest config for vitest's files alone", { tags: 'versions' }, async () => {
  const use = `import { from } from '~/lib'; import * as both from 'both';
    const seen = () => [from, both.from, __LEVEL__.n, process.env.MARK, globalThis.ready].join();`;
  expect(
    await underVitest({
      ...packageOf('both', "exports.from = 'package'"),
      'shared.ts': "export default { resolve: { alias: [{ find: /^bo(th)$/, replacement: '/src/lib' }] } }",
      'vitest.config.ts': `import { defineConfig, mergeConfig } from 'vitest/config'; import shared from './shared';
        export default defineConfig(async () => mergeConfig(shared, { resolve: { alias: { '~': __dirname + '/src' } },
          define: { __LEVEL__: { n: 3 } }, test: { env: { MARK: 'set' }, setupFiles: './ready.js' } }));`,
      'ready.js': 'globalThis.ready = true',
      'src/lib.js': "export const from = 'source' + __LEVEL__.n",
      'a.bench.ts': `import { bench } from 'vitest'; ${use} bench('vitest', seen)`,
      'b.bench.js': `${use} bench('ours', seen)`,
    }),
  ).toEqual({
    vitest: '"source3,source3,3,set,true"',
    'b.bench.js': expect.stringContaining("Cannot find package '~'"),
  });
});

it("fails only vitest's files on a broken config", async () => {
  expect(
    await underVitest({
      'vitest.config.js': '\nexport default { define: broken }',
      'b.bench.js': "import { bench } from 'vitest'; bench('theirs', () => 1)",
      'c.bench.js': "bench('ours', () => 2)",
    }),
  ).toEqual({ 'b.bench.js': expect.stringMatching(/vitest's config.*broken is not defined/), ours: '2' });
});

it('exposes gc only where the project does', async () => {
  const files = { 'a.bench.js': "bench('gc', () => typeof gc)" };
  const manifest = JSON.stringify({ scripts: { bench: 'node --expose-gc a.bench.js' } });
  expect([await results(files), await results({ ...files, 'package.json': manifest })]).toEqual([
    { gc: '"undefined"' },
    { gc: '"function"' },
  ]);
});

it("gives both sides the Node flags of the working tree's bench script, and shows them", async () => {
  const made = project({
    'package.json': '{}',
    'first.cjs': 'globalThis.first = true',
    'b.cjs':
      "require('./first.cjs'); new (require('benchmark'))('b', () => typeof WebAssembly + first).run()",
  }).commit();
  made.write({
    'package.json': JSON.stringify({ scripts: { bench: 'node --jitless -r ./first.cjs b.cjs' } }),
  });
  const { stdout } = await made.run([...QUICK, 'b.cjs', '--against', 'main']);
  expect(stdout).toContain('b.cjs (1 run, node --jitless --require=first.cjs)');
  expect(stdout).not.toContain('different results');
  expect(resultsOf(await made.report([...QUICK, 'b.cjs']))).toEqual({ b: '"undefinedtrue"' });
});
