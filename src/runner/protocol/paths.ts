// Paths, URLs and the files at them. The runner and its workers must agree on these.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { orElse } from '../../common/values/kind.ts';

const RUNNER_FOLDER = fileURLToPath(new URL('.', import.meta.url));
const BENCH_ENTRY = fileURLToPath(new URL('../bench.', import.meta.url));

/** A base has its own copy of the package. */
const INSTALLED_ENTRY = /[\\/]node_modules[\\/]timer-js[\\/]dist[\\/]bench\.c?js$/;

/** Whether a file is the runner's own. */
export const isOurs = (path: string): boolean =>
  path.startsWith(RUNNER_FOLDER) || path.startsWith(BENCH_ENTRY) || INSTALLED_ENTRY.test(path);

/** The engine knows modules by URL, and CommonJS files by path. */
export const asPath = (file: string): string => (file.startsWith('file:') ? fileURLToPath(file) : file);

/** TypeScript and JSX. Even a Node that strips types would ignore tsconfig.json. */
export const NEEDS_COMPILING = /\.([cm]?ts|[jt]sx)$/i;

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isUsers = (path: string): boolean => !isInstalled(path) && !isOurs(path);

/** Yarn's loader and its list of packages, which every process of such a project runs. */
export const isPnpFile = (path: string): boolean => /[\\/]\.pnp\.[\w.]+$/.test(path);

/** A file in `dist/runner/`. */
export const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** A module's id is its path, and perhaps a query, which makes another instance of the same file. */
export const pathOf = (id: string): string => id.replace(/(?<=\.\w+)[?#][^\\/]*$/, '');

export const urlOf = (id: string): string => pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);

export const idOf = (url: string): string => fileURLToPath(url) + (/[?#].*/.exec(url)?.[0] ?? '');

/** Not if it has `import`, `export`, `import.meta` or a top-level `await`. */
export const parsesAsCommonJs = (code: string): boolean => orElse(() => !!compileFunction(code), false);

export function memoized<Key, T>(cache: Map<Key, T>, key: Key, make: () => T): T {
  return cache.get(key) ?? (cache.set(key, make()).get(key) as T);
}

export const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;

/** Zero if there is no such file. */
export const writtenAt = (path: string): number => orElse(() => statSync(path).mtimeMs, 0);

export const readText = (path: string): string => new TextDecoder().decode(readFileSync(path));

type Manifest = Record<string, unknown> & { pnpm?: { overrides?: unknown } };

/** A folder's package.json. It is empty if that is missing or broken. */
export const manifestIn = (folder: string): Manifest =>
  orElse(() => ({ ...JSON.parse(readText(join(folder, 'package.json'))) }), {});

/** The paths in a file that has one on each line, as JSON. None if there is no such file. */
export const listedIn = (list: string): string[] =>
  existsSync(list)
    ? readText(list)
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
    : [];
