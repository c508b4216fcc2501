// What a verdict against a base does not cover.
import { named } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { STRETCH_CALLS } from '../protocol/messages.ts';
import { nameIn, type Report } from '../report.ts';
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

/** Names the benches whose calls are so slow that a stretch could not meet one in a thousand. */
export function rarityLines({ suites }: Report): string[] {
  const names = suites.flatMap((suite) =>
    (suite.changes ?? []).flatMap((change) =>
      change.verdict !== 'slower' && (change.callsInARow ?? STRETCH_CALLS) < STRETCH_CALLS
        ? `${named(nameIn(suite, labelOf(change)))} (${change.callsInARow})`
        : [],
    ),
  );
  return names.length > 0
    ? [`Too few calls in a row to meet one in a thousand: ${listed(names)}. For more, raise --duration.`]
    : [];
}
