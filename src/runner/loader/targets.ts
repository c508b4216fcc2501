// Where specifiers lead, and in what order the ways to find out are tried.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { orElse } from '../../common/values/kind.ts';
import { isUsers, NEEDS_COMPILING, ownFile, standInFor } from './kinds.ts';
import { type Attempt, resolveAll } from './resolve.ts';
import { aliased, type ProjectSettings } from './settings.ts';

/** Such as `node:`, `data:` and `bun:`, but not a drive's letter. */
const SCHEME = /^(?!file:)[a-z][a-z+.-]+:/i;

/** What a benchmark gets from the real package. */
const REAL_VITEST = ['expect', 'assert', 'vi', 'assertType', 'expectTypeOf', 'chai'];
/** The query that has an adapter find packages as a file of the user's would. */
const FROM = '?from=';

export interface Request {
  specifier: string;
  importer: string;
  /** What it imports by name. */
  names?: string[];
}

/** An id without its query, which makes another instance of the same file. */
export const pathOf = (id: string): string => id.replace(/(?<=\.\w+)[?#][^/\\]*$/, '');

function folderFor(specifier: string, importer: string): string {
  const [, lender] = importer.split(FROM);
  return lender && !specifier.startsWith('.') ? decodeURIComponent(lender) : dirname(pathOf(importer));
}

function attemptsFor(specifier: string, importer: string, folder: string): Attempt[] {
  const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const names = [...new Set([name, orElse(() => decodeURIComponent(name), name)])];
  // `paths` win in TypeScript. Plain JavaScript gets what Node would give it, if Node finds anything.
  const ways = NEEDS_COMPILING.test(importer) || /^[./]/.test(name) ? [true] : [false, true];
  return ways.flatMap((paths) => names.map((specifier) => ({ specifier, folder, paths })));
}

/** An id for each request, or nothing where there is no such module. */
export async function targetsOf(
  requests: Request[],
  root: string,
  settings: ProjectSettings,
  required = false,
): Promise<(string | undefined)[]> {
  const known = requests.map(({ specifier, importer, names }) => {
    if (isBuiltin(specifier) || SCHEME.test(specifier)) return specifier;
    const standIn = standInFor(specifier, pathOf(importer), required ? '.cjs' : '.js');
    const borrows = standIn && specifier === 'vitest' && names?.some((name) => REAL_VITEST.includes(name));
    return borrows
      ? `${ownFile('adapters/vitest-checks.js')}${FROM}${encodeURIComponent(dirname(importer))}`
      : standIn;
  });
  const lists = requests.map(({ specifier, importer }, i) => {
    const other = isUsers(importer) && aliased(pathOf(specifier), settings);
    const names = !other ? [pathOf(specifier)] : settings.underVitest ? [other] : [pathOf(specifier), other];
    return known[i]
      ? []
      : names.flatMap((name) => attemptsFor(name, pathOf(importer), folderFor(specifier, importer)));
  });
  const found = await resolveAll(lists, root, settings.conditions, required);
  return requests.map(
    ({ specifier }, i) => known[i] ?? (found[i] && found[i] + specifier.slice(pathOf(specifier).length)),
  );
}
