// The rule for one bench: from the log ratios of its pairs to a verdict.
import { ALPHA } from '../../stats/margins.ts';
import { type Interval, intervalOf, type Reach, sideOf } from '../pool/sequence.ts';

/** Two trees can differ by this much in every pair, so a change must be surely larger. */
const TREE_BIAS = 0.005;
/** Under the 5% that must be found. */
const SAME_BAND = 0.04;
const NARROWEST_SAME_BAND = 0.02;
/** A sure change is not the whole answer while its size is known no better than this. */
const VAGUE = 0.1;
/** A bench that reads this far from its base gets the next pairs to itself. */
const SUSPICIOUS = 0.03;

export interface Standard {
  /** How many benches the whole invocation compares. */
  benches: number;
  /** In percent. */
  failSlower?: number;
}

export interface Judgement extends Interval {
  verdict: 'faster' | 'slower' | 'same' | 'unsure';
  tripsGate: boolean;
  /** Whether more pairs are of no use. */
  settled: boolean;
}

export function sameBand({ failSlower = Number.POSITIVE_INFINITY }: Standard): number {
  return Math.max(NARROWEST_SAME_BAND, Math.min(SAME_BAND, failSlower / 100));
}

export function judge(logs: number[], standard: Standard, reach: Reach): Judgement {
  const interval = intervalOf(logs, ALPHA / standard.benches, reach);
  const { mean, halfWidth } = interval;
  const side = sideOf(interval, TREE_BIAS, Math.log1p(sameBand(standard)));
  const verdict = ({ above: 'slower', below: 'faster', within: 'same', open: 'unsure' } as const)[side];
  const limit = Math.log1p((standard.failSlower ?? Number.POSITIVE_INFINITY) / 100);
  const tripsGate = verdict === 'slower' && mean - halfWidth > limit;
  const gateIsOpen = verdict === 'slower' && !tripsGate && mean + halfWidth > limit;
  return {
    ...interval,
    verdict,
    tripsGate,
    settled: verdict !== 'unsure' && !gateIsOpen && halfWidth < VAGUE,
  };
}

const SECOND_CULPRIT = 0.12;
/** Every this many pairs, all open benches run, so that one which read low by luck is not starved. */
const FULL_EVERY = 12;

/** The benches for the next pair. Choosing them by what has been seen leaves each one's interval valid. */
export function nextBenches<T>(judged: Map<T, Judgement[]>, pairsRun: number): T[] {
  const having = (test: (judgement: Judgement) => boolean): T[] =>
    [...judged].filter(([, cells]) => cells.some(test)).map(([bench]) => bench);
  const open = [...judged.values()].flat().filter(({ settled }) => !settled);
  const furthest = Math.max(...open.map(({ mean }) => Math.abs(mean)));
  // A pair spent on the furthest settles it soonest, whether it has changed or read so by luck.
  const suspects = having(
    ({ settled, mean }) => !settled && Math.abs(mean) > Math.max(SUSPICIOUS, furthest / 2),
  );
  // Once the gate has tripped, only a second culprit is worth waiting for.
  if (having(({ tripsGate }) => tripsGate).length > 0)
    return having(({ verdict, mean }) => verdict === 'unsure' && mean > SECOND_CULPRIT);
  return suspects.length > 0 && pairsRun % FULL_EVERY !== 0 ? suspects : having(({ settled }) => !settled);
}
