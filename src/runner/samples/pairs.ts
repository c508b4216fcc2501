// From two contenders' readings to one log ratio a run.

import { median, quantile } from '../../common/math.ts';
import { SPIKE_SHARE } from '../../engine/analyse/stats/steady.ts';
import { atFloor } from '../../report/view.ts';
import type { Reading } from '../protocol/messages.ts';
import type { Contender, Taken } from './contender.ts';

const [RECURRING_SHARE, COMMON_SHARE] = [0.75, 0.5];
/** For copies of twelve libraries, the two ratios were closer than this in 19 stretches of 20. In 250 ms, only two in three were. */
const UNEVEN_GAP = 0.04;
const MIN_SHARED_BATCHES = 3;
/** Higher quantiles hold the spikes, which are counted apart. Recorded pairs scatter a quarter less by these than turn by turn. */
const SHARES = Array.from({ length: 11 }, (_, i) => 0.05 * (i + 1));

export const grossNs = ({ steadyNs, overheadNs }: Reading): number => steadyNs + overheadNs;

/** Each process's cost. A compiler's stalls can pass for spikes in one, so spikes count only if they recur in some series. */
export function costsOf(...all: Reading[][]): number[][] {
  const spiky = (readings: Reading[]): Reading[] => readings.filter(({ spikeNs }) => spikeNs > 0);
  const shares = all.map((readings) => spiky(readings).length / readings.length);
  const recur = shares.some((share) => share > RECURRING_SHARE);
  // A process counts its spikes whole or not at all. Where all the series mostly have them, one without missed them.
  const missed = recur && shares.every((share) => share >= COMMON_SHARE);
  return all.map((readings) => {
    const usual = missed ? median(spiky(readings).map(({ steadyNs, spikeNs }) => spikeNs / steadyNs)) : 0;
    return readings.map(({ steadyNs, spikeNs }) => steadyNs + (recur ? spikeNs || usual * steadyNs : 0));
  });
}

export const ownCosts = ({ readings }: Contender): number[] => costsOf(readings)[0] as number[];

/** Whether so many batches were slow that the reading's quantiles say nothing about the machine's speed. */
function isMostlySpikes(reading: Reading): boolean {
  const { spikeNs, batches } = reading;
  return spikeNs > 0 && quantile(batches.ns, median(SHARES)) > (1 + SPIKE_SHARE) * grossNs(reading);
}

/**
 * Each process gives its cost at its own typical speed of the machine, and two can differ by a tenth. While both took
 * turns they met the same mix of speeds, so their quantiles give the factor that brings `one` to the speed of `other`.
 */
export function paceFactor(one: Reading, other: Reading): number {
  const from = Math.max(...[one, other].map(({ batches }) => batches.at[0] ?? 0));
  const to = Math.min(...[one, other].map(({ batches }) => batches.at.at(-1) ?? 0));
  const [own = [], theirs = []] = [one, other].map(({ batches: { at, ns } }) =>
    Float64Array.from(ns.filter((_, i) => (at[i] as number) >= from && (at[i] as number) <= to)).sort(),
  );
  // A coarse clock reads some batches as nothing.
  if (Math.min(own.length, theirs.length) < MIN_SHARED_BATCHES || !own[0] || !theirs[0]) return 1;
  if (isMostlySpikes(one) || isMostlySpikes(other)) return 1;
  const ratio = median(
    SHARES.map(
      (share) =>
        (own[Math.floor(share * own.length)] as number) /
        (theirs[Math.floor(share * theirs.length)] as number),
    ),
  );
  return (ratio * grossNs(other)) / grossNs(one);
}

type Pair = [own: Taken, theirs: Taken];

/** The readings of each run that both were in. */
const pairsOf = (subject: Contender, reference: Contender): Pair[] =>
  subject.readings.flatMap((one) =>
    reference.readings.filter(({ run }) => run === one.run).map((other): Pair => [one, other]),
  );

const paceOf = ([one, other]: Pair): number =>
  one.group === other.group ? paceFactor(one, other) : one.pace / other.pace;

/** The log of the subject's cost over the reference's, for each run that both were in. */
export function logRatios(subject: Contender, reference: Contender): number[] {
  const [own = [], theirs = []] = costsOf(subject.readings, reference.readings);
  return pairsOf(subject, reference).map(([one, other]) => {
    // Both costs are too small to measure, so there is no ratio to take.
    if (atFloor(one) && atFloor(other)) return 0;
    const ratio =
      (own[subject.readings.indexOf(one)] as number) / (theirs[reference.readings.indexOf(other)] as number);
    return Math.log(paceOf([one, other]) * ratio);
  });
}

/** A call's net cost, with every slow call and stall in it. */
export const totalNs = ({ total, overheadNs, steadyNs }: Reading): number =>
  Math.max(steadyNs, total.grossNs - overheadNs);

/**
 * Steady costs leave out slow batches, and short processes may never meet a rare slow call. Total time in a long stretch
 * has neither fault. Returns its log ratios if it tells another story in most stretches, which a stall does not.
 */
export function unevenRatios(subject: Contender, reference: Contender): number[] | undefined {
  const stretches = pairsOf(subject, reference).filter(([{ isStretch }]) => isStretch);
  const gaps = stretches.map(([one, other]) => {
    const bySteady = (paceOf([one, other]) * grossNs(one)) / grossNs(other);
    return Math.log(one.total.grossNs / other.total.grossNs / bySteady);
  });
  const isUneven = Math.abs(median(gaps)) > UNEVEN_GAP;
  return isUneven ? stretches.map(([one, other]) => Math.log(totalNs(one) / totalNs(other))) : undefined;
}
