// Stands in for `vitest/config`, and picks from a config what changes how code loads. It serves where vitest can't.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tagOf } from '../../../../common/values/kind.ts';
import { codeFor, type ReadConfig } from '../../../protocol/vitest.ts';

type Aliases = Record<string, string> | { find: string | RegExp; replacement: string }[];

interface Config {
  root?: string;
  define?: Record<string, unknown>;
  resolve?: { alias?: Aliases; conditions?: string[] };
  ssr?: { resolve?: { conditions?: string[] } };
  test?: {
    alias?: Aliases;
    setupFiles?: string | string[];
    env?: Record<string, string>;
    environment?: string;
    globals?: boolean;
  };
}

export const defineConfig = <T>(config: T): T => config;
export const defaultInclude: string[] = [];
export const defaultExclude: string[] = [];
export const coverageConfigDefaults: object = { include: [], exclude: [], reporter: [] };
export const configDefaults: object = { include: [], exclude: [], coverage: coverageConfigDefaults };
export { defineConfig as defineProject, defineConfig as defineWorkspace };

const listOf = (aliases: Aliases = []): Exclude<Aliases, Record<string, string>> =>
  Array.isArray(aliases)
    ? aliases
    : Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }));

export function mergeConfig(first: unknown, second: unknown, key?: unknown): unknown {
  if (first === undefined || second === undefined) return second ?? first;
  if (key === 'alias') return [...listOf(second as Aliases), ...listOf(first as Aliases)];
  if (Array.isArray(first) || Array.isArray(second)) return [first, second].flat();
  if (tagOf(first) !== 'Object' || tagOf(second) !== 'Object') return second;
  const keys = Object.keys({ ...(first as object), ...(second as object) });
  return Object.fromEntries(
    keys.map((name) => [name, mergeConfig(Object(first)[name], Object(second)[name], name)]),
  );
}

/** `folder` is the package's. */
export async function settingsFrom(given: unknown, folder: string): Promise<ReadConfig> {
  const config: Config = await (typeof given === 'function'
    ? given({ command: 'serve', mode: 'benchmark' })
    : given);
  const { test = {}, define = {} } = config;
  const root = resolve(folder, config.root ?? '');
  const aliases = [...listOf(test.alias), ...listOf(config.resolve?.alias)].map(({ find, replacement }) => {
    // To Vite, a leading slash may stand for the root.
    const inRoot = /^\/[^/]/.test(replacement) && existsSync(join(root, replacement.split('/')[1] as string));
    const to = inRoot && !replacement.startsWith(root) ? join(root, replacement) : replacement;
    return typeof find === 'string'
      ? {
          pattern: `^${find.replace(/\W/g, '\\$&')}${find.endsWith('/') ? '' : '(?=/|$)'}`,
          flags: '',
          to: to.replaceAll('$', '$$$$'),
        }
      : { pattern: find.source, flags: find.flags, to };
  });
  return {
    aliases,
    define: codeFor(define, true),
    conditions: config.ssr?.resolve?.conditions ?? config.resolve?.conditions ?? [],
    setupFiles: [test.setupFiles ?? []]
      .flat()
      .map((file) => (existsSync(resolve(root, file)) ? resolve(root, file) : file)),
    unsupported: ['plugins', 'globalSetup', 'projects'].find(
      (key) => Object({ ...config, ...test })[key]?.length,
    ),
    globals: test.globals,
    env: test.env ?? {},
    environment: test.environment ?? 'node',
  };
}
