// A project's code, loaded as the project would.
// @module-tag versions
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageOf, results } from '../../support/loading.js';
import { outcomesOf, project, QUICK, withPackages } from '../../support/projects.js';

it.each(['production', undefined])('leaves NODE_ENV as the environment has it: %s', async (NODE_ENV) => {
  const files = { 'a.bench.ts': "bench('env', () => process.env.NODE_ENV as string)" };
  const env = { NODE_ENV };
  expect(await results(files, { env })).toEqual({ env: JSON.stringify(NODE_ENV) ?? 'undefined' });
  const inline = await project().report([...QUICK, '-e', 'process.env.NODE_ENV'], { env });
  expect(inline.suites[0].rows[0].preview).toBe(JSON.stringify(NODE_ENV) ?? 'undefined');
});

it('keeps exports live, and puts no getter in their way, imported or required', async () => {
  const use = `lib.swap(); swapTheirs();
    const plain = (key) => 'value' in Object.getOwnPropertyDescriptor(lib, key);
    bench(__filename.slice(-9), () => [lib.f(), f(), plain('K'), plain('f'), theirs].join());`;
  expect(
    await results({
      ...packageOf('live', 'export let theirs = 1; export const swapTheirs = () => { theirs = 2 }', {
        type: 'module',
      }),
      'lib.ts':
        "export const K: number = 3; export let f = () => 'old'; export function swap() { f = () => 'new' }",
      'a.bench.ts': `import * as lib from './lib'; import { f } from './lib'; import { theirs, swapTheirs } from 'live'; ${use}`,
      'b.bench.cts': `import * as lib from './lib'; import { f } from './lib'; const theirs = 2, swapTheirs = () => {}; ${use}
        module.exports = {};`,
    }),
  ).toEqual({ '.bench.ts': '"new,new,true,true,2"', 'bench.cts': '"new,new,true,true,2"' });
});

it('gives each file its own place, both ways', async () => {
  expect(
    await results({
      'x/dir.ts': 'export const dir: string = __dirname; export const isMain = require.main === module;',
      'y/url.ts':
        "export const url: string = import.meta.url; export const near = import.meta.resolve('./z');",
      'z/own.mjs': `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
        const __dirname = 'mine'; export const own = __dirname + require('../y/url.ts').url.slice(-8);`,
      'a.bench.ts': `import { dir, isMain } from './x/dir'; import { url, near } from './y/url'; import { own } from './z/own.mjs';
        bench('a', () => [dir.slice(-1), isMain, url.slice(-8), near.slice(-3), own].join());`,
    }),
  ).toEqual({ a: '"x,false,y/url.ts,y/z,miney/url.ts"' });
});

it('imports CommonJS, JSON and types in TypeScript as vitest does, and in JavaScript as Node does', async () => {
  const made = project({
    ...packageOf(
      'built',
      "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = () => 'inner';",
    ),
    'data.json': '\ufeff{"n": 5}',
    'types.ts': 'export interface Shape {} export interface Size {}',
    'lib.ts': 'export interface Kind {} export const one = 1;',
    'mid.ts':
      "export { Kind, one } from './lib'; export * from './types'; export { Stats } from 'node:fs'; export { T } from 'built';",
    'index.ts':
      "import { Size } from './types'; export { Size }; export { Shape, Kind as K, one } from './mid';",
    'a.bench.ts': `import { chunk } from 'lodash'; import * as _ from 'lodash'; import { n } from './data.json';
      import built from 'built'; import { one } from './index'; import text from './types.ts?raw';
      bench('ts', () => [chunk([1, 2], 1).length, _['add'](1, 2), n, built(), one, text.length].join());`,
    'b.bench.mjs': "import built from 'built'; bench('js', () => typeof built);",
    'c.bench.mts': "import built from 'built'; bench('nodenext', () => built.default());",
  });
  const report = await withPackages(made, ['lodash']).report(QUICK);
  expect([report.failures, outcomesOf(report)]).toEqual([
    [],
    { ts: '"2,3,5,inner,1,50"', js: '"object"', nodenext: '"inner"' },
  ]);
});

it('runs modules once each and in order, through cycles and imports at run time', async () => {
  const log = (name) => `(globalThis.order ??= []).push('${name}');`;
  expect(
    await results({
      ...packageOf('second', `${log('p')} exports.x = 1`),
      'first.ts': `import './cycle'; ${log('f')} export {}`,
      'cycle.ts': `import './first'; ${log('c')} export {}`,
      'late.ts': `import './first'; await null; ${log('l')}`,
      'old.cjs': "module.exports = import('./la' + 'te.ts');",
      'a.bench.ts': `import './first'; import * as second from 'second'; import pending from './old.cjs';
        await Promise.all([pending, import('./la' + 'te')]); const none = await import('none' + '').catch((e) => e.code);
        bench('order', () => order.join('') + second.x + none);`,
    }),
  ).toEqual({ order: '"cfpl1ERR_MODULE_NOT_FOUND"' });
});

