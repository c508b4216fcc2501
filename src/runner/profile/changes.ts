// Which functions surely cost more or less. Each pair of processes gives one sample of each function's change, as a
// share of the base's whole cost.
import { meanOf, sum } from '../../common/math.ts';
import { ALPHA } from '../../engine/analyse/stats/ranking.ts';
import { intervalOf, studentT } from '../judge/sequence.ts';
import { functionsIn, shareOf, type Tally } from './tally.ts';

/** A function is named for no less than this of the bench's cost, and this of the bench's change. */
const [LEAST_OF_COST, LEAST_OF_CHANGE] = [0.02, 0.1];
/** Where only a family of functions surely changed, a member is named for this much of that. */
const OWN_PART = 1 / 3;
/** A list that explains less than this of the change leaves out what merely kept pace with the whole. */
const MOST = 0.5;

export interface TalliedPair {
  head: Tally;
  base: Tally;
  /** Of the whole bench: head ÷ base. */
  ratio: number;
}

type Part = (tally: Tally) => number;

const gapsIn = (pairs: TalliedPair[], part: Part): number[] =>
  pairs.map(({ head, base, ratio }) => ratio * part(head) - part(base));

const meanGap = (pairs: TalliedPair[], part: Part): number => meanOf(gapsIn(pairs, part));

const own =
  (id: string): Part =>
  (tally) =>
    shareOf(tally, id);
const withCallees =
  (id: string): Part =>
  (tally) =>
    tally.entries.get(id)?.withCallees ?? 0;
const under =
  (id: string, caller: string): Part =>
  (tally) =>
    tally.entries.get(id)?.under.get(caller) ?? 0;

function callersOf(pairs: TalliedPair[], id: string): string[] {
  const tallies = pairs.flatMap(({ head, base }) => [head, base]);
  return [...new Set(tallies.flatMap(({ entries }) => [...(entries.get(id)?.under.keys() ?? [])]))];
}

/** How far the part's mean gap can be off. A few pairs may agree by luck, so sampling alone sets a floor. */
function doubtIn(pairs: TalliedPair[], part: Part, alpha: number): number {
  const variance = (tally: Tally): number => (part(tally) * Math.max(0, 1 - part(tally))) / tally.samples;
  const sampling = meanOf(pairs.map(({ head, base, ratio }) => ratio ** 2 * variance(head) + variance(base)));
  return intervalOf(gapsIn(pairs, part), alpha, studentT, sampling).halfWidth;
}

/**
 * An inlined function's time may be charged to its caller. So what a function lost and a near caller gained, or the
 * other way round, has only moved. Small gaps are settled first, which leaves what is real with the largest.
 */
function withoutMoves(pairs: TalliedPair[], ids: string[]): Map<string, number> {
  const gaps = new Map(ids.map((id) => [id, meanGap(pairs, own(id))]));
  const gapOf = (id: string): number => gaps.get(id) as number;
  for (const id of [...ids].sort((a, b) => Math.abs(gapOf(a)) - Math.abs(gapOf(b)))) {
    const sign = Math.sign(gapOf(id));
    for (const caller of callersOf(pairs, id)) {
      const limits = [gapOf(id), meanGap(pairs, under(id, caller)), -gapOf(caller)];
      const moved = sign * Math.max(0, Math.min(...limits.map((limit) => sign * limit)));
      gaps.set(id, gapOf(id) - moved).set(caller, gapOf(caller) + moved);
    }
  }
  return gaps;
}

/** What is inlined differs from process to process. That shakes a function's own share, but not its family's. */
function isSure(pairs: TalliedPair[], id: string, gap: number, alpha: number): boolean {
  if (Math.abs(gap) > doubtIn(pairs, own(id), alpha)) return true;
  return [id, ...callersOf(pairs, id)].some((parent) => {
    const family = meanGap(pairs, withCallees(parent));
    const inFamily = parent === id ? gap : meanGap(pairs, under(id, parent));
    return (
      Math.min(gap / family, inFamily / family) > OWN_PART &&
      Math.abs(family) > doubtIn(pairs, withCallees(parent), alpha)
    );
  });
}

/** The ids of those that did, each with its gap. */
export function surelyChanged(pairs: TalliedPair[]): [string, number][] {
  const tallies = pairs.flatMap(({ head, base }) => [head, base]);
  const ids = [...functionsIn(tallies).keys()];
  const whole = meanOf(pairs.map(({ ratio }) => ratio)) - 1;
  const least = Math.max(LEAST_OF_COST, LEAST_OF_CHANGE * Math.abs(whole));
  // Bonferroni correction, over the functions that are large enough to be named.
  const tries = ids.filter((id) => 2 * meanOf(tallies.map(own(id))) > LEAST_OF_COST).length;
  const sure = [...withoutMoves(pairs, ids)].filter(
    ([id, gap]) => Math.abs(gap) >= least && isSure(pairs, id, gap, ALPHA / Math.max(1, tries)),
  );
  if (sum(sure.map(([, gap]) => gap)) / whole >= MOST) return sure;
  return sure.filter(
    ([id, gap]) => Math.abs(gap - whole * meanOf(pairs.map(({ base }) => shareOf(base, id)))) >= least,
  );
}
