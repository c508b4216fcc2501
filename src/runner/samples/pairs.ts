// From two contenders' readings to one log ratio a run.
import { leastBy, median } from '../../common/math.ts';
import type { Reading } from '../protocol.ts';
import { type Contender, isNoted } from './contender.ts';

const [RECURRING_SHARE, COMMON_SHARE] = [0.75, 0.5];
const MIN_SHARED_TURNS = 3;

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

/**
 * Each process gives its cost at its own typical speed of the machine, and two can differ by a tenth. Neighbouring
 * turns met the same speed, so they give the factor that brings `one` to that of `other`.
 */
export function paceFactor(one: Reading, other: Reading): number {
  if (one.turns.length > other.turns.length) return 1 / paceFactor(other, one);
  const [from = 0, to = 0] = [other.turns[0]?.[0], other.turns.at(-1)?.[0]];
  const ratios = one.turns
    .filter(([at]) => at >= from && at <= to)
    .map(([at, ns]) => ns / (leastBy(other.turns, ([then]) => Math.abs(then - at))?.[1] as number));
  if (ratios.length < MIN_SHARED_TURNS) return 1;
  // From both ends, so that an even count favours neither.
  const middle = Math.sqrt(median(ratios) / median(ratios.map((ratio) => 1 / ratio)));
  return (middle * (other.steadyNs + other.overheadNs)) / (one.steadyNs + one.overheadNs);
}

/** The log of the subject's cost over the reference's, for each run that both were in. */
export function logRatios(subject: Contender, reference: Contender): number[] {
  const [own = [], theirs = []] = costsOf(subject.readings, reference.readings);
  return subject.readings.flatMap((one, i) => {
    const j = reference.readings.findIndex(({ run }) => run === one.run);
    const other = reference.readings[j];
    if (!other) return [];
    // Two bounds say nothing of each other.
    if (isNoted(one, 'floor') && isNoted(other, 'floor')) return 0;
    const pace = one.heat === other.heat ? paceFactor(one, other) : 1;
    return Math.log((pace * (own[i] as number)) / (theirs[j] as number));
  });
}
