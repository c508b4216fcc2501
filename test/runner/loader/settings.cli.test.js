// What a project's vitest config and scripts say about loading.
import { expect, it } from 'vitest';
import { packageOf, results } from '../../support/loading.js';

it("honours a vitest config: in whole for vitest's files, and for others where they would fail", async () => {
  const use = `import { from } from '~/lib'; import * as both from 'both';
    const seen = () => [from, both.from, __LEVEL__.n, process.env.MARK, globalThis.ready].join();`;
  expect(
    await results({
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
  ).toEqual({ vitest: '"source3,source3,3,set,true"', ours: '"source3,package,3,,"' });
});

it('refuses by name what a vitest config asks for and we lack', async () => {
  const bench =
    "import { bench } from 'vitest'; bench('pure', () => 1); bench('page', () => typeof document)";
  expect(
    await results({
      'a/vite.config.js': "export default { test: { environment: 'jsdom' } }",
      'a/a.bench.js': bench,
      'b/vitest.config.js': '\nexport default { define: broken }',
      'b/b.bench.js': bench,
      'b/c.bench.js': "bench('ours', () => 2)",
    }),
  ).toEqual({
    pure: '1',
    page: expect.stringMatching(/environment "jsdom".*--browser/),
    'b/b.bench.js': expect.stringContaining('broken is not defined (b/vitest.config.js:2:'),
    ours: '2',
  });
});

it('exposes gc only where the project does', async () => {
  const files = { 'a.bench.js': "bench('gc', () => typeof gc)" };
  const manifest = JSON.stringify({ scripts: { bench: 'node --expose-gc a.bench.js' } });
  expect([await results(files), await results({ ...files, 'package.json': manifest })]).toEqual([
    { gc: '"undefined"' },
    { gc: '"function"' },
  ]);
});
