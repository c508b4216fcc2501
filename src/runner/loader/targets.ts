// Where specifiers lead, and in what order the ways to find out are tried.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { orElse } from '../../values/kind.ts';
import { NEEDS_COMPILING, standInFor } from './kinds.ts';
import { type Attempt, resolveAll } from './resolve.ts';

/** Such as `node:`, `data:` and `bun:`, but not a drive's letter. */
const SCHEME = /^(?!file:)[a-z][a-z+.-]+:/i;

export interface Request {
  specifier: string;
  importer: string;
}

/** An id without its query, which makes another instance of the same file. */
export const pathOf = (id: string): string => id.replace(/(?<=\.\w+)[?#][^/\\]*$/, '');

function attemptsFor(specifier: string, importer: string): Attempt[] {
  const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const names = [...new Set([name, orElse(() => decodeURIComponent(name), name)])];
  // `paths` win in TypeScript. Plain JavaScript gets what Node would give it, if Node finds anything.
  const ways = NEEDS_COMPILING.test(importer) || /^[./]/.test(name) ? [true] : [false, true];
  return ways.flatMap((paths) => names.map((specifier) => ({ specifier, folder: dirname(importer), paths })));
}

/** An id for each request, or nothing where there is no such module. */
export async function targetsOf(
  requests: Request[],
  root: string,
  required = false,
): Promise<(string | undefined)[]> {
  const known = requests.map(({ specifier }) => {
    if (isBuiltin(specifier) || SCHEME.test(specifier)) return specifier;
    return standInFor(specifier, required ? '.cjs' : '.js');
  });
  const lists = requests.map(({ specifier, importer }, i) =>
    known[i] ? [] : attemptsFor(pathOf(specifier), importer),
  );
  const found = await resolveAll(lists, root, required);
  return requests.map(
    ({ specifier }, i) => known[i] ?? (found[i] && found[i] + specifier.slice(pathOf(specifier).length)),
  );
}
