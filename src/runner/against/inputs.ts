// Each tree has its own fixtures, so a change to one passes for a change in speed.

import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { sharedLength } from '../../common/text/labels.ts';
import { orElse } from '../../common/values/kind.ts';
import { isOurs } from '../protocol/paths.ts';
import type { FileTrial } from './inspection.ts';
import { differs, ownPath } from './paths.ts';
import type { Tree } from './tree.ts';

const FIXTURE_FOLDER = /(^|[\\/])_*(bench(es|marks?)?|fixtures?)_*[\\/]/;

/** The length of the path of the deepest folder that holds both. */
const nearness = (a: string, b: string): number => a.slice(0, sharedLength(a, b)).lastIndexOf(sep);

/**
 * The changed files and folders that supply a benchmark file with data, from the root. The code under test is what lies
 * outside a folder for benchmarks or fixtures, and data that is nearer to that code than to the benchmark is a part of it.
 */
export function changedInputs(
  benchPath: string,
  { imported, read }: FileTrial,
  { headRoot, root }: Tree,
): string[] {
  const bench = ownPath(headRoot, benchPath) as string;
  const ownOf = (paths: string[]): string[] =>
    [...new Set(paths)]
      .flatMap((path) => (isOurs(path) ? [] : (ownPath(headRoot, path) ?? [])))
      .filter((own) => own !== bench && !own.endsWith('package.json'));
  const modules = ownOf(imported).filter((own) => !own.endsWith('.json'));
  const code = modules.filter((own) => !FIXTURE_FOLDER.test(own));
  const isInput = (own: string): boolean =>
    modules.includes(own)
      ? code.length > 0 && !code.includes(own)
      : code.every((script) => nearness(own, script) <= nearness(own, bench));
  const hasChanged = (own: string): boolean => {
    const [now, before] = [headRoot, root].map((tree) =>
      orElse(() => readdirSync(join(tree, own)).join(), undefined),
    );
    return now === undefined ? differs(own, headRoot, root) : now !== before;
  };
  return ownOf([...imported, ...read]).filter((own) => isInput(own) && hasChanged(own));
}
