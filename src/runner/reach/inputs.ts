// Each tree has its own fixtures, so a change to one passes for a change in speed.
import { sharedLength } from '../../common/text/labels.ts';
import { isInstalled, SCRIPT } from '../protocol/paths.ts';
import type { Reach } from './reach.ts';
import type { SavedScripts } from './scripts.ts';
import { hasScripts } from './survey.ts';

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** The length of the path of the deepest folder that holds both. */
const nearness = (a: string, b: string): number => folderOf(a.slice(0, sharedLength(a, b))).length;

/**
 * The changed files that supply a bench with data, from the root. The code under test is what runs in its calls, and
 * data that lies nearer to that code, or to another package, than to the benchmark file is a part of it.
 */
export function changedInputs(
  { differences, visit }: Reach,
  benchFile: string,
  saved: SavedScripts,
): string[] {
  const changed = differences.filter(({ kind }) => ['file', 'top-level', 'function'].includes(kind));
  if (!visit || changed.length === 0) return [];
  // Without coverage, no script can be told from the code under test.
  const canTell = (path: string): boolean => hasScripts(visit.trail) || !SCRIPT.test(path);
  const called = new Set(
    visit.own.flatMap(({ ran }) => Object.keys(ran).filter((hash) => ran[hash]?.length)),
  );
  const code = visit.trail.footprints
    .flatMap(({ scripts }) => scripts)
    .flatMap(({ path, hash }) => (called.has(hash) && !isInstalled(path) && saved.fromRoot(path)) || [])
    .filter((path) => path !== benchFile);
  const packages = visit.trail.footprints
    .flatMap(({ reads }) => reads)
    .flatMap(([path, how]) => (how === 'setting' && saved.fromRoot(path)) || []);
  const isInput = (path: string, isScript: boolean): boolean => {
    const [toBench, toCode] = [
      nearness(path, benchFile),
      Math.max(0, ...[...code, ...packages].map((one) => nearness(path, one))),
    ];
    if (toBench !== toCode || !isScript) return toBench >= toCode;
    // A script in a folder apart from both, such as fixtures/.
    return code.length > 0 && folderOf(path).length > toCode;
  };
  return changed
    .filter(({ path }) => canTell(path) && !isInstalled(`/${path}`) && !/(^|\/)package\.json$/.test(path))
    .flatMap(({ kind, path }) =>
      !code.includes(path) && path !== benchFile && isInput(path, kind !== 'file') ? path || '.' : [],
    );
}
