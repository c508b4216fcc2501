// Builds dist/ from src/.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { minify } from 'terser';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Lets an entry share another's code, and so its state: `timer-js/global` needs the one queue of async runs. */
const reusing = (name, built = name) => ({
  name: 'reuse-entry',
  setup: (plugin) =>
    plugin.onResolve({ filter: RegExp(`^\\./${name}\\.ts$`) }, () => ({
      path: `./${built}.js`,
      external: true,
    })),
});

/** Packages stay outside, so that only the runner needs them. */
const RUNNER = { format: 'esm', platform: 'node', packages: 'external' };

/** A getter would be paid for in the timed calls. */
const PLAIN_EXPORTS = 'module.exports = { ...module.exports };';

const AS_COMMONJS = {
  format: 'cjs',
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename);" },
};

/** `require` gets the function itself, which is also its own `default`. */
const PLUGIN_AS_COMMONJS = {
  ...AS_COMMONJS,
  footer: { js: 'module.exports = Object.assign(module.exports.default, module.exports);' },
};

const ADAPTERS = {
  vitest: 'vitest/api',
  mitata: 'mitata',
  tinybench: 'tinybench',
  benchmark: 'benchmark',
};

/** It saves 2 kB more. Nothing is inlined, as the timed loops depend on their call sites. */
const TERSER = {
  ecma: 2020,
  compress: { passes: 2, inline: false, reduce_funcs: false, pure_getters: false },
};

const LICENCE = `/*! timer-js ${version} | MIT */`;

async function bundled(options) {
  const common = { bundle: true, target: 'es2022', charset: 'ascii', banner: { js: LICENCE }, write: false };
  const [{ text }] = (await build({ ...common, ...options })).outputFiles;
  const code = options.minify ? (await minify(text, TERSER)).code : text;
  // esbuild leaves comments as they are, and a page may be served in any encoding.
  return code.replace(/[^\0-\x7f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * A script starts its worker from its own text, which works when it was pasted too. A bundler would rewrite that
 * text, so the modules hold the worker as a string.
 */
const SCRIPT = {
  format: 'iife',
  banner: {
    js: `${LICENCE}\n(function script(IS_WORKER) {\n'use strict';\nconst WORKER_SOURCE = '(' + script + ')(true)';`,
  },
  footer: { js: '})();' },
};
const worker = await bundled({
  stdin: { contents: "import { serve } from './src/api/move/worker.ts'; serve();", resolveDir: '.' },
  format: 'iife',
  minify: true,
});
const WITH_WORKER = { define: { WORKER_SOURCE: JSON.stringify(worker) } };

const bundles = [
  ['src/script.ts', 'timer.js', SCRIPT],
  ['src/script.ts', 'timer.min.js', { ...SCRIPT, minify: true }],
  ['src/index.ts', 'index.js', { format: 'esm', ...WITH_WORKER }],
  // The Node platform makes esbuild list the exports for `import`, and adds nothing Node-only.
  ['src/index.ts', 'index.cjs', { format: 'cjs', platform: 'node', ...WITH_WORKER }],
  ['src/global.ts', 'global.js', { format: 'esm', plugins: [reusing('index')] }],
  ['src/bench.ts', 'bench.js', { format: 'esm' }],
  ['src/bench.ts', 'bench.cjs', { format: 'cjs', platform: 'node' }],
  ['src/vite/plugin.ts', 'vite.js', RUNNER],
  ['src/vite/plugin.ts', 'vite.cjs', { ...RUNNER, ...PLUGIN_AS_COMMONJS }],
  ['src/runner/cli/main.ts', 'runner/cli.js', { ...RUNNER, banner: { js: '#!/usr/bin/env node' } }],
  ['src/runner/worker/process-entry.ts', 'runner/process.js', RUNNER],
  ['src/runner/worker/files/preload.ts', 'runner/preload.cjs', { ...RUNNER, ...AS_COMMONJS }],
  ['src/runner/worker/page-entry.ts', 'runner/page.js', { format: 'esm' }],
  ['src/runner/worker/modules/hooks-entry.ts', 'runner/hooks.js', RUNNER],
  ['src/runner/loader/vitest/server.ts', 'runner/vitest-server.js', RUNNER],
  ['src/runner/worker/adapters/vitest/setup.ts', 'runner/adapters/vitest-setup.js', RUNNER],
  [
    'src/runner/worker/adapters/vitest/checks.ts',
    'runner/adapters/vitest-checks.js',
    { ...RUNNER, plugins: [reusing('api', 'vitest')] },
  ],
  ...Object.entries(ADAPTERS).flatMap(([name, entry]) => [
    [`src/runner/worker/adapters/${entry}.ts`, `runner/adapters/${name}.js`, RUNNER],
    [
      `src/runner/worker/adapters/${entry}.ts`,
      `runner/adapters/${name}.cjs`,
      { ...RUNNER, format: 'cjs', footer: { js: PLAIN_EXPORTS } },
    ],
  ]),
];

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/runner/adapters', { recursive: true });
for (const [entry, name, options] of bundles)
  writeFileSync(`dist/${name}`, await bundled({ entryPoints: [entry], ...options }));

chmodSync('dist/runner/cli.js', 0o755);

// Bundled straight to CommonJS, a default import would get the whole module, as it does in Node.
const globalModule = readFileSync('dist/global.js', 'utf8').replace('./index.js', './index.cjs');
writeFileSync('dist/global.cjs', (await transform(globalModule, { format: 'cjs' })).code);

const { default: timer } = await import('../dist/index.js');
const declarations = [
  ...['rows', 'api'].map((name) =>
    readFileSync(`src/types/${name}.ts`, 'utf8').replace(/^(\/\/.*|.* from '.*';)\n+/gm, ''),
  ),
  'declare const timer: Timer;',
  'export default timer;',
  ...Object.keys(timer).map((name) => `export declare const ${name}: Timer['${name}'];`),
  // Without this, a declaration file exports its private types too.
  'export {};\n',
].join('\n');
writeFileSync('dist/index.d.ts', declarations);
writeFileSync('dist/index.d.cts', declarations);
// Declared once, so that a project can use both module systems.
writeFileSync(
  'dist/global.d.cts',
  "import type { Timer } from './index.cjs';\n\ndeclare global {\n  var timer: Timer;\n}\n",
);
writeFileSync('dist/global.d.ts', "import './global.cjs';\n");

const PLUGIN_TYPE = `/** Lets timer.watch reach the app's modules, in the development server alone. */
declare function timer(): { name: string };`;
writeFileSync('dist/vite.d.ts', `${PLUGIN_TYPE}\nexport default timer;\n`);
writeFileSync('dist/vite.d.cts', `${PLUGIN_TYPE}\nexport = timer;\n`);

const benchNames = Object.keys(await import('../dist/bench.js'));
for (const [name, entry] of [
  ['bench.d.ts', './index.js'],
  ['bench.d.cts', './index.cjs'],
]) {
  const types = readFileSync('src/types/bench.ts', 'utf8')
    .replace(/^\/\/.*\n+/gm, '')
    .replace('./api.ts', entry);
  const exported = benchNames.map((key) => `export declare const ${key}: BenchApi['${key}'];`);
  writeFileSync(
    `dist/${name}`,
    [types.replace('export interface BenchApi', 'interface BenchApi'), ...exported, 'export {};\n'].join(
      '\n',
    ),
  );
}