it('runs TypeScript as CommonJS where it ships so', async () => {
  const benchOf = (
    name,
    more,
  ) => `import * as lib from './lib'; import { f } from './lib'; import { build } from 'dual'; ${more}
    lib.swap(); bench('${name}', async () => [Object(lib)[Symbol.toStringTag], build, f(), (await import('./lib')).f()].join());`;
  expect(
    await results({
      ...packageOf('dual', "exports.build = 'cjs'", {
        exports: { import: './index.mjs', require: './index.js' },
      }),
      'node_modules/dual/index.mjs': "export const build = 'esm'",
      ...packageOf('modern', 'export {}', { type: 'module' }),
      'tsconfig.json': '{"compilerOptions": {"module": "NodeNext"}}',
      'lib.ts': `export const [n, e] = 'ne'; export let old = () => 'old', f = old;
        export function swap() { f = () => n + e + 'w' }`,
      'a.bench.ts': benchOf('plain', ''),
      'c.bench.ts': benchOf('modern', "import 'modern';"),
    }),
  ).toEqual({ plain: '",cjs,new,new"', modern: '",cjs,new,new"' });
});

it('follows paths in tsconfig.json from TypeScript alone', async () => {
  const paths = { '@/*': ['./src/*'], both: ['./src/lib.ts'] };
  expect(
    await results({
      ...packageOf('both', "exports.from = 'package'"),
      'base.json': `// A comment\n${JSON.stringify({ compilerOptions: { paths } })}`,
      'tsconfig.json': '{"extends": "./base.json"}',
      'src/lib.ts': "export const from = 'source'",
      'a.bench.ts':
        "import { from } from '@/lib'; import * as b from 'both'; bench('ts', () => from + b.from)",
      'b.bench.mjs': "import * as b from 'both'; bench('js', () => b.from)",
      'c.bench.cjs': "const { from } = require('@/lib'); bench('cjs', () => from)",
    }),
  ).toEqual({
    ts: '"sourcesource"',
    js: '"package"',
    'c.bench.cjs': expect.stringContaining("Cannot find module '@/lib'"),
  });
});

it('compiles JSX for the runtime that the file has', async () => {
  expect(
    await results({
      'node_modules/react/jsx-runtime.js': "exports.jsx = (tag) => 'automatic ' + tag",
      'tsconfig.json': '{"compilerOptions": {"jsx": "preserve"}}',
      'classic.jsx': "const React = { createElement: (tag) => 'classic ' + tag }; export default <i />;",
      'required.jsx': "/** @jsx h */ const h = (tag) => 'pragma ' + tag; module.exports = <u />;",
      'view.tsx': 'export default <b />;',
      'a.bench.ts': `import a from './classic.jsx'; import b from './view'; import c from './required.jsx';
        bench('jsx', () => [a, b, c].join())`,
    }),
  ).toEqual({ jsx: '"classic i,automatic b,pragma u"' });
});

it('says where an import is wrong, and where compiled or built code threw', async () => {
  const map = { version: 3, sources: ['../src/original.ts'], mappings: 'AAMA' };
  expect(
    await results({
      'lib.ts': 'interface A {}\n\nexport function fail(): never {\n  throw new Error("no");\n}',
      'dist/built.js':
        'exports.fail = () => { throw new Error("built") }\n//# sourceMappingURL=built.js.map\n',
      'dist/built.js.map': JSON.stringify(map),
      'a.bench.ts': "type T = 1;\n\nimport { gone } from './lib';\nbench('a', gone)",
      'b.bench.ts': "type T = 1;\n\nimport { gone } from './nowhere';\nbench('b', gone)",
      'c.bench.cjs':
        "bench('required', require('./lib.ts').fail); bench('built', require('./dist/built.js').fail)",
      'd.bench.ts': "import { gone } from './dist/built.js';\nbench('d', () => gone)",
    }),
  ).toEqual({
    'a.bench.ts': '"./lib" has no export named "gone" (a.bench.ts:3:10)',
    'b.bench.ts': expect.stringMatching(/^Could not resolve ".\/nowhere".*\(b.bench.ts:3:22\)$/),
    required: expect.stringMatching(/^no \(lib.ts:4:/),
    built: 'built (src/original.ts:7:1)',
    'd.bench.ts': expect.stringContaining('built.js has no export named "gone"'),
  });
});

it('leaves plain JavaScript what Node gives it, and fails only the files that need a broken package', async () => {
  expect(
    await results({
      'node_modules/broken/package.json': '{,}',
      'lib.cjs': 'exports.a = 1',
      'a.bench.mjs':
        "const keys = Object.keys(await import('./lib.cjs')).slice(0, 2); bench('a', () => typeof module + keys)",
      'b.bench.mjs': "import 'broken'",
    }),
  ).toEqual({ a: '"undefineda,default"', 'b.bench.mjs': expect.stringMatching(/broken|JSON/) });
});

it('compiles once for all processes, but sees a module that the benchmark has written anew', async () => {
  const made = project({
    'lib.ts': 'export const n: number = 1;',
    'a.bench.ts': `import fs from 'node:fs'; import { n } from './lib';
      fs.writeFileSync('lib.ts', 'no longer = = code');
      fs.writeFileSync('made.ts', 'export default ' + process.pid);
      fs.appendFileSync('log', \`\${n} \${(await import('./made.ts')).default === process.pid};\`);
      bench('a', () => n);`,
  });
  expect((await made.report(['--runs', '2', '--duration', '10'])).code).toBe(0);
  expect(readFileSync(join(made.folder, 'log'), 'utf8')).toBe('1 true;'.repeat(3));
});

it('prints no warning of its own for an async bench', async () => {
  const { stderr } = await project({ 'a.bench.ts': "bench('a', async (): Promise<number> => 1)" }).report(
    QUICK,
  );
  expect(stderr).toMatch(/^Timing 1 bench.*\n.*a\.bench\.ts\n$/);
});
