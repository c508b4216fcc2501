// The benches that a comparison with the base does not cover, other than new ones.
import { shownPath } from '../errors.ts';
import { benchPath, type Listing, matches } from '../listing.ts';
import type { AgainstSummary, LeftOut } from '../report.ts';
import type { Catalogue } from './catalogue.ts';

const isInCi = (): boolean => !['', '0', 'false'].includes(process.env.CI ?? '');

/** What `grep` leaves out was asked for, and so is not named. */
export function leftOutOf(
  { comparisons, skipped, failures }: Listing,
  removed: ReturnType<Catalogue['removed']>,
  grep?: RegExp,
): Pick<AgainstSummary, 'leftOut' | 'onlyInCi'> {
  const entry = (reason: LeftOut['reason'], file: string, path: string[], name: string): LeftOut[] =>
    matches(path, name, grep) ? [{ file: shownPath(file), name: benchPath(path, name), reason }] : [];
  const hasOnly = comparisons.some(({ benches }) => benches.some(({ only }) => only));
  const isGone = ({ file, path, name }: (typeof removed)[number]): boolean =>
    !failures.some((failure) => failure.file === shownPath(file)) &&
    !skipped.some(
      (one) => one.file.path === file && one.path.every((part, i) => part === [...path, name][i]),
    );
  return {
    leftOut: [
      ...removed.filter(isGone).flatMap(({ file, path, name }) => entry('removed', file, path, name)),
      ...skipped.flatMap(({ file, path }) =>
        entry('skipped', file.path, path.slice(0, -1), path.at(-1) as string),
      ),
      ...comparisons.flatMap(({ file, path, benches }) =>
        benches.flatMap(({ name, only }) => (hasOnly && !only ? entry('only', file.path, path, name) : [])),
      ),
    ],
    ...(hasOnly && isInCi() && { onlyInCi: true }),
  };
}
