// What a path or a specifier stands for. The runner and its workers both go by this.
import { fileURLToPath } from 'node:url';

/** What no engine runs as it is. */
export const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/;

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** A file in `dist/runner/`. */
export const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The file that stands in for a package, so that `timer-js` need not be installed beside a benchmark. */
export function standInFor(specifier: string, extension: '.js' | '.cjs'): string | undefined {
  return specifier === 'timer-js/bench' ? ownFile(`../bench${extension}`) : undefined;
}
