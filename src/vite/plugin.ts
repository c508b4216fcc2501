// `timer-js/vite`: in the development server, lets `timer.watch` reach the app's modules, and adds the global.
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from 'acorn';
import type { SourceMap } from 'magic-string';
import { orElse } from '../common/values/kind.ts';
import { functionsOf } from './functions.ts';
import { instrument } from './instrument.ts';
import { declares } from './nodes.ts';

const SCRIPT_ID = '/@timer-js';
/** This file's folder, once it is built. */
const DIST = fileURLToPath(new URL('.', import.meta.url));
/** A script, or a Vue component or its script. Other queries ask for something else, such as the text or a worker. */
const MODULE = /^([^\0?]+\.(?:[cm]?[jt]sx?|vue))(?:\?vue&type=script\b.*)?$/;

/** What is used of Vite's own types, so that the package needs no Vite. */
interface VitePlugin {
  name: string;
  enforce: 'post';
  apply(config: unknown, env: { command: string; mode: string }): boolean;
  configResolved(config: { root: string; base: string; cacheDir: string }): void;
  resolveId(id: string): string | undefined;
  load(id: string): string | undefined;
  transformIndexHtml(): object[];
  transform(
    this: { parse(code: string): Program },
    code: string,
    id: string,
  ): { code: string; map: SourceMap } | undefined;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

export default function timer(): VitePlugin {
  let [root, base, cacheDir] = ['', '/', ''];
  return {
    name: 'timer-js',
    // After TypeScript, JSX and Vue have become plain JavaScript.
    enforce: 'post',
    // A benchmark must time the code as it is.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'benchmark',
    configResolved(config) {
      ({ root, base, cacheDir } = config);
    },
    resolveId: (id) => (id === SCRIPT_ID ? `\0${id}` : undefined),
    load: (id) => (id === `\0${SCRIPT_ID}` ? readFileSync(`${DIST}timer.js`, 'utf8') : undefined),
    transformIndexHtml: () => [
      { tag: 'script', attrs: { type: 'module', src: base + SCRIPT_ID.slice(1) }, injectTo: 'head-prepend' },
    ],
    transform(code, id) {
      const path = MODULE.exec(id)?.[1];
      if (!path || path.includes('/node_modules/') || isWithin(DIST, path) || isWithin(cacheDir, path))
        return undefined;
      // A virtual module has no file, and Vite itself reports one that it can't parse.
      const program = existsSync(path) && orElse(() => this.parse(code), undefined);
      if (!program || (code.includes('globalThis') && declares(program, 'globalThis'))) return undefined;
      const functions = functionsOf(program, path.endsWith('.vue'));
      const edits = instrument(code, relative(root, path).replaceAll(sep, '/'), program.body, functions);
      return { code: edits.toString(), map: edits.generateMap({ source: id, hires: 'boundary' }) };
    },
  };
}
