// What a verdict against a base does not cover.
import { counted } from '../../common/text/wording.ts';
import { named } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { type Change, nameIn, type Report } from '../report.ts';
import { labelOf } from './changes-view.ts';

/** A line that names more would bury the verdict. The JSON report has them all. */
const MOST_NAMED = 20;
const OMISSIONS = {
  new: 'New, and so not compared',
  removed: 'Removed since the base',
  skipped: 'Skipped',
  only: 'Left out, as another bench is marked "only"',
  other: 'Not compared, for the reason given below',
};

/** Names the benches. */
export function omissionLines({ suites, against }: Report): string[] {
  const uncompared = suites.flatMap((suite) =>
    (suite.changes ?? [])
      .filter(({ ratio, untouched }) => ratio === null && !untouched)
      .map((change) => ({
        name: nameIn(suite, labelOf(change)),
        reason: change.verdict === 'new' ? 'new' : 'other',
      })),
  );
  const all = [...uncompared, ...(against?.leftOut ?? [])];
  return Object.entries(OMISSIONS).flatMap(([wanted, heading]) => {
    const names = all.flatMap(({ name, reason }) => (reason === wanted ? named(name) : []));
    return names.length > 0 ? `${heading}: ${listed(names, MOST_NAMED)}.` : [];
  });
}

/** No verdict covers a call that is rarer than one process's calls. */
export function rarityLines(changes: Change[]): string[] {
  const calls = changes.flatMap(({ verdict, callsInARow }) => (verdict !== 'slower' && callsInARow) || []);
  return calls.length > 0
    ? [
        `A slowdown on rare calls can be missed: each process timed at least ${counted(Math.min(...calls), 'call')} in a row. For more, raise --duration.`,
      ]
    : [];
}
