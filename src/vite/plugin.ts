// `timer-js/vite`: in the development server, lets `timer.watch` reach the app's modules, and adds the global.
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from 'acorn';
import type { SourceMap } from 'magic-string';
import { globSync } from 'tinyglobby';
import { orElse } from '../common/values/kind.ts';
import { functionsOf } from './functions.ts';
import { instrument } from './instrument.ts';
import { declares } from './nodes.ts';

const SCRIPT_ID = '/@timer-js';
/** This file's folder, once it is built. */
const DIST = fileURLToPath(new URL('.', import.meta.url));
/** A script or a component. Other queries ask for something else, such as the text, the styles or a worker. */
const MODULE = /^([^\0?]+\.(?:[cm]?[jt]sx?|vue|svelte))(?:\?vue&type=script\b.*)?$/;
/** Every page of a development server loads this, even where a framework writes the HTML. */
const VITE_CLIENT = /vite\/dist\/client\/client\.mjs(\?|$)/;
const VITEST_FILES = ['**/*.{test,spec}.?(c|m)[jt]s?(x)'];

/** What is used of Vite's own types, so that the package needs no Vite. */
interface ViteConfig {
  root: string;
  cacheDir: string;
  plugins: readonly { name: string }[];
  test?: { include?: string[]; setupFiles?: string | string[] };
}

interface VitePlugin {
  name: string;
  enforce: 'post';
  apply(config: unknown, env: { command: string; mode: string }): boolean;
  configResolved(config: ViteConfig): void;
  resolveId(id: string): string | undefined;
  load(id: string): string | undefined;
  transform(
    this: { parse(code: string): Program },
    code: string,
    id: string,
    options?: { ssr?: boolean },
  ): { code: string; map: SourceMap | null } | undefined;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Whether a test or a set-up file watches a module, as in `timer.watch('src/**')`. Test files share modules, so all are read. */
function testsWatchModules({
  root,
  test: { include = VITEST_FILES, setupFiles = [] } = {},
}: ViteConfig): boolean {
  const tests = globSync(include, { cwd: root, ignore: ['**/node_modules'] });
  return [setupFiles, tests].flat().some((file) => {
    const text = existsSync(resolve(root, file)) ? readFileSync(resolve(root, file), 'utf8') : '';
    return text.includes('timer') && /\bwatch\(\s*['"`]/.test(text);
  });
}

export default function timer(): VitePlugin {
  let config: ViteConfig;
  /** Under vitest: whether the tests want it. */
  let actsInTests: boolean | undefined;
  return {
    name: 'timer-js',
    // After TypeScript, JSX and components have become plain JavaScript.
    enforce: 'post',
    // A benchmark must time the code as it is.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'benchmark',
    configResolved(resolved) {
      config = resolved;
      if (config.plugins.some(({ name }) => /^vitest\b/.test(name))) actsInTests = testsWatchModules(config);
    },
    resolveId: (id) => (id === SCRIPT_ID ? `\0${id}` : undefined),
    load: (id) => (id === `\0${SCRIPT_ID}` ? readFileSync(`${DIST}timer.js`, 'utf8') : undefined),
    transform(code, id, options) {
      if (!(actsInTests ?? !options?.ssr)) return undefined;
      if (VITE_CLIENT.test(id)) return { code: `${code}\nimport '${SCRIPT_ID}';`, map: null };
      const path = MODULE.exec(id)?.[1];
      if (!path || path.includes('/node_modules/') || isWithin(DIST, path) || isWithin(config.cacheDir, path))
        return undefined;
      // Before Vite 8 the parser skips a byte-order mark, which shifts all its positions.
      const parse = (): Program => this.parse(code.replace(/^\uFEFF/, ' '));
      // A virtual module has no file, and Vite itself reports one that it can't parse.
      const program = existsSync(path) && orElse(parse, undefined);
      if (!program || (code.includes('globalThis') && declares(program, 'globalThis'))) return undefined;
      const file = relative(config.root, path).replaceAll(sep, '/');
      const edits = instrument(code, file, program.body, functionsOf(program, file));
      return { code: edits.toString(), map: edits.generateMap({ source: id, hires: 'boundary' }) };
    },
  };
}
