// Builds dist/ from src/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Lets `timer-js/global` share the package entry's code, and so its queue of async runs. */
const reuseEntry = {
  name: 'reuse-entry',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^\.\/index\.ts$/ }, () => ({ path: './index.js', external: true })),
};

const bundles = [
  ['src/global.ts', 'timer.js', { format: 'iife' }],
  ['src/global.ts', 'timer.min.js', { format: 'iife', minify: true }],
  ['src/index.ts', 'index.js', { format: 'esm' }],
  // The Node platform makes esbuild list the exports for `import`, and adds nothing Node-only.
  ['src/index.ts', 'index.cjs', { format: 'cjs', platform: 'node' }],
  ['src/global.ts', 'global.js', { format: 'esm', plugins: [reuseEntry] }],
];

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [entry, name, options] of bundles) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    target: 'es2022',
    charset: 'ascii',
    banner: { js: `/*! timer-js ${version} | MIT */` },
    write: false,
    ...options,
  });
  // esbuild leaves comments as they are, and a page may be served in any encoding.
  const text = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(`dist/${name}`, text);
}

// Bundled straight to CommonJS, a default import would get the whole module, as it does in Node.
const globalModule = readFileSync('dist/global.js', 'utf8').replace('./index.js', './index.cjs');
writeFileSync('dist/global.cjs', (await transform(globalModule, { format: 'cjs' })).code);

const { default: timer } = await import('../dist/index.js');
const declarations = [
  readFileSync('src/types.ts', 'utf8').replace(/^\/\/.*\n+/gm, ''),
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
