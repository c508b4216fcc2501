// Step 1. Early slowness that never comes back is warm-up. The same stretches show a cost that keeps rising.
import { quantile } from './basics.ts';
import { type Batch, meanCallMs, total } from './batches.ts';
import { MIN_BATCHES_TO_TRIM, steadyMs } from './steady.ts';

const STRETCHES = 16;
/** A shorter stretch shows the clock's rounding and nothing else. */
const MIN_TICKS = 10;
/** The first calls, in batches that are still growing. */
const RAMP_UP_SHARE = 0.03;
const MIN_BATCHES_FOR_RISE = 30;
const MIN_KEPT_BATCHES = 3;
/** Warm-up is at least this much slower than most of what follows. */
const SLOWER = 1.05;

export interface Course {
  /** The batches after the warm-up. */
  settled: Batch[];
  /** The share of the time that they took. */
  settledShare: number;
  /** Their mean cost over their steady one. */
  roughness: number;
  /** The cost in the first half of the run, over that at its end. */
  fall: number;
  /** The cost at the end of the settled part, over that at its start, if it rose all the way. */
  rise: number;
}

export function courseOf(all: Batch[], stepMs: number): Course {
  const batches = afterRampUp(all);
  const count = Math.max(
    1,
    Math.min(STRETCHES, batches.length, Math.floor(total(batches, 'ms') / (MIN_TICKS * stepMs)) || 0),
  );
  const startOf = (stretch: number): number => Math.floor((stretch * batches.length) / count);
  const levels = Array.from({ length: count }, (_, i) =>
    steadyMs(batches.slice(startOf(i), startOf(i + 1)), stepMs),
  );
  const level = (from: number, to: number, share: number): number => quantile(levels.slice(from, to), share);
  const fewestKept = Math.max(MIN_KEPT_BATCHES, Math.min(MIN_BATCHES_TO_TRIM, batches.length / 2));
  let cut = 0;
  for (let i = 1; i < count && batches.length - startOf(i) >= fewestKept; i++) {
    if (level(0, i, 0) > SLOWER * level(i, count, 0.7)) cut = i;
  }
  const settled = batches.slice(startOf(cut));
  const third = Math.floor((count - cut) / 3);
  const [first = 0, middle = 0, last = 0] = [0, 1, 2].map((i) =>
    level(cut + i * third, cut + (i + 1) * third, 0.5),
  );
  const half = Math.floor(count / 2);
  return {
    settled,
    roughness: (settled.length > MIN_BATCHES_TO_TRIM && meanCallMs(settled) / steadyMs(settled, stepMs)) || 1,
    settledShare: total(settled, 'ms') / total(all, 'ms'),
    fall: (count > STRETCHES / 2 && level(0, half, 0.5) / level(Math.max(cut, half), count, 0.25)) || 1,
    rise:
      settled.length >= MIN_BATCHES_FOR_RISE && middle > SLOWER * first && last > SLOWER * middle
        ? last / first || 1
        : 1,
  };
}

/** Rivals are compared over the same rounds, so that the machine's drift hits all alike. None gives up over half for that. */
export function aligned(courses: Course[]): Course[] {
  const roundsAt = (index: number): number[] => courses.map(({ settled }) => settled.at(index)?.round ?? 0);
  const from = Math.min(Math.max(...roundsAt(0)), Math.max(...roundsAt(-1)) / 2);
  return courses.map((course) => {
    const settled = course.settled.filter(({ round }) => round >= from);
    return settled.length < MIN_BATCHES_TO_TRIM ? course : { ...course, settled };
  });
}

function afterRampUp(batches: Batch[]): Batch[] {
  let callsLeft = RAMP_UP_SHARE * total(batches, 'calls');
  let start = 0;
  while (callsLeft > 0 && batches.length - start > MIN_KEPT_BATCHES)
    callsLeft -= (batches[start++] as Batch).calls;
  return batches.slice(start);
}
