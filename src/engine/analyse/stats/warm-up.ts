// Step 1. Early slowness that never comes back is warm-up. The same stretches show a cost that keeps rising.
import { quantile } from '../../../common/math.ts';
import { type Batch, blowUpOf, total } from '../../batches.ts';
import { MIN_BATCHES_TO_TRIM, resolvableStretches, steadyMs } from './steady.ts';

const STRETCHES = 16;
/** The first calls, in batches that are still growing. Replays found fewer gaps with them left in. */
const RAMP_UP_SHARE = 0.03;
const MIN_BATCHES_FOR_RISE = 30;
const MIN_KEPT_BATCHES = 3;
/** Warm-up is at least this much slower than most of what follows. Left in, a simulated one is read as cost. */
const SLOWER = 1.05;

export interface WarmUp {
  /** The batches after the warm-up. */
  settled: Batch[];
  /** The share of the time that they took. */
  settledShare: number;
  /** The cost in the first half of the run, over that at its end. */
  fall: number;
  /** The cost at the end of the settled part, over that at its start, if it rose all the way. */
  rise: number;
}

/** A quantile of the cost over some of the stretches. */
type Level = (from: number, to: number, share: number) => number;

export function warmUpOf(all: Batch[], blank: Batch[], stepMs: number): WarmUp {
  const batches = afterRampUp(all);
  const count = Math.max(
    1,
    Math.min(STRETCHES, batches.length, Math.floor(resolvableStretches(batches, stepMs)) || 0),
  );
  const startOf = (stretch: number): number => Math.floor((stretch * batches.length) / count);
  const stretches = Array.from({ length: count }, (_, i) => batches.slice(startOf(i), startOf(i + 1)));
  const views = viewsOf(stretches, blank, stepMs);
  const change = (figure: (level: Level) => number): number => Math.min(...views.map(figure)) || 1;
  const fewestKept = Math.max(MIN_KEPT_BATCHES, Math.min(MIN_BATCHES_TO_TRIM, batches.length / 2));
  let cut = 0;
  for (let i = 1; i < count && batches.length - startOf(i) >= fewestKept; i++) {
    if (change((level) => level(0, i, 0) / level(i, count, 0.7)) > SLOWER) cut = i;
  }
  const settled = batches.slice(startOf(cut));
  const half = Math.floor(count / 2);
  const fall = change((level) => level(0, half, 0.5) / level(Math.max(cut, half), count, 0.25));
  return {
    settled,
    settledShare: total(settled, 'ms') / total(all, 'ms'),
    fall: count > STRETCHES / 2 ? fall : 1,
    rise: Math.max(
      blowUpOf(all, stepMs),
      settled.length >= MIN_BATCHES_FOR_RISE ? change((level) => riseOf(level, cut, count)) : 1,
    ),
  };
}

/**
 * The cost by itself, and against the blank's. A change that only one of them shows is the machine's, or the blank's.
 * Without the second view, replays missed a tenth of the gaps of 10%, and got three times the notes.
 */
function viewsOf(stretches: Batch[][], blank: Batch[], stepMs: number): Level[] {
  const own = stretches.map((stretch) => steadyMs(stretch, stepMs));
  const relative = stretches.map((stretch, i) => {
    const [from = 0, to = 0] = [stretch[0]?.round, stretch.at(-1)?.round];
    const beside = blank.filter(({ round }) => round >= from && round <= to);
    return (own[i] as number) / steadyMs(beside, stepMs);
  });
  return (relative.every(Number.isFinite) ? [own, relative] : [own]).map(
    (levels) => (from, to, share) => quantile(levels.slice(from, to), share),
  );
}

function riseOf(level: Level, from: number, to: number): number {
  const third = Math.floor((to - from) / 3);
  const [first = 0, middle = 0, last = 0] = [0, 1, 2].map((i) =>
    level(from + i * third, from + (i + 1) * third, 0.5),
  );
  return middle > SLOWER * first && last > SLOWER * middle ? last / first : 1;
}

/** The batches from a round on, unless that leaves too few. With the blanks' warm-up left in, replays missed most tiny gaps. */
export function since(from: number, batches: Batch[]): Batch[] {
  const later = batches.filter(({ round }) => round >= from);
  return later.length < MIN_BATCHES_TO_TRIM ? batches : later;
}

export function afterRampUp(batches: Batch[]): Batch[] {
  let callsLeft = RAMP_UP_SHARE * total(batches, 'calls');
  let start = 0;
  while (callsLeft > 0 && batches.length - start > MIN_KEPT_BATCHES)
    callsLeft -= (batches[start++] as Batch).calls;
  return batches.slice(start);
}
