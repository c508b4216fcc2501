// What a path or a specifier stands for. The runner and its workers both go by this.
import { fileURLToPath } from 'node:url';
import { isOurs } from '../errors.ts';

/** What no engine runs as it is. */
export const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/i;

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isUsers = (path: string): boolean => !isInstalled(path) && !isOurs(path);

/** A file in `dist/runner/`. */
export const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const ADAPTERS = new Map([
  ...['vitest', 'mitata', 'tinybench', 'benchmark'].map((tool) => [tool, tool] as const),
  ['benchmark/benchmark.js', 'benchmark'],
  ['vitest/config', 'vitest-config'],
]);

/** The file that stands in for a package: an adapter, or our own entry, which so need not be installed. */
export function standInFor(
  specifier: string,
  importer: string,
  extension: '.js' | '.cjs',
): string | undefined {
  if (specifier === 'timer-js/bench') return ownFile(`../bench${extension}`);
  const adapter = ADAPTERS.get(specifier);
  // Packages such as benny are Benchmark.js underneath. Vitest's own tinybench must stay as it is.
  const applies = isUsers(importer) || adapter === 'benchmark';
  return adapter && applies ? ownFile(`adapters/${adapter}${extension}`) : undefined;
}
